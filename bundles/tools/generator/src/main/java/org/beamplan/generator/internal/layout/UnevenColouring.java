package org.beamplan.generator.internal.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.beamplan.generator.internal.geography.ViewDirection;

/**
 * Colours for beams of different sizes. A narrow beam has more gain than a wide one, so distance
 * alone says little. The cost of two beams on one colour is therefore estimated at their terminals,
 * and simulated annealing looks for the colours with the least total cost.
 */
final class UnevenColouring {
  private static final int NEIGHBOURS = 24;
  private static final int SAMPLED_MEMBERS = 100;

  /** Side lobes begin this many radii out, 20 dB below the peak, and fall with the cube. */
  private static final double SIDE_LOBE_RADII = 2.5;

  private static final double SIDE_LOBE_LEVEL = 0.01;
  private static final int STEPS_PER_BEAM = 20_000;
  private static final int MOST_STEPS = 10_000_000;
  private static final double FIRST_TEMPERATURE = 0.3;
  private static final double LAST_TEMPERATURE = 0.001;

  private final List<ViewDirection> centres;
  private final List<Double> radii;

  /** By beam. Each pair stands in the lists of both its beams. */
  private final List<List<Conflict>> conflicts = new ArrayList<>();

  private record Conflict(int other, double cost) {}

  UnevenColouring(
      List<ViewDirection> centres, List<Double> radii, List<List<ViewDirection>> members) {
    this.centres = centres;
    this.radii = radii;
    centres.forEach(centre -> conflicts.add(new ArrayList<>()));
    for (int beam = 0; beam < centres.size(); beam++) {
      for (int other : strongestAt(beam)) {
        double cost = cost(beam, other, members.get(beam));
        conflicts.get(beam).add(new Conflict(other, cost));
        conflicts.get(other).add(new Conflict(beam, cost));
      }
    }
  }

  private int[] strongestAt(int beam) {
    double[] gains = new double[centres.size()];
    Arrays.setAll(gains, other -> other == beam ? 0 : gain(other, centres.get(beam)));
    double[] sorted = gains.clone();
    Arrays.sort(sorted);
    double least = sorted[Math.max(0, sorted.length - NEIGHBOURS)];
    return IntStream.range(0, gains.length)
        .filter(other -> other != beam && gains[other] >= least)
        .limit(NEIGHBOURS)
        .toArray();
  }

  /** The mean of ln(1 + I/C) over the beam's terminals, with the other beam as the interferer. */
  private double cost(int beam, int other, List<ViewDirection> members) {
    int count = Math.min(SAMPLED_MEMBERS, members.size());
    return IntStream.range(0, count)
        .mapToObj(i -> members.get(i * members.size() / count))
        .mapToDouble(member -> StrictMath.log1p(gain(other, member) / gain(beam, member)))
        .average()
        .orElse(0);
  }

  /**
   * A Gaussian main lobe that is 4.3 dB down at the beam's radius, and an envelope of side lobes.
   */
  private double gain(int beam, ViewDirection aim) {
    double area = radii.get(beam) * radii.get(beam);
    double squared = centres.get(beam).squaredTo(aim) / area;
    double fall = Math.min(1, SIDE_LOBE_RADII / Math.sqrt(squared));
    return Math.max(StrictMath.exp(-squared), SIDE_LOBE_LEVEL * fall * fall * fall) / area;
  }

  /** The colour of each beam. It does not depend on the user's seed. */
  int[] colouring(int colours) {
    Random random = new Random(1);
    int[] colouring = IntStream.range(0, centres.size()).map(beam -> beam % colours).toArray();
    int steps = Math.min(MOST_STEPS, STEPS_PER_BEAM * colouring.length);
    double cooling = StrictMath.pow(LAST_TEMPERATURE / FIRST_TEMPERATURE, 1.0 / steps);
    double temperature = FIRST_TEMPERATURE;
    for (int step = 0; step < steps; step++) {
      int beam = random.nextInt(colouring.length);
      int colour = random.nextInt(colours);
      double rise = 0;
      for (Conflict conflict : conflicts.get(beam)) {
        int theirs = colouring[conflict.other()];
        rise +=
            conflict.cost() * ((theirs == colour ? 1 : 0) - (theirs == colouring[beam] ? 1 : 0));
      }
      if (random.nextDouble() < StrictMath.exp(-rise / temperature)) {
        colouring[beam] = colour;
      }
      temperature *= cooling;
    }
    return Colouring.withEveryColour(colouring, colours);
  }
}
