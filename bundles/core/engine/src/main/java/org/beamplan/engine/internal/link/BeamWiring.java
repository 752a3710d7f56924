package org.beamplan.engine.internal.link;

import java.util.Arrays;
import java.util.List;
import org.beamplan.api.scenario.Beam;
import org.beamplan.api.scenario.Scenario;
import org.beamplan.api.search.Wiring;

/**
 * Which beams each TWTA feeds. Arrays are not copied, and wirings are equal only if they share
 * them.
 *
 * @param ids those of the TWTAs
 * @param powerByBeam whether each beam has a feed of its own, whose operating points are power
 *     levels
 */
@SuppressWarnings("ArrayRecordComponent")
public record BeamWiring(List<String> ids, int[] twtaOf, int[][] beamsOf, boolean powerByBeam) {

  /** The scenario's wiring. */
  BeamWiring(Scenario scenario) {
    this(scenario.twtas(), scenario.beams().stream().mapToInt(Beam::twta).toArray(), false);
  }

  /** A payload's own wiring, whose feeds take the place of the TWTAs. */
  BeamWiring(Wiring wiring) {
    this(
        wiring.feeds(),
        wiring.feedOfBeam().stream().mapToInt(Integer::intValue).toArray(),
        wiring.powerByBeam());
  }

  private BeamWiring(List<String> ids, int[] twtaOf, boolean powerByBeam) {
    this(ids, twtaOf, members(twtaOf, ids.size()), powerByBeam);
  }

  /** For each group, the indexes that belong to it, in rising order. */
  static int[][] members(int[] groupOf, int groups) {
    int[] sizes = new int[groups];
    for (int group : groupOf) {
      sizes[group]++;
    }
    int[][] members = new int[groups][];
    Arrays.setAll(members, group -> new int[sizes[group]]);
    for (int member = groupOf.length - 1; member >= 0; member--) {
      members[groupOf[member]][--sizes[groupOf[member]]] = member;
    }
    return members;
  }

  /** The number of TWTAs. */
  public int twtas() {
    return beamsOf.length;
  }

  /** The number of beams. */
  public int beams() {
    return twtaOf.length;
  }

  /** The TWTA that feeds the beam. */
  public int twtaOf(int beam) {
    return twtaOf[beam];
  }

  /** The TWTA's beams, in rising order. */
  public int[] beamsOf(int twta) {
    return beamsOf[twta];
  }
}
