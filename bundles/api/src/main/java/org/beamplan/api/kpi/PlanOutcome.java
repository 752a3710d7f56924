package org.beamplan.api.kpi;

import java.util.List;
import org.beamplan.api.scenario.Scenario;
import org.beamplan.api.scenario.Slot;
import org.beamplan.api.search.Demand;
import org.osgi.annotation.versioning.ProviderType;

/**
 * What a plan delivers in one slot, as the plain evaluator found it. Beams are known by their index
 * in the scenario.
 *
 * @since 1.1
 */
@ProviderType
public interface PlanOutcome {
  /** The scenario. */
  default Scenario scenario() {
    return demand().scenario();
  }

  /**
   * The slot that the plan is for.
   *
   * @since 1.2
   */
  default Slot slot() {
    return demand().slot();
  }

  /** What the beams ask for in this slot. */
  Demand demand();

  /** The number of beams. */
  default int beams() {
    return demand().beams();
  }

  /** The beam's capacity under this plan. */
  double offeredMbps(int beam);

  /** The beam's capacity under the conventional plan. */
  double conventionalMbps(int beam);

  /** The capacity that the beam should get before anything else counts; 0 if it has no floor. */
  double floorMbps(int beam);

  /** The number of chunks, or of hops under beam hopping, that the beam holds. */
  int chunkCount(int beam);

  /**
   * The EIRP density of the beam's carriers where it is strongest; negative infinity if it has
   * none.
   *
   * @since 1.2
   */
  double eirpDensityDbwMhz(int beam);

  /** The DC power of the whole payload. */
  double dcPowerW();

  /**
   * The terminals that share a beam's time in this slot, in the scenario's order. With demand by
   * terminal, those that ask for nothing are left out.
   *
   * @since 1.2
   */
  List<TerminalOutcome> terminals();
}
