package org.beamplan.payload.internal;

import org.beamplan.api.DeclaredPlugin;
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
public final class DigitalPayload extends DeclaredPlugin implements Payload {
  private static final Option<Double> IDLE_SHARE =
      Option.number(
              "idleShare", "The share of the conventional DC power that is drawn with no RF output")
          .between(0, 1)
          .byDefault(0.5);

  public DigitalPayload() {
    super("digital", "Any chunks for any beam, and power by beam from shared pools", IDLE_SHARE);
  }

  @Override
  public PayloadDesign design(Scenario scenario, Tube tube, Settings settings) {
    return new DigitalDesign(scenario, tube, settings.get(IDLE_SHARE));
  }
}
