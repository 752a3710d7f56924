package org.beamplan.optimizer.exhaustive.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.beamplan.api.search.SearchSpace;

/**
 * The number of plans within the limits on each beam's chunks and each TWTA's point. Limits that
 * tie TWTAs together, and a payload's own rules, may rule out some of them.
 *
 * @param plans exact to 16 digits
 */
record PlanCount(BigDecimal plans) {
  private static final BigDecimal LONGEST_IN_FULL = BigDecimal.TEN.pow(15);

  static PlanCount of(SearchSpace space) {
    long points =
        space.freedom().points()
            ? IntStream.range(0, space.operatingPoints().size()).filter(space::allowsPoint).count()
            : 1;
    BigDecimal[][] binomials = binomials(space.chunks());
    // TWTAs with like beams have equally many splits, which keeps a large refusal quick.
    Map<List<List<Integer>>, BigDecimal> known = new HashMap<>();
    BigDecimal plans = BigDecimal.ONE;
    for (int twta = 0; twta < space.twtas(); twta++) {
      BigDecimal splits =
          space.freedom().chunks()
              ? known.computeIfAbsent(bounds(space, twta), bounds -> splits(bounds, binomials))
              : BigDecimal.ONE;
      plans = plans.multiply(splits.multiply(BigDecimal.valueOf(points)), MathContext.DECIMAL64);
    }
    return new PlanCount(plans);
  }

  private static List<List<Integer>> bounds(SearchSpace space, int twta) {
    return IntStream.range(0, space.beamCount(twta))
        .map(index -> space.beamOf(twta, index))
        .mapToObj(beam -> List.of(space.minChunks(beam), space.maxChunks(beam)))
        .toList();
  }

  /** The ways to share the chunks among beams with these least and most numbers. */
  private static BigDecimal splits(List<List<Integer>> bounds, BigDecimal[][] binomials) {
    // ways[n]: how the beams so far can share n chunks, of which any may stay free.
    BigDecimal[] ways = new BigDecimal[binomials.length];
    Arrays.fill(ways, BigDecimal.ONE);
    for (List<Integer> beam : bounds) {
      for (int n = ways.length - 1; n >= 0; n--) {
        BigDecimal sum = BigDecimal.ZERO;
        for (int held = beam.get(0); held <= Math.min(n, beam.get(1)); held++) {
          sum = sum.add(binomials[n][held].multiply(ways[n - held]), MathContext.DECIMAL64);
        }
        ways[n] = sum;
      }
    }
    return ways[ways.length - 1];
  }

  /** Pascal's triangle. */
  private static BigDecimal[][] binomials(int chunks) {
    BigDecimal[][] rows = new BigDecimal[chunks + 1][];
    for (int n = 0; n <= chunks; n++) {
      rows[n] = new BigDecimal[n + 1];
      Arrays.fill(rows[n], BigDecimal.ONE);
      for (int k = 1; k < n; k++) {
        rows[n][k] = rows[n - 1][k - 1].add(rows[n - 1][k], MathContext.DECIMAL64);
      }
    }
    return rows;
  }

  boolean exceeds(long limit) {
    return plans.compareTo(BigDecimal.valueOf(limit)) > 0;
  }

  @Override
  public String toString() {
    return plans.compareTo(LONGEST_IN_FULL) > 0
        ? "about 10^" + (plans.precision() - plans.scale() - 1)
        : plans.toPlainString();
  }
}
