package org.beamplan.objectives.internal;

import org.beamplan.api.search.Objective;
import org.beamplan.contract.ObjectiveContract;
import org.junit.jupiter.api.Nested;

class ObjectivesTest {
  @Nested
  class Sgm extends ObjectiveContract {
    @Override
    protected Objective plugin() {
      return new SgmObjective();
    }
  }

  @Nested
  class SquaredError extends ObjectiveContract {
    @Override
    protected Objective plugin() {
      return new SquaredErrorObjective();
    }
  }

  @Nested
  class Unmet extends ObjectiveContract {
    @Override
    protected Objective plugin() {
      return new UnmetObjective();
    }
  }

  @Nested
  class Throughput extends ObjectiveContract {
    @Override
    protected Objective plugin() {
      return new ThroughputObjective();
    }
  }

  @Nested
  class Jain extends ObjectiveContract {
    @Override
    protected Objective plugin() {
      return new JainObjective();
    }
  }

  @Nested
  class MaxMin extends ObjectiveContract {
    @Override
    protected Objective plugin() {
      return new MaxMinObjective();
    }
  }

  @Nested
  class ProportionalFair extends ObjectiveContract {
    @Override
    protected Objective plugin() {
      return new ProportionalFairObjective();
    }
  }

  @Nested
  class Carried extends ObjectiveContract {
    @Override
    protected Objective plugin() {
      return new CarriedObjective();
    }
  }
}
