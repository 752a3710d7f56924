package org.beamplan.propagation.internal;

import java.util.Map;
import org.beamplan.api.model.Propagation;
import org.beamplan.contract.PropagationContract;
import org.junit.jupiter.api.Nested;

class PropagationTest {
  @Nested
  class WithClearSky extends PropagationContract {
    @Override
    protected Propagation plugin() {
      return new ClearSky();
    }
  }

  @Nested
  class WithRain extends PropagationContract {
    @Override
    protected Propagation plugin() {
      return new Rain();
    }

    @Override
    protected Map<String, String> options() {
      return Map.of("rainRateMmH", "30", "rainHeightKm", "3");
    }
  }
}
