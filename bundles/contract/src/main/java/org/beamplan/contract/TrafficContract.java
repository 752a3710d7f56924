package org.beamplan.contract;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.beamplan.api.model.Traffic;
import org.beamplan.api.scenario.Position;
import org.beamplan.api.scenario.Terminal;
import org.junit.jupiter.api.Test;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * The tests for a {@link Traffic} model. The sites are the scenario's terminals.
 *
 * <pre>{@code
 * class EveningTrafficTest extends TrafficContract {
 *   protected Traffic plugin() { return new EveningTraffic(); }
 * }
 * }</pre>
 */
@ConsumerType
public abstract class TrafficContract extends PluginContract<Traffic> {
  private static final int HALF_HOURS = 48;

  /** For subclasses. */
  protected TrafficContract() {}

  @Test
  final void asksForSomethingAndNeverForLessThanNothing() {
    List<Double> weights = day(plugin(), sites());
    weights.forEach(weight -> assertWithin(0, Double.MAX_VALUE, weight, "a weight"));
    assertTrue(weights.stream().anyMatch(weight -> weight > 0), "no site ever asks for anything");
  }

  @Test
  final void servesASingleSite() {
    day(plugin(), sites().subList(0, 1))
        .forEach(weight -> assertWithin(0, Double.MAX_VALUE, weight, "the weight of a lone site"));
  }

  @Test
  final void isRepeatable() {
    Traffic traffic = plugin();
    assertRepeatable(() -> day(traffic, sites()));
  }

  private List<Position> sites() {
    return scenario().terminals().stream().map(Terminal::position).toList();
  }

  private List<Double> day(Traffic traffic, List<Position> sites) {
    Traffic.Profile profile = traffic.profile(sites, settings(), new SplittableRandom(1));
    return IntStream.range(0, sites.size() * HALF_HOURS)
        .mapToObj(index -> profile.weight(index / HALF_HOURS, index % HALF_HOURS / 2.0))
        .toList();
  }
}
