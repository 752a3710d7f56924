package org.beamplan.propagation.internal;

import java.time.Duration;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.random.RandomGenerator;
import org.beamplan.api.scenario.Position;

/**
 * The Gaussian level G of ITU-R P.1853-2 at each terminal, step by step. It rains where G is high.
 *
 * <p>Each terminal's own noise is filtered in time first, and then mixed with that of its
 * neighbours. Many steps are mixed at once, in loops that the JVM compiles to vectors.
 */
final class RainField {
  private static final double FAST_PER_SECOND = 9.0186e-4;
  private static final double SLOW_PER_SECOND = 5.0990e-5;
  private static final double FAST_WEIGHT = 0.3746;
  private static final double SLOW_WEIGHT = 0.7738;

  /** The correlation of the two filters' outputs. */
  private static final double SHARED =
      2 * Math.sqrt(FAST_PER_SECOND * SLOW_PER_SECOND) / (FAST_PER_SECOND + SLOW_PER_SECOND);

  private static final int MOST_STEPS_AT_ONCE = 512;
  private static final int MOST_LEVELS = 1 << 25;

  private final Neighbourhoods mixing;
  private final double[] rainLevels;
  private final RandomGenerator random;
  private final Filters filters;

  /** By terminal, the outputs of the two filters. */
  private final double[] fast;

  private final double[] slow;

  /** By terminal and step. */
  private final float[][] levels;

  /** By step, the terminals at which it rains. */
  private final BitSet[] wet;

  private int step;

  /** Takes the level of a terminal at which it rains. */
  interface Visitor {
    void wet(int terminal, double level);
  }

  /**
   * One step of both filters: how much of each output stays, and how two Gaussian numbers add to
   * it.
   */
  private record Filters(
      double fastStays, double slowStays, double fastNew, double slowShared, double slowOwn) {
    static Filters of(double seconds) {
      double fastNew = Math.sqrt(-Math.expm1(-2 * FAST_PER_SECOND * seconds));
      double shared =
          -SHARED * Math.expm1(-(FAST_PER_SECOND + SLOW_PER_SECOND) * seconds) / fastNew;
      double own =
          Math.sqrt(Math.max(0, -Math.expm1(-2 * SLOW_PER_SECOND * seconds) - shared * shared));
      return new Filters(
          Math.exp(-FAST_PER_SECOND * seconds),
          Math.exp(-SLOW_PER_SECOND * seconds),
          fastNew,
          shared,
          own);
    }
  }

  /** A field in its steady state. It rains at a terminal above its own one of the levels. */
  RainField(
      List<Position> places, double[] rainLevels, Duration stepLength, RandomGenerator random) {
    this.rainLevels = rainLevels;
    this.random = random;
    mixing = new Neighbourhoods(places);
    filters = Filters.of(stepLength.toMillis() / 1e3);
    fast = new double[places.size()];
    slow = new double[places.size()];
    wet = new BitSet[Math.min(MOST_STEPS_AT_ONCE, MOST_LEVELS / Math.max(1, places.size()))];
    Arrays.setAll(wet, each -> new BitSet());
    levels = new float[places.size()][wet.length];
    step = wet.length;
    Filters endless = Filters.of(Double.POSITIVE_INFINITY);
    for (int terminal = 0; terminal < fast.length; terminal++) {
      filter(terminal, endless, new float[1]);
    }
  }

  /** Goes one step on. */
  void next(Visitor visitor) {
    if (step == wet.length) {
      refill();
    }
    BitSet now = wet[step];
    for (int terminal = now.nextSetBit(0); terminal >= 0; terminal = now.nextSetBit(terminal + 1)) {
      visitor.wet(terminal, levels[terminal][step]);
    }
    now.clear();
    step++;
  }

  private void refill() {
    for (int terminal : mixing.order()) {
      float[] row = levels[terminal];
      filter(terminal, filters, row);
      mixing.mix(terminal, levels);
      float least = (float) rainLevels[terminal];
      for (int each = 0; each < row.length; each++) {
        if (row[each] > least) {
          wet[each].set(terminal);
        }
      }
    }
    step = 0;
  }

  private void filter(int terminal, Filters by, float[] row) {
    double first = fast[terminal];
    double second = slow[terminal];
    for (int each = 0; each < row.length; each++) {
      double noise = random.nextGaussian();
      first = by.fastStays * first + by.fastNew * noise;
      second = by.slowStays * second + by.slowShared * noise + by.slowOwn * random.nextGaussian();
      row[each] = (float) (FAST_WEIGHT * first + SLOW_WEIGHT * second);
    }
    fast[terminal] = first;
    slow[terminal] = second;
  }
}
