package org.beamplan.engine.internal.incremental;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.beamplan.engine.StandardKpi;
import org.beamplan.engine.internal.plain.Floors;
import org.beamplan.engine.internal.plain.Lack;

/**
 * What one evaluator takes off the score for missed floors and safeguards. Each beam has one
 * <em>rule</em> for each component of {@link Lack}. A broken rule costs its weight times the sum of
 * a small step and what it lacks. Weights are measured in {@link BeamWorth}, so they suit an
 * objective of any scale and sign.
 */
public final class FloorPenalty {
  /** The kinds of rule, in the order in which they count. */
  static final int STATED_FLOOR = 0;

  static final int DRIVE = 1;
  static final int MARGIN = 2;
  static final int DEFAULT_FLOOR = 3;
  static final int KINDS = 4;
  private static final int[] FLOORS = {STATED_FLOOR, DEFAULT_FLOOR};

  /** Adapting weights start from the least, and stay between these two. */
  private static final double LEAST = 0.08;

  private static final double GREATEST = 1000;

  /** Until some plan has met the stated floors, the default floors have this weight. */
  private static final double MUTED = 0.03;

  /** The weight with which the other rules then begin. */
  private static final double FIRST = 3;

  /** By kind, the factor on the fixed and the greatest weight where not all rules can be kept. */
  private static final double[] PRECEDENCE = {1e5, 1e3, 10, 1};

  /** Makes even the smallest shortfall cost something. */
  private static final double STEP = 0.01;

  /** From this progress on, any shortfall makes a weight grow at the full rate. */
  private static final double CLOSING = 0.8;

  /**
   * The rates at which the logarithm of a weight grows and falls, over the whole budget. These and
   * the next are given for the start and for the closing, and are geometric in between.
   */
  private static final double[] GROWTH = {30, 110};

  private static final double[] DECAY = {8, 0.4};

  /**
   * A shortfall of this share of the floor gives half the growth. An annealer that is still hot has
   * many small shortfalls, which go away as it cools.
   */
  private static final double[] HALF_GROWTH = {0.3, 0.004};

  /** Capacities here are rounded. A beam that has exactly its floor must still count as served. */
  private static final double ROUNDING = 1e-6;

  /** The exact model is taken to be never off by more than this share of a capacity. */
  private static final double DOUBT = 0.04;

  /**
   * Under the coarse model it aims this much higher still, which is about the usual error there.
   */
  private static final double COARSE_MARGIN = 0.015;

  /** The mean floor has this many units of shortfall. Whole units make equal sums exactly equal. */
  private static final double UNITS = 0x1p32;

  /** A terminal under its margin, or an overdriven TWTA, counts as this part of the mean floor. */
  private static final long UNITS_PER_BREACH = (long) UNITS / 8;

  private final Floors floors;
  private final CouplingMatrix coupling;

  private final double unitsPerMbps;

  /** These four are by rule, which is {@code beam * KINDS + kind}. Only floors have a target. */
  private final double[] targetMbps;

  private final double[] weights;
  private final long[] lack;
  private final long[] keptLack;

  /** The rules whose lack the move under way changes. */
  private final IndexSet changed;

  /** By kind, the sum of {@link #lack}. */
  private final long[] totals = new long[KINDS];

  private final double[] precedence = {1, 1, 1, 1};

  /** The factor on all targets. */
  private double caution = 1;

  private double worth = 1;
  private double adaptedAt = -1;

  private double keptCost;
  private double cost;

  FloorPenalty(Floors floors, CouplingMatrix coupling) {
    this.floors = floors;
    this.coupling = coupling;
    int beams = coupling.links().beams();
    targetMbps = new double[beams * KINDS];
    Arrays.setAll(
        targetMbps,
        rule ->
            floorMbps(rule) * (coupling.isExact(rule / KINDS) ? 1 - ROUNDING : 1 + Floors.TIGHT));
    weights = new double[targetMbps.length];
    lack = new long[weights.length];
    keptLack = new long[weights.length];
    changed = new IndexSet(weights.length);
    unitsPerMbps =
        UNITS
            / IntStream.range(0, beams)
                .mapToDouble(floors::mbps)
                .filter(mbps -> mbps > 0)
                .average()
                .orElse(1);
  }

  private double floorMbps(int rule) {
    return switch (rule % KINDS) {
      case STATED_FLOOR -> floors.statedMbps(rule / KINDS);
      case DEFAULT_FLOOR -> floors.defaultMbps(rule / KINDS);
      default -> 0;
    };
  }

  /**
   * Sets the weights, once the start has been counted.
   *
   * @param beamWorth the score that a weight of 1 stands for
   */
  void scale(double beamWorth, boolean mayConflict) {
    worth = beamWorth;
    if (mayConflict) {
      System.arraycopy(PRECEDENCE, 0, precedence, 0, KINDS);
    }
    tighten();
  }

  /** Notes a beam's capacity under the move. */
  void setCapacity(int beam, double mbps) {
    set(beam * KINDS + STATED_FLOOR, shortfall(beam * KINDS + STATED_FLOOR, mbps));
    set(beam * KINDS + DEFAULT_FLOOR, shortfall(beam * KINDS + DEFAULT_FLOOR, mbps));
  }

  /** Notes how often a beam breaks its rule on the drive or on margins under the move. */
  void setBreaches(int kind, int beam, double count) {
    set(beam * KINDS + kind, (long) (count * UNITS_PER_BREACH));
  }

  private long shortfall(int rule, double mbps) {
    double lackMbps = caution * targetMbps[rule] - mbps;
    return lackMbps > 0 ? 1 + (long) (lackMbps * unitsPerMbps) : 0;
  }

