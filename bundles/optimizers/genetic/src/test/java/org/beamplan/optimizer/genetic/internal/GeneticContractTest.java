package org.beamplan.optimizer.genetic.internal;

import org.beamplan.api.search.Optimizer;
import org.beamplan.contract.OptimizerContract;

class GeneticContractTest extends OptimizerContract {
  @Override
  protected Optimizer plugin() {
    return new Genetic();
  }
}
