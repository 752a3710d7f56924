package org.beamplan.engine.internal.plan;

import java.util.ArrayList;
import java.util.List;
import org.beamplan.api.scenario.Beam;
import org.beamplan.api.scenario.Scenario;
import org.beamplan.api.search.Plan;
import org.beamplan.api.search.Resources;
import org.beamplan.engine.internal.link.Decibels;
import org.beamplan.engine.internal.link.LinkModel;
import org.beamplan.engine.internal.link.PayloadTables;
import org.beamplan.run.Carrier;

/** A plan as the carriers that an operator would set up. */
public final class CarrierSheet {
  private CarrierSheet() {}

  /** The carriers, beam by beam. A hop fills the whole band, and a failed beam has none. */
  public static List<Carrier> of(PayloadTables tables, Plan plan) {
    Scenario scenario = tables.scenario();
    Resources units = tables.resources();
    boolean hops = units.timeShare() < 1;
    double spacingMHz =
        hops ? 0 : scenario.band().chunkMHz() * scenario.band().chunks() / units.count();
    List<Carrier> carriers = new ArrayList<>();
    for (int index = 0; index < scenario.beams().size(); index++) {
      Beam beam = scenario.beams().get(index);
      int twta = tables.wiring().twtaOf(index);
      int inUse = tables.inUse(plan, twta);
      double powerW = tables.carrierW(twta, plan.point(twta), inUse);
      double density = tables.eirpDensityDbwMhz(index, plan.point(twta), inUse);
      LinkModel.Peak peak = tables.models().links().peaks().get(index);
      for (int chunk = 0; chunk < plan.chunks(); chunk++) {
        if (plan.holder(twta, chunk) == index && !scenario.hasFailed(index)) {
          carriers.add(
              new Carrier(
                  beam.id(),
                  tables.wiring().ids().get(twta),
                  chunk,
                  1e3 * scenario.link().frequencyGHz()
                      + (chunk - (units.count() - 1) / 2.0) * spacingMHz,
                  units.symbolRateMBaud(),
                  beam.polarisation(),
                  beam.gateway(),
                  powerW,
                  Decibels.of(powerW * peak.gain()),
                  density,
                  density - Decibels.of(4 * Math.PI * peak.rangeM() * peak.rangeM()),
                  hops ? Double.valueOf(units.timeShare()) : null));
        }
      }
    }
    return carriers;
  }
}
