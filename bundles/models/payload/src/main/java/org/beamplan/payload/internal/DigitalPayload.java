package org.beamplan.payload.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.beamplan.api.Column;
import org.beamplan.api.Option;
import org.beamplan.api.Settings;
import org.beamplan.api.model.Tube;
import org.beamplan.api.scenario.Scenario;
import org.beamplan.api.search.Payload;
import org.beamplan.api.search.PayloadDesign;
import org.osgi.service.component.annotations.Component;

/**
 * A digital processor in front of multiport amplifiers. Any beam may hold any chunks and has its
 * own power, as long as the beams of a pool together stay within their conventional power.
 */
@Component
public final class DigitalPayload implements Payload {
  private static final Option<Double> IDLE_SHARE =
      Option.number(
              "idleShare", "The share of the conventional DC power that is drawn with no RF output")
          .atLeast(0)
          .atMost(1)
          .byDefault(0.5);

  private static final Column POOL = Column.optional("pool");

  @Override
  public String id() {
    return "digital";
  }

  @Override
  public String description() {
    return "Any chunks for any beam, and power by beam from shared pools";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(IDLE_SHARE);
  }

  @Override
  public PayloadDesign design(Scenario scenario, Tube tube, Settings settings) {
    List<String> pools = new ArrayList<>(Collections.nCopies(scenario.beams().size(), ""));
    settings
        .inputs()
        .beams(List.of(POOL), (row, beam) -> pools.set(beam, row.has(POOL) ? row.text(POOL) : ""));
    return new DigitalDesign(scenario, tube, pools, settings.get(IDLE_SHARE));
  }
}
