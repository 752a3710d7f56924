package org.beamplan.contract;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.IntStream;
import org.beamplan.api.model.Antenna;
import org.beamplan.api.scenario.Scenario;
import org.junit.jupiter.api.Test;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * The tests for an {@link Antenna}.
 *
 * <pre>{@code
 * class GaussianAntennaTest extends AntennaContract {
 *   protected Antenna plugin() { return new GaussianAntenna(); }
 *   protected Map<String, String> options() { return Map.of("beamwidthDeg", "0.4"); }
 * }
 * }</pre>
 */
@ConsumerType
public abstract class AntennaContract extends PluginContract<Antenna> {
  /** 90 dBi, which would take a reflector 10,000 wavelengths across. */
  private static final double MOST_GAIN = 1e9;

  /** For subclasses. */
  protected AntennaContract() {}

  @Test
  final void gainsArePowerRatios() {
    Scenario scenario = scenario();
    Antenna.Gains gains = plugin().gains(scenario, settings());
    for (int beam = 0; beam < scenario.beams().size(); beam++) {
      for (int terminal = 0; terminal < scenario.terminals().size(); terminal++) {
        assertWithin(
            0,
            MOST_GAIN,
            gains.linear(beam, terminal),
            "the gain (a ratio, not dB) of beam " + beam + " at terminal " + terminal);
      }
    }
  }

  @Test
  final void beamsFavourTheirOwnTerminals() {
    Scenario scenario = scenario();
    Antenna.Gains gains = plugin().gains(scenario, settings());
    for (int beam = 0; beam < scenario.beams().size(); beam++) {
      double own = 0;
      double weakest = Double.POSITIVE_INFINITY;
      for (int terminal = 0; terminal < scenario.terminals().size(); terminal++) {
        double gain = gains.linear(beam, terminal);
        weakest = Math.min(weakest, gain);
        own = Math.max(own, scenario.terminals().get(terminal).beam() == beam ? gain : 0);
      }
      assertTrue(
          own > 1 && (own > weakest || scenario.beams().size() == 1),
          "beam " + beam + " must point at its own terminals, but its best gain there is " + own);
    }
  }

  @Test
  final void isRepeatable() {
    Scenario scenario = scenario();
    Antenna antenna = plugin();
    int terminals = scenario.terminals().size();
    assertRepeatable(
        () -> {
          Antenna.Gains gains = antenna.gains(scenario, settings());
          return IntStream.range(0, scenario.beams().size() * terminals)
              .mapToObj(pair -> gains.linear(pair / terminals, pair % terminals))
              .toList();
        });
  }

  @Test
  final void carriesTraffic() {
    assertCarriesTraffic();
  }
}
