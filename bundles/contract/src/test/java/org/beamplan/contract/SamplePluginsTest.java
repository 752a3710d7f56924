package org.beamplan.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.beamplan.api.Column;
import org.beamplan.api.model.Amplifier;
import org.beamplan.api.model.Antenna;
import org.beamplan.api.model.ModCodSet;
import org.beamplan.api.model.Propagation;
import org.beamplan.api.search.Freedom;
import org.beamplan.api.search.Objective;
import org.beamplan.api.search.Optimizer;
import org.beamplan.api.search.Payload;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;

/** Sound plug-ins pass: the samples that surround the one under test keep the contracts too. */
class SamplePluginsTest {
  private static <P> P sample(Class<P> kind) {
    return SamplePlugins.all().stream()
        .filter(kind::isInstance)
        .map(kind::cast)
        .findFirst()
        .orElseThrow();
  }

  @Nested
  class OfAntenna extends AntennaContract {
    @Override
    protected Antenna plugin() {
      return sample(Antenna.class);
    }
  }

  @Nested
  class OfAmplifier extends AmplifierContract {
    @Override
    protected Amplifier plugin() {
      return sample(Amplifier.class);
    }
  }

  @Nested
  class OfModCods extends ModCodContract {
    @Override
    protected ModCodSet plugin() {
      return sample(ModCodSet.class);
    }
  }

  @Nested
  class OfPropagation extends PropagationContract {
    @Override
    protected Propagation plugin() {
      return sample(Propagation.class);
    }
  }

  @Nested
  class OfPayload extends PayloadContract {
    @Override
    protected Payload plugin() {
      return new SamplePlugins.FlexiblePayload(Freedom.FULL, true);
    }
  }

  @Nested
  class OfPayloadWithOwnWiring extends PayloadContract {
    @Override
    protected Payload plugin() {
      return new PooledPayload();
    }

    @Override
    protected Map<String, List<String>> beamColumns() {
      return Map.of("pool", List.of("a", "", "b"));
    }

    @Test
    void canReadTheBeamsColumns() {
      Column pool = Column.required("pool");
      Map<Integer, String> pools = new HashMap<>();
      settings()
          .inputs()
          .beams(
              List.of(pool),
              (row, beam) -> {
                if (row.has(pool)) {
                  pools.put(beam, row.text(pool));
                }
              });
      assertEquals(Map.of(0, "a", 2, "b"), pools);
    }
  }

  @Nested
  class OfObjective extends ObjectiveContract {
    @Override
    protected Objective plugin() {
      return sample(Objective.class);
    }
  }

  @Nested
  class OfOptimizer extends OptimizerContract {
    @Override
    protected Optimizer plugin() {
      return sample(Optimizer.class);
    }
  }
}
