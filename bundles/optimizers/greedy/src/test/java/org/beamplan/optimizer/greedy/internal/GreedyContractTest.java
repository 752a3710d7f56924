package org.beamplan.optimizer.greedy.internal;

import org.beamplan.api.search.Optimizer;
import org.beamplan.contract.OptimizerContract;

class GreedyContractTest extends OptimizerContract {
  @Override
  protected Optimizer plugin() {
    return new Greedy();
  }
}
