package org.beamplan.optimizer.papersa.internal;

import java.util.Map;
import org.beamplan.api.search.Optimizer;
import org.beamplan.contract.OptimizerContract;

/**
 * A schedule with more calls than the budget has moves must still search, and within the budget.
 */
class ManyCallsContractTest extends OptimizerContract {
  @Override
  protected Optimizer plugin() {
    return new PaperAnnealer();
  }

  @Override
  protected Map<String, String> options() {
    return Map.of("cooling", "0.9999", "calls", "100000");
  }
}