  private void set(int rule, long units) {
    if (units != lack[rule]) {
      changed.add(rule);
      totals[rule % KINDS] += units - lack[rule];
      cost += costOf(rule, units) - costOf(rule, lack[rule]);
      lack[rule] = units;
    }
  }

  private double costOf(int rule, long units) {
    return units == 0 ? 0 : weights[rule] * (STEP + (double) units / UNITS);
  }

  /** The penalty for the beam's floors, if it had this capacity. */
  double penaltyAt(int beam, double mbps) {
    int stated = beam * KINDS + STATED_FLOOR;
    int byDefault = beam * KINDS + DEFAULT_FLOOR;
    return worth
        * (costOf(stated, shortfall(stated, mbps)) + costOf(byDefault, shortfall(byDefault, mbps)));
  }

  /** The penalty with the move under way; exactly 0 if no rule is broken. */
  double penalty() {
    return (totals[STATED_FLOOR] | totals[DRIVE] | totals[MARGIN] | totals[DEFAULT_FLOOR]) == 0
        ? 0
        : cost * worth;
  }

  /** By kind, what all beams lack with the move under way, in units. The array is not a copy. */
  long[] totals() {
    return totals;
  }

  /** Whether the beam breaks a rule with the move under way. */
  boolean isShort(int beam) {
    int first = beam * KINDS;
    return (lack[first + STATED_FLOOR]
            | lack[first + DRIVE]
            | lack[first + MARGIN]
            | lack[first + DEFAULT_FLOOR])
        != 0;
  }

  void keep() {
    for (int index = 0; index < changed.size(); index++) {
      keptLack[changed.get(index)] = lack[changed.get(index)];
    }
    changed.clear();
    keptCost = cost;
  }

  void undo() {
    for (int index = 0; index < changed.size(); index++) {
      int rule = changed.get(index);
      totals[rule % KINDS] += keptLack[rule] - lack[rule];
      lack[rule] = keptLack[rule];
    }
    changed.clear();
    cost = keptCost;
  }

  /** Keeps all changes, and sums the penalty afresh. */
  void sumCosts() {
    cost = 0;
    for (int rule = 0; rule < lack.length; rule++) {
      cost += costOf(rule, lack[rule]);
    }
    keep();
  }

  /** Aims higher while capacities are coarse. All capacities must be set again afterwards. */
  void setCoarse(boolean coarse) {
    caution = coarse ? 1 + COARSE_MARGIN : 1;
  }

  /** Whether this capacity is at most a little above one of the beam's floors. */
  boolean isNear(int beam, double mbps) {
    return mbps < floors.mbps(beam) * (1 + DOUBT);
  }

  /**
   * Holds the capacity that a beam seems to have against its true one, and returns false if a floor
   * is missed unseen. All capacities must then be set again.
   *
   * <p>The target rises by the error, unless rounding has put a link on the wrong ModCod. That
   * error goes with the next change of interference, but a target above the conventional capacity
   * may never be met again.
   */
  boolean confirm(int beam, double seemingMbps, double trueMbps) {
    boolean wrongModCod = coupling.isExact(beam) && seemingMbps > trueMbps * (1 + ROUNDING);
    boolean confirmed = true;
    for (int kind : FLOORS) {
      int rule = beam * KINDS + kind;
      double lackMbps = StandardKpi.shortfallMbps(floorMbps(rule), trueMbps);
      if (lackMbps > 0 && lack[rule] == 0) {
        targetMbps[rule] =
            wrongModCod ? targetMbps[rule] : (seemingMbps + lackMbps) * (1 + ROUNDING);
        confirmed = false;
      }
    }
    return confirmed;
  }

  /**
   * Raises the weights of the rules that are broken, and lowers the others. Each weight thus stays
   * near the least that keeps its rule, and the search keeps its freedom to move.
   *
   * @param statedFirst whether the default floors should make way for the stated ones
   */
  public void adapt(double progress, boolean statedFirst) {
    if (adaptedAt < 0) {
      Arrays.fill(weights, statedFirst ? FIRST : LEAST);
      adaptedAt = progress;
    }
    double elapsed = Math.max(0, progress - adaptedAt);
    adaptedAt = progress;
    double half = progress > CLOSING ? 0 : scheduled(progress, HALF_GROWTH);
    double growth = scheduled(progress, GROWTH) * elapsed;
    double decay = StrictMath.exp(-scheduled(progress, DECAY) * elapsed);
    for (int rule = 0; rule < weights.length; rule++) {
      if (statedFirst && rule % KINDS == DEFAULT_FLOOR) {
        weights[rule] = MUTED;
      } else if (lack[rule] > 0) {
        double share =
            (double) lack[rule] / (targetMbps[rule] > 0 ? targetMbps[rule] * unitsPerMbps : UNITS);
        weights[rule] =
            Math.min(
                GREATEST * precedence[rule % KINDS],
                Math.max(LEAST, weights[rule]) * StrictMath.exp(growth * share / (share + half)));
      } else {
        weights[rule] = Math.max(LEAST, weights[rule] * decay);
      }
    }
    sumCosts();
  }

  /** The value at this progress, given those for the start and for the closing. */
  private static double scheduled(double progress, double[] ends) {
    return ends[0] * StrictMath.pow(ends[1] / ends[0], Math.min(1, progress / CLOSING));
  }

  /** Gives every rule the greatest weight, which it also has unless the weights adapt. */
  public void tighten() {
    Arrays.setAll(weights, rule -> GREATEST * precedence[rule % KINDS]);
    sumCosts();
  }
}
