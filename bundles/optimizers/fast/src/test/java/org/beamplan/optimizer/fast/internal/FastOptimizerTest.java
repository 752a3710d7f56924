package org.beamplan.optimizer.fast.internal;

import org.beamplan.api.search.Optimizer;
import org.beamplan.contract.OptimizerContract;

class FastOptimizerTest extends OptimizerContract {
  @Override
  protected Optimizer plugin() {
    return new FastOptimizer();
  }
}
