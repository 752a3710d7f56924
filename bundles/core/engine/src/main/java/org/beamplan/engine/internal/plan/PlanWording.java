package org.beamplan.engine.internal.plan;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.beamplan.engine.internal.link.PayloadTables;

/** The parts of a plan as messages name them. */
record PlanWording(PayloadTables tables) {
  String twta(int twta) {
    return "TWTA '" + tables.scenario().twtas().get(twta) + "'";
  }

  String beam(int beam) {
    return "beam '" + tables.scenario().beams().get(beam).id() + "'";
  }

  String chunks(long count) {
    return count + " " + tables.resources().name() + (count == 1 ? "" : "s");
  }

  static String drive(double driveDb, int profile) {
    return "drive " + number(driveDb) + " dB and profile " + profile;
  }

  static String number(double value) {
    return Double.isFinite(value)
        ? new BigDecimal(value, new MathContext(7)).stripTrailingZeros().toPlainString()
        : Double.toString(value);
  }

  /** The first of several faults, and how many more there are. */
  static String first(List<String> faults) {
    return faults.get(0) + (faults.size() > 1 ? " (and " + (faults.size() - 1) + " more)" : "");
  }
}
