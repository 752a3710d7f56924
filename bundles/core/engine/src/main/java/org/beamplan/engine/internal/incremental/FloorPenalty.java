package org.beamplan.engine.internal.incremental;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.beamplan.engine.internal.plain.Floors;

/**
 * What one evaluator takes off the score for missed floors. A beam that is short costs its weight
 * times the sum of a small step and its shortfall over the mean floor. Weights are measured in
 * {@link BeamWorth}, so they suit an objective of any scale and sign.
 */
final class FloorPenalty {
  /** Every beam's weight unless the optimizer lets the weights adapt. */
  private static final double FIXED = 100;

  /** Adapting weights start from the least, and stay between these two. */
  private static final double LEAST = 0.3;

  private static final double GREATEST = 1000;

  /** Makes even the smallest shortfall cost something. */
  private static final double STEP = 0.01;

  /** The rates at which the logarithm of a weight grows and falls, over the whole budget. */
  private static final double GROWTH = 30;

  private static final double DECAY = 0.5;

  /**
   * A relative shortfall of this size gives half the growth: at the start, and just before closing.
   * An annealer that is still hot has many small shortfalls, which go away as it cools.
   */
  private static final double FIRST_HALF_GROWTH = 0.3;

  private static final double LAST_HALF_GROWTH = 0.01;

  /** From this progress on, any shortfall makes a weight grow fast. */
  private static final double CLOSING = 0.85;

  private static final double CLOSING_GROWTH = 200;
  private static final double CLOSING_DECAY = 0;

  /** Capacities here are rounded. A beam that has exactly its floor must still count as served. */
  private static final double ROUNDING = 1e-6;

  /** Where far interferers are approximated, a search aims this much above each floor. */
  private static final double FAR_MARGIN = 0.02;

  /** Under the coarse model it aims this much higher still, which is the usual error there. */
  private static final double COARSE_MARGIN = 0.02;

  /** The mean floor has this many units of shortfall. Whole units make equal sums exactly equal. */
  private static final double UNITS = 0x1p32;

  private final double[] targetMbps;
  private final double[] weights;
  private final double unitsPerMbps;

  /** The factor on all targets. */
  private double caution = 1;

  private double worth = 1;
  private double adaptedAt = -1;
  private long keptShortfall;
  private long shortfall;
  private double keptCost;
  private double cost;

  /** At least one floor must be above 0. */
  FloorPenalty(Floors floors, int beams, boolean approximate) {
    double factor = approximate ? 1 + FAR_MARGIN : 1 - ROUNDING;
    targetMbps =
        IntStream.range(0, beams).mapToDouble(beam -> floors.mbps(beam) * factor).toArray();
    weights = new double[beams];
    Arrays.fill(weights, FIXED);
    unitsPerMbps =
        UNITS / Arrays.stream(targetMbps).filter(mbps -> mbps > 0).average().orElseThrow();
  }

  /** Sets the score that a weight of 1 stands for. */
  void scale(double beamWorth) {
    worth = beamWorth;
  }

  /** Notes that the move under way changes a beam's capacity. */
  void change(int beam, double beforeMbps, double afterMbps) {
    double target = caution * targetMbps[beam];
    if (beforeMbps < target) {
      count(beam, target - beforeMbps, -1);
    }
    if (afterMbps < target) {
      count(beam, target - afterMbps, 1);
    }
  }

  /** The beam's part of the penalty, if it had this capacity. */
  double penaltyAt(int beam, double mbps) {
    double lack = caution * targetMbps[beam] - mbps;
    return lack > 0 ? worth * costOf(beam, lack * unitsPerMbps) : 0;
  }

  /** Aims higher while capacities are coarse. Call {@link #recount} afterwards. */
  void setCoarse(boolean coarse) {
    caution = coarse ? 1 + COARSE_MARGIN : 1;
  }

  private void count(int beam, double lackMbps, int sign) {
    long units = 1 + (long) (lackMbps * unitsPerMbps);
    shortfall += sign * units;
    cost += sign * costOf(beam, (double) units);
  }

  private double costOf(int beam, double units) {
    return weights[beam] * (STEP + units / UNITS);
  }

  /** The penalty with the move under way; exactly 0 if no beam is short. */
  double penalty() {
    return shortfall == 0 ? 0 : cost * worth;
  }

  /** The shortfall of all beams with the move under way, in units. */
  long shortfall() {
    return shortfall;
  }

  void keep() {
    keptShortfall = shortfall;
    keptCost = cost;
  }

  void undo() {
    shortfall = keptShortfall;
    cost = keptCost;
  }

  /** Sums the penalty afresh for the kept capacities. */
  void recount(double[] offeredMbps) {
    shortfall = 0;
    cost = 0;
    for (int beam = 0; beam < offeredMbps.length; beam++) {
      change(beam, Double.POSITIVE_INFINITY, offeredMbps[beam]);
    }
    keep();
  }

  /** From now on the beam counts as short below this capacity. Call {@link #recount} afterwards. */
  void raiseTarget(int beam, double mbps) {
    targetMbps[beam] = Math.max(targetMbps[beam], mbps * (1 + ROUNDING));
  }

  /**
   * Raises the weights of the beams that are short, and lowers the others. Each weight thus stays
   * near the least that holds its beam at the floor, and the search keeps its freedom to move. Call
   * {@link #recount} afterwards.
   */
  void adapt(double progress, double[] offeredMbps) {
    if (adaptedAt < 0) {
      Arrays.fill(weights, LEAST);
      adaptedAt = progress;
    }
    double elapsed = Math.max(0, progress - adaptedAt);
    adaptedAt = progress;
    boolean closing = progress > CLOSING;
    double half =
        closing
            ? 0
            : FIRST_HALF_GROWTH
                * StrictMath.pow(LAST_HALF_GROWTH / FIRST_HALF_GROWTH, progress / CLOSING);
    double growth = (closing ? CLOSING_GROWTH : GROWTH) * elapsed;
    double decay = StrictMath.exp(-(closing ? CLOSING_DECAY : DECAY) * elapsed);
    for (int beam = 0; beam < weights.length; beam++) {
      double target = caution * targetMbps[beam];
      if (offeredMbps[beam] < target) {
        double lack = (target - offeredMbps[beam]) / target;
        weights[beam] =
            Math.min(GREATEST, weights[beam] * StrictMath.exp(growth * lack / (lack + half)));
      } else {
        weights[beam] = Math.max(LEAST, weights[beam] * decay);
      }
    }
  }

  /** Gives every beam the greatest weight. Call {@link #recount} afterwards. */
  void tighten() {
    Arrays.fill(weights, GREATEST);
  }
}
