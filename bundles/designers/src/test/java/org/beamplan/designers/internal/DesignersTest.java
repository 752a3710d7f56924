package org.beamplan.designers.internal;

import org.beamplan.api.design.Designer;
import org.beamplan.contract.DesignerContract;
import org.junit.jupiter.api.Nested;

/** The built-in designers pass the same tests as a dropped one. */
class DesignersTest {
  @Nested
  class Balanced extends DesignerContract {
    @Override
    protected Designer plugin() {
      return new BalancedDesigner();
    }
  }

  @Nested
  class Measured extends DesignerContract {
    @Override
    protected Designer plugin() {
      return new MeasuredDesigner();
    }
  }
}
