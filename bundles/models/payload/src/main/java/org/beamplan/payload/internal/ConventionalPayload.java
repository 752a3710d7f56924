package org.beamplan.payload.internal;

import org.beamplan.api.Settings;
import org.beamplan.api.model.Tube;
import org.beamplan.api.scenario.Scenario;
import org.beamplan.api.search.Freedom;
import org.beamplan.api.search.MulticarrierDesign;
import org.beamplan.api.search.Payload;
import org.beamplan.api.search.PayloadDesign;
import org.osgi.service.component.annotations.Component;

/** The paper's benchmark, in which nothing adapts to the demand. */
@Component
public final class ConventionalPayload implements Payload {
  @Override
  public String id() {
    return "conventional";
  }

  @Override
  public String description() {
    return "Fixed colours and one operating point for all TWTAs";
  }

  @Override
  public PayloadDesign design(Scenario scenario, Tube tube, Settings settings) {
    return new MulticarrierDesign(scenario, tube, Freedom.NONE);
  }
}
