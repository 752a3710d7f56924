package org.beamplan.designers.internal;

import org.beamplan.api.design.Assigner;
import org.beamplan.contract.AssignerContract;

class AnnealingAssignerTest extends AssignerContract {
  @Override
  protected Assigner plugin() {
    return new AnnealingAssigner();
  }
}
