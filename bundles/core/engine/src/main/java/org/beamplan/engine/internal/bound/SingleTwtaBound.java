package org.beamplan.engine.internal.bound;

import java.util.Arrays;
import org.beamplan.engine.internal.link.ChunkYield;
import org.beamplan.engine.internal.link.PayloadTables;

/** The best that one TWTA can do without interference. It is found exactly, by branch and bound. */
final class SingleTwtaBound {
  final TwtaChoices choices;

  private final PayloadTables payload;
  private final ChunkYield yields;
  private final BeamCeiling worth;
  private final Prices prices;
  private Optimum best = new Optimum(Double.NEGATIVE_INFINITY, 0, 0, new int[0]);

  /**
   * A choice and its value, which is its beams' worth less the charges.
   *
   * @param counts the chunks of the TWTA's beams, in their order
   */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  record Optimum(double value, int point, int inUse, int[] counts) {}

  SingleTwtaBound(
      PayloadTables payload,
      ChunkYield yields,
      TwtaChoices choices,
      BeamCeiling worth,
      Prices prices) {
    this.payload = payload;
    this.yields = yields;
    this.choices = choices;
    this.worth = worth;
    this.prices = prices;
    for (int point : choices.points) {
      branch(point, choices.leastInUse, choices.mostInUse);
    }
  }

  Optimum best() {
    return best;
  }

  /** Bounds a range of chunks in use by its best power, its least DC power and its most chunks. */
  private void branch(int point, int fewest, int most) {
    double density = 0;
    double dcW = Double.POSITIVE_INFINITY;
    for (int inUse = fewest; inUse <= most; inUse++) {
      density = Math.max(density, payload.density(choices.twta, point, inUse));
      dcW = Math.min(dcW, payload.dcW(choices.twta, point, inUse));
    }
    double[][] values = values(point, density, most);
    double[][] shared = share(values);
    double value = shared[values.length][most] - prices.perDcW() * dcW;
    if (value > best.value() && fewest == most) {
      best = new Optimum(value, point, most, counts(values, shared));
    } else if (value > best.value()) {
      int middle = (fewest + most) / 2;
      branch(point, middle + 1, most);
      branch(point, fewest, middle);
    }
  }

  /**
   * By beam and its number of chunks, its worth less its charges; negative infinity for a number
   * that it cannot hold.
   */
  private double[][] values(int point, double density, int chunks) {
    double[][] values = new double[choices.beams.length][chunks + 1];
    for (int index = 0; index < values.length; index++) {
      int beam = choices.beams[index];
      double mbps = yields.mbps(beam, density, payload.distortion(point), 0);
      for (int count = 0; count <= chunks; count++) {
        boolean possible =
            count >= choices.least[index]
                && count <= choices.most[index]
                && count <= chunks - choices.leastInUse + choices.least[index];
        values[index][count] =
            possible
                ? worth.of(beam, count * mbps) - charge(beam, point, count)
                : Double.NEGATIVE_INFINITY;
      }
    }
    return values;
  }

  private double charge(int beam, int point, int chunks) {
    double sum = 0;
    for (int group : payload.groups().groupsOf(beam)) {
      sum += prices.perUse()[group] * payload.groups().use(group, beam, point, chunks);
    }
    return sum;
  }

  /**
   * Shares the chunks by dynamic programming.
   *
   * @return for the first so many beams and at most so many chunks, their best value
   */
  private static double[][] share(double[][] values) {
    double[][] shared = new double[values.length + 1][];
    shared[0] = new double[values[0].length];
    for (int index = 0; index < values.length; index++) {
      shared[index + 1] = withBeam(shared[index], values[index]);
    }
    return shared;
  }

  private static double[] withBeam(double[] before, double[] own) {
    double[] after = new double[before.length];
    Arrays.fill(after, Double.NEGATIVE_INFINITY);
    double bestOwn = Double.NEGATIVE_INFINITY;
    for (int count = 0; count < own.length; count++) {
      // More chunks for no more value never help.
      if (own[count] > bestOwn) {
        bestOwn = own[count];
        for (int chunks = count; chunks < after.length; chunks++) {
          double value = bestOwn + before[chunks - count];
          after[chunks] = value > after[chunks] ? value : after[chunks];
        }
      }
    }
    return after;
  }

  private static int[] counts(double[][] values, double[][] shared) {
    int[] counts = new int[values.length];
    int left = shared[0].length - 1;
    for (int index = values.length - 1; index >= 0; index--) {
      while (values[index][counts[index]] + shared[index][left - counts[index]]
          < shared[index + 1][left]) {
        counts[index]++;
      }
      left -= counts[index];
    }
    return counts;
  }
}
