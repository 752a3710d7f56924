package org.beamplan.generator.internal.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.beamplan.api.InputException;
import org.beamplan.api.scenario.Position;
import org.beamplan.api.scenario.Terminal;
import org.beamplan.files.SizeLimits;
import org.beamplan.generator.internal.geography.SatelliteView;
import org.beamplan.generator.internal.geography.ViewDirection;
import org.beamplan.generator.internal.lists.ListIds;

/** Draws terminals at random over the ground that each beam serves. */
public final class TerminalSampler {
  private static final int TRIES = 400;

  /** After this many misses, points are drawn ever closer to the beam's anchor. */
  private static final int OPEN_TRIES = 100;

  private final SatelliteView view;
  private final BeamLayout layout;
  private final Predicate<Position> served;
  private final List<ViewDirection> centres;
  private final double radius;

  /** A sampler that draws only positions that are {@code served}. */
  public TerminalSampler(SatelliteView view, BeamLayout layout, Predicate<Position> served) {
    this.view = view;
    this.layout = layout;
    this.served = served;
    centres = layout.spots().stream().map(spot -> view.aim(spot.centre())).toList();
    radius = layout.spacing() / Math.sqrt(3); // To the corners of a hexagonal cell.
  }

  /** For each beam a number of terminals drawn from the range. */
  public List<Terminal> terminals(CountRange range, Random random) {
    int[] counts =
        IntStream.range(0, centres.size())
            .map(beam -> range.least() + random.nextInt(range.most() - range.least() + 1))
            .toArray();
    long total = Arrays.stream(counts).asLongStream().sum();
    if (total > SizeLimits.TERMINALS) {
      throw new InputException(
          "--terminals-per-beam",
          "gives " + total + " terminals, but the limit is " + SizeLimits.TERMINALS);
    }
    List<Terminal> terminals = new ArrayList<>();
    for (int beam = 0; beam < counts.length; beam++) {
      ViewDirection centre = centres.get(beam);
      List<ViewDirection> neighbours =
          centres.stream().filter(other -> other.squaredTo(centre) <= 4 * radius * radius).toList();
      for (int i = 0; i < counts[beam]; i++) {
        terminals.add(
            new Terminal(
                ListIds.numbered('U', terminals.size(), (int) total),
                beam,
                draw(beam, neighbours, random)));
      }
    }
    return terminals;
  }

  private Position draw(int beam, List<ViewDirection> neighbours, Random random) {
    Position anchor = layout.spots().get(beam).anchor();
    ViewDirection centre = centres.get(beam);
    double reach = radius;
    for (int attempt = 0; attempt < TRIES; attempt++) {
      ViewDirection around = attempt < OPEN_TRIES ? centre : view.aim(anchor);
      reach *= attempt < OPEN_TRIES ? 1 : 0.98;
      ViewDirection aim =
          new ViewDirection(
              around.east() + reach * (2 * random.nextDouble() - 1),
              around.north() + reach * (2 * random.nextDouble() - 1));
      if (aim.squaredTo(centre) <= radius * radius
          && neighbours.get(aim.nearest(neighbours)).equals(centre)) {
        Optional<Position> position = view.ground(aim).filter(served);
        if (position.isPresent()) {
          return position.get();
        }
      }
    }
    return anchor;
  }
}
