package org.beamplan.engine.internal.link;

import java.util.Arrays;
import org.beamplan.api.scenario.Beam;
import org.beamplan.api.scenario.Scenario;
import org.beamplan.api.scenario.Terminal;

/** Which beams each TWTA feeds, and which terminals each beam serves. Arrays are not copied. */
public final class BeamWiring {
  private final int[] twtaOf;
  private final int[][] beamsOf;
  private final int[][] terminalsOf;

  /** The scenario's wiring. */
  public BeamWiring(Scenario scenario) {
    twtaOf = scenario.beams().stream().mapToInt(Beam::twta).toArray();
    beamsOf = members(twtaOf, scenario.twtas().size());
    terminalsOf =
        members(scenario.terminals().stream().mapToInt(Terminal::beam).toArray(), twtaOf.length);
  }

  private static int[][] members(int[] groupOf, int groups) {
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

  /** The beam's terminals, in rising order. */
  public int[] terminalsOf(int beam) {
    return terminalsOf[beam];
  }
}
