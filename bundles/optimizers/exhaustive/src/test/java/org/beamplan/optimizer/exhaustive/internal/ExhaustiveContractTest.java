package org.beamplan.optimizer.exhaustive.internal;

import org.beamplan.api.search.Optimizer;
import org.beamplan.contract.OptimizerContract;

class ExhaustiveContractTest extends OptimizerContract {
  @Override
  protected Optimizer plugin() {
    return new Exhaustive();
  }

  @Override
  protected boolean mayRefuse() {
    return true;
  }
}
