package org.beamplan.payload.internal;

import org.beamplan.api.Settings;
import org.beamplan.api.model.Tube;
import org.beamplan.api.scenario.Scenario;
import org.beamplan.api.search.Freedom;
import org.beamplan.api.search.MulticarrierDesign;
import org.beamplan.api.search.Payload;
import org.beamplan.api.search.PayloadDesign;
import org.osgi.service.component.annotations.Component;

/** The paper's fully flexible payload. */
@Component
public final class FullPayload implements Payload {
  @Override
  public String id() {
    return "full";
  }

  @Override
  public String description() {
    return "Both chunks and operating points are free";
  }

  @Override
  public PayloadDesign design(Scenario scenario, Tube tube, Settings settings) {
    return new MulticarrierDesign(scenario, tube, Freedom.FULL);
  }
}
