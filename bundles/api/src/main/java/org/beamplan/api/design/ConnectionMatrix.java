package org.beamplan.api.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.beamplan.api.scenario.Beam;
import org.beamplan.api.scenario.Scenario;
import org.beamplan.api.search.Wiring;
import org.jspecify.annotations.Nullable;

/**
 * Which TWTA feeds each beam: a wiring, which Cocco et al. call the connection matrix. It is
 * immutable.
 *
 * @since 1.1
 */
public final class ConnectionMatrix {
  private final int[] twtaOf;

  /**
   * Copies the array.
   *
   * @param twtaOf by beam, the index of its TWTA
   */
  public ConnectionMatrix(int[] twtaOf) {
    this.twtaOf = twtaOf.clone();
  }

  /** The scenario's own wiring. */
  public static ConnectionMatrix of(Scenario scenario) {
    return new ConnectionMatrix(scenario.beams().stream().mapToInt(Beam::twta).toArray());
  }

  /** The number of beams. */
  public int beams() {
    return twtaOf.length;
  }

  /** The TWTA that feeds the beam. */
  public int twtaOf(int beam) {
    return twtaOf[beam];
  }

  /** A new array that holds, for each TWTA, its beams in rising order. */
  public int[][] beamsByTwta() {
    int[] sizes = new int[Arrays.stream(twtaOf).max().orElse(-1) + 1];
    for (int twta : twtaOf) {
      sizes[twta]++;
    }
    int[][] beams = new int[sizes.length][];
    Arrays.setAll(beams, twta -> new int[sizes[twta]]);
    for (int beam = twtaOf.length - 1; beam >= 0; beam--) {
      beams[twtaOf[beam]][--sizes[twtaOf[beam]]] = beam;
    }
    return beams;
  }

  /** The wiring in which each TWTA feeds the beams of its row. Each beam must be in one row. */
  public static ConnectionMatrix ofBeams(int[][] beamsByTwta) {
    int[] twtaOf = new int[Arrays.stream(beamsByTwta).mapToInt(beams -> beams.length).sum()];
    Arrays.fill(twtaOf, -1);
    for (int twta = 0; twta < beamsByTwta.length; twta++) {
      for (int beam : beamsByTwta[twta]) {
        if (beam < 0 || beam >= twtaOf.length || twtaOf[beam] >= 0) {
          throw new IllegalArgumentException(
              "beam " + beam + " is unknown, or is fed by two TWTAs");
        }
        twtaOf[beam] = twta;
      }
    }
    return new ConnectionMatrix(twtaOf);
  }

  /** This wiring with two beams on each other's TWTA. */
  public ConnectionMatrix exchange(int beam, int other) {
    ConnectionMatrix changed = new ConnectionMatrix(twtaOf);
    changed.twtaOf[beam] = twtaOf[other];
    changed.twtaOf[other] = twtaOf[beam];
    return changed;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ConnectionMatrix wiring && Arrays.equals(twtaOf, wiring.twtaOf);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(twtaOf);
  }

  @Override
  public String toString() {
    return "ConnectionMatrix" + Arrays.toString(twtaOf);
  }

  /**
   * The scenario under this wiring. The TWTAs are numbered in the order in which the beams name
   * them, as they are when the new scenario is read back.
   *
   * @since 1.2
   */
  public Scenario applyTo(Scenario scenario) {
    List<String> ids = Arrays.stream(twtaOf).mapToObj(scenario.twtas()::get).toList();
    Wiring feeds = Wiring.of(ids);
    List<Beam> beams = new ArrayList<>();
    for (Beam beam : scenario.beams()) {
      beams.add(
          beam.wired(feeds.feedOfBeam().get(beams.size()), beam.colour(), beam.polarisation()));
    }
    return scenario.rewired(feeds.feeds(), beams);
  }
}
