package org.beamplan.benchmarks.timefold;

import org.beamplan.api.search.Optimizer;
import org.beamplan.contract.OptimizerContract;

class TimefoldOptimizerTest extends OptimizerContract {
  @Override
  protected Optimizer plugin() {
    return new TimefoldOptimizer();
  }
}
