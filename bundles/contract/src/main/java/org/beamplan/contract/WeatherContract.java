package org.beamplan.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.beamplan.api.model.Fade;
import org.beamplan.api.model.Sky;
import org.beamplan.api.model.Weather;
import org.junit.jupiter.api.Test;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * The tests for a {@link Weather} model.
 *
 * <pre>{@code
 * class ShowersTest extends WeatherContract {
 *   protected Weather plugin() { return new Showers(); }
 * }
 * }</pre>
 *
 * @since 1.2
 */
@ConsumerType
public abstract class WeatherContract extends PluginContract<Weather> {
  /** For subclasses. */
  protected WeatherContract() {}

  private Sky sky() {
    return plugin().sky(scenario(), settings());
  }

  /** By step, the fades by terminal. */
  private List<Map<Integer, Fade>> play(Sky sky, Duration step, int count) {
    Sky.Steps steps = sky.steps(Instant.EPOCH, step, new SplittableRandom(1));
    int terminals = scenario().terminals().size();
    List<Map<Integer, Fade>> played = new ArrayList<>();
    while (played.size() < count) {
      Map<Integer, Fade> fades = new HashMap<>();
      steps.next(
          (fade, terminal) -> {
            assertWithin(0, terminals - 1, terminal, "a terminal's index");
            assertWithin(0, 1e6, fade.attenuationDb(), "attenuationDb");
            assertWithin(0, 100, fade.noiseRiseDb(), "noiseRiseDb");
            assertTrue(fades.put(terminal, fade) == null, "a terminal has two fades in one step");
          });
      played.add(fades);
    }
    return played;
  }

  @Test
  final void isRepeatableAtAnyStep() {
    Sky sky = sky();
    for (Duration step :
        List.of(Duration.ofSeconds(1), Duration.ofMinutes(5), Duration.ofDays(2))) {
      assertRepeatable(() -> play(sky, step, 600));
    }
  }

  @Test
  final void itsStatisticsAreThoseOfItsFades() {
    Sky sky = sky();
    int terminals = scenario().terminals().size();
    sky.statistics()
        .ifPresent(
            statistics -> {
              List<Map<Integer, Fade>> played = play(sky, Duration.ofHours(25), 20_000);
              double seen = 0;
              double predicted = 0;
              for (int index = 0; index < terminals; index++) {
                int terminal = index;
                double lossDb = statistics.lossDb(terminal, 1);
                assertWithin(
                    lossDb, 1e4, statistics.lossDb(terminal, 0.1), "the loss for 0.1% of the time");
                assertWithin(
                    0,
                    1.001,
                    statistics.percentAbove(terminal, lossDb),
                    "the time above the loss for 1%");
                predicted += statistics.percentAbove(terminal, lossDb) / terminals;
                seen +=
                    100.0
                        / terminals
                        / played.size()
                        * played.stream()
                            .map(fades -> fades.getOrDefault(terminal, Fade.NONE))
                            .filter(fade -> fade.attenuationDb() + fade.noiseRiseDb() > lossDb)
                            .count();
              }
              assertEquals(predicted, seen, 0.3, "the share of the time above the loss for 1%");
            });
  }

  @Test
  final void carriesTraffic() {
    assertCarriesTraffic();
  }
}
