package org.beamplan.payload.internal;

import org.beamplan.api.search.Payload;
import org.beamplan.contract.PayloadContract;
import org.junit.jupiter.api.Nested;

class PayloadsTest {
  @Nested
  class Conventional extends PayloadContract {
    @Override
    protected Payload plugin() {
      return new PaperPayload.Conventional();
    }
  }

  @Nested
  class Power extends PayloadContract {
    @Override
    protected Payload plugin() {
      return new PaperPayload.Power();
    }
  }

  @Nested
  class Bandwidth extends PayloadContract {
    @Override
    protected Payload plugin() {
      return new PaperPayload.Bandwidth();
    }
  }

  @Nested
  class Full extends PayloadContract {
    @Override
    protected Payload plugin() {
      return new PaperPayload.Full();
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
