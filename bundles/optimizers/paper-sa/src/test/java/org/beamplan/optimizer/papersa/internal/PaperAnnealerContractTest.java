package org.beamplan.optimizer.papersa.internal;

import org.beamplan.api.search.Optimizer;
import org.beamplan.contract.OptimizerContract;

class PaperAnnealerContractTest extends OptimizerContract {
  @Override
  protected Optimizer plugin() {
    return new PaperAnnealer();
  }
}
