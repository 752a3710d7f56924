package org.beamplan.api.search;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.beamplan.api.scenario.Beam;
import org.beamplan.api.scenario.Scenario;

/**
 * Which beams share an amplifier, for a payload that is not wired as the scenario says. Plans and
 * optimizers call each of its feeds a TWTA: a feed has one operating point, and its beams never
 * share a chunk.
 *
 * <pre>{@code
 * public Optional<Wiring> wiring() {
 *   return Optional.of(Wiring.feedPerBeam(scenario));
 * }
 * }</pre>
 *
 * @since 1.1
 */
public final class Wiring {
  private final List<String> feeds;
  private final List<Integer> feedOfBeam;
  private final boolean powerByBeam;

  private Wiring(List<String> feeds, List<Integer> feedOfBeam, boolean powerByBeam) {
    this.feeds = feeds;
    this.feedOfBeam = feedOfBeam;
    this.powerByBeam = powerByBeam;
  }

  /**
   * Any wiring. The feeds are numbered in the order in which the beams first name them.
   *
   * @param feedIds for each beam of the scenario, the id of its feed
   */
  public static Wiring of(List<String> feedIds) {
    Map<String, Integer> indexes = new LinkedHashMap<>();
    feedIds.forEach(id -> indexes.putIfAbsent(id, indexes.size()));
    return new Wiring(
        List.copyOf(indexes.keySet()), feedIds.stream().map(indexes::get).toList(), false);
  }

  /**
   * A feed for each beam, with the beam's id and index. The operating points are then power levels:
   * their profile must be 0, and a saved plan gives their {@code driveDb} as each beam's {@code
   * powerDb}. The scenario's limits on a single TWTA do not apply to them.
   */
  public static Wiring feedPerBeam(Scenario scenario) {
    List<String> ids = scenario.beams().stream().map(Beam::id).toList();
    return new Wiring(ids, IntStream.range(0, ids.size()).boxed().toList(), true);
  }

  /** The ids of the feeds. */
  public List<String> feeds() {
    return feeds;
  }

  /** For each beam, the index of its feed. */
  public List<Integer> feedOfBeam() {
    return feedOfBeam;
  }

  /** Whether this wiring comes from {@link #feedPerBeam}. */
  public boolean powerByBeam() {
    return powerByBeam;
  }
}
