package org.beamplan.payload.internal;

import org.beamplan.api.Settings;
import org.beamplan.api.model.Tube;
import org.beamplan.api.scenario.Scenario;
import org.beamplan.api.search.Freedom;
import org.beamplan.api.search.MulticarrierDesign;
import org.beamplan.api.search.Payload;
import org.beamplan.api.search.PayloadDesign;
import org.osgi.service.component.annotations.Component;

/** The paper's payload with flexible bandwidth alone. */
@Component
public final class BandwidthPayload implements Payload {
  @Override
  public String id() {
    return "bandwidth";
  }

  @Override
  public String description() {
    return "Chunks move among the beams of a TWTA; the operating points stay fixed";
  }

  @Override
  public PayloadDesign design(Scenario scenario, Tube tube, Settings settings) {
    return new MulticarrierDesign(scenario, tube, Freedom.BANDWIDTH);
  }
}
