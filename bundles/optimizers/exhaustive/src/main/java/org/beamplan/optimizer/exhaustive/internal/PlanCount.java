package org.beamplan.optimizer.exhaustive.internal;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.beamplan.api.search.SearchSpace;
import org.beamplan.optimizer.exhaustive.internal.SplitCount.ChunkRange;

/**
 * The number of plans within the limits on each beam's chunks and blocks and each TWTA's point.
 * Limits that tie TWTAs together, and a payload's own rules, may rule out some of them.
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
    SplitCount count = new SplitCount(space.chunks(), ChunkSplits.blockLimit(space));
    // TWTAs whose beams have the same limits are counted once, so that a refusal comes quickly.
    Map<List<ChunkRange>, BigInteger> known = new HashMap<>();
    BigDecimal plans = BigDecimal.ONE;
    for (int twta = 0; twta < space.twtas(); twta++) {
      BigInteger splits =
          space.freedom().chunks()
              ? known.computeIfAbsent(ranges(space, twta), count::of)
              : BigInteger.ONE;
      BigDecimal settings = new BigDecimal(splits.multiply(BigInteger.valueOf(points)));
      plans = plans.multiply(settings, MathContext.DECIMAL64);
    }
    return new PlanCount(plans);
  }

  private static List<ChunkRange> ranges(SearchSpace space, int twta) {
    return IntStream.range(0, space.beamCount(twta))
        .map(index -> space.beamOf(twta, index))
        .mapToObj(beam -> new ChunkRange(space.minChunks(beam), space.maxChunks(beam)))
        .toList();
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
