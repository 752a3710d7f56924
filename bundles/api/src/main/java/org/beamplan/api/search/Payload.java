package org.beamplan.api.search;

import org.beamplan.api.Plugin;
import org.beamplan.api.Settings;
import org.beamplan.api.model.SingleCarrierModel;
import org.beamplan.api.model.Tube;
import org.beamplan.api.scenario.Scenario;
import org.osgi.annotation.versioning.ConsumerType;

/** A payload architecture: what its resources are, and which plans it can fly. */
@ConsumerType
public interface Payload extends Plugin {
  /** The payload as built for this scenario from this tube. */
  PayloadDesign design(Scenario scenario, Tube tube, Settings settings);

  /**
   * The same, for a payload that sends one modulated carrier through each TWTA. The engine calls
   * this method. {@link SingleCarrierModel} has an example.
   *
   * @since 1.1
   */
  default PayloadDesign design(
      Scenario scenario, Tube tube, SingleCarrierModel singleCarrier, Settings settings) {
    return design(scenario, tube, settings);
  }
}
