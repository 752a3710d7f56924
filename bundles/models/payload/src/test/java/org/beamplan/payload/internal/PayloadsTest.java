package org.beamplan.payload.internal;

import org.beamplan.api.search.Payload;
import org.beamplan.contract.PayloadContract;
import org.junit.jupiter.api.Nested;

class PayloadsTest {
  @Nested
  class Conventional extends PayloadContract {
    @Override
    protected Payload plugin() {
      return new ConventionalPayload();
    }
  }

  @Nested
  class Power extends PayloadContract {
    @Override
    protected Payload plugin() {
      return new PowerPayload();
    }
  }

  @Nested
  class Bandwidth extends PayloadContract {
    @Override
    protected Payload plugin() {
      return new BandwidthPayload();
    }
  }

  @Nested
  class Full extends PayloadContract {
    @Override
    protected Payload plugin() {
      return new FullPayload();
    }
  }

  @Nested
  class BeamHopping extends PayloadContract {
    @Override
    protected Payload plugin() {
      return new BeamHoppingPayload();
    }
  }

  @Nested
  class Digital extends PayloadContract {
    @Override
    protected Payload plugin() {
      return new DigitalPayload();
    }
  }
}
