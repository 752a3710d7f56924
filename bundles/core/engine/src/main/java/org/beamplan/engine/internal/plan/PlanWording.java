package org.beamplan.engine.internal.plan;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.beamplan.api.search.GroupLimit;
import org.beamplan.engine.internal.link.PayloadTables;

/** The parts of a plan as messages name them. */
public record PlanWording(PayloadTables tables) {
  /** Such as "TWTA 'a'". */
  public String twta(int twta) {
    return (tables.wiring().powerByBeam() ? "beam '" : "TWTA '")
        + tables.wiring().ids().get(twta)
        + "'";
  }

  String beam(int beam) {
    return "beam '" + tables.scenario().beams().get(beam).id() + "'";
  }

  /** Such as "2 chunks". */
  public String chunks(long count) {
    return count + " " + tables.resources().name() + (count == 1 ? "" : "s");
  }

  /** Such as "20, above its limit of 18 W". */
  String overdraft(int group, long units) {
    GroupLimit limit = tables.groups().limit(group);
    return number(tables.groups().amount(group, units))
        + ", above its limit of "
        + number(limit.most())
        + " "
        + limit.unit();
  }

  /** Says that a beam exceeds its limit on the EIRP density. */
  String density(int beam, String verb, int point, int chunksInUse) {
    return beam(beam)
        + " "
        + verb
        + " "
        + number(tables.eirpDensityDbwMhz(beam, point, chunksInUse))
        + " dBW/MHz, above "
        + (tables.scenario().beams().get(beam).eirpDensityDbwMhz().isPresent()
            ? "its max_eirp_density"
            : "limits.eirpDensityDbwMhz")
        + " of "
        + number(tables.eirpDensityLimit(beam));
  }

  /** The number with at most seven digits, and no exponent. */
  public static String number(double value) {
    return Double.isFinite(value)
        ? new BigDecimal(value, new MathContext(7)).stripTrailingZeros().toPlainString()
        : Double.toString(value);
  }

  /** The first of several faults, and how many more there are. */
  static String first(List<String> faults) {
    return faults.get(0) + (faults.size() > 1 ? " (and " + (faults.size() - 1) + " more)" : "");
  }
}
