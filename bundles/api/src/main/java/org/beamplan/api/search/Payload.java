package org.beamplan.api.search;

import org.beamplan.api.Plugin;
import org.beamplan.api.Settings;
import org.beamplan.api.model.SingleCarrierModel;
import org.beamplan.api.model.Tube;
import org.beamplan.api.scenario.Scenario;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A payload architecture: what its resources are, and which plans it can fly.
 *
 * <p>The fully flexible payload, with the rule that a TWTA never frees its first chunk:
 *
 * <pre>{@code
 * public PayloadDesign design(Scenario scenario, Tube tube, Settings settings) {
 *   return new MulticarrierDesign(scenario, tube, Freedom.FULL) {
 *     public String objection(PlanView plan, int twta) {
 *       boolean freed =
 *           plan.holder(twta, 0) == PlanView.NONE && start().holder(twta, 0) != PlanView.NONE;
 *       return freed ? "the first chunk must stay in use" : null;
 *     }
 *   };
 * }
 * }</pre>
 */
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
