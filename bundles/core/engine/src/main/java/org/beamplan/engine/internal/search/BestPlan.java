package org.beamplan.engine.internal.search;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import org.beamplan.api.search.Evaluator;
import org.beamplan.api.search.Plan;
import org.beamplan.api.search.PlanView;
import org.beamplan.engine.internal.incremental.IncrementalEvaluator;

/**
 * The best plan of one thread: that which lacks least of its floors and safeguards, and among those
 * the one with the highest score. An improvement copies only the TWTAs that changed since the last
 * one.
 */
final class BestPlan {
  /** Sorts the better plans last. */
  static final Comparator<BestPlan> ORDER =
      Comparator.comparing(BestPlan::lack, (one, other) -> Arrays.compare(other, one))
          .thenComparingDouble(BestPlan::score);

  private final int[] points;
  private final int[][] holders;

  /** The TWTAs at which the evaluator's plan may differ from this one. */
  final BitSet stale;

  /** Only the owning thread writes these three. The score is without the floors' penalty. */
  private final long[] lack;

  private volatile double score = Evaluator.INFEASIBLE;
  private double penalisedScore = Evaluator.INFEASIBLE;

  /** It holds the start, but loses to any plan. */
  BestPlan(Plan start, int kindsOfLack) {
    lack = new long[kindsOfLack];
    Arrays.fill(lack, Long.MAX_VALUE);
    points = new int[start.twtas()];
    holders = new int[start.twtas()][start.chunks()];
    stale = new BitSet(points.length);
    stale.set(0, points.length);
    copy(start);
  }

  /** Whether a plan with these figures is better than this one. */
  boolean losesTo(long[] otherLack, double otherScore) {
    int order = Arrays.compare(otherLack, lack);
    return order < 0 || (order == 0 && otherScore > score);
  }

  /** Takes the evaluator's plan. */
  synchronized void take(IncrementalEvaluator evaluator) {
    copy(evaluator);
    System.arraycopy(evaluator.lack(), 0, lack, 0, lack.length);
    score = evaluator.unpenalisedScore();
    penalisedScore = evaluator.score();
  }

  /** Takes another thread's best if it is better. */
  void merge(BestPlan other) {
    if (losesTo(other.lack, other.score)) {
      replace(other.plan(), other.lack, other.score, other.penalisedScore);
    }
  }

  /** Takes a plan that the evaluator does not hold. */
  synchronized void replace(Plan plan, long[] newLack, double newScore, double newPenalised) {
    stale.set(0, points.length);
    copy(plan);
    stale.set(0, points.length);
    System.arraycopy(newLack, 0, lack, 0, lack.length);
    score = newScore;
    penalisedScore = newPenalised;
  }

  /** The score as the evaluator gave it, with the floors' penalty. */
  double penalisedScore() {
    return penalisedScore;
  }

  private void copy(PlanView from) {
    for (int twta = stale.nextSetBit(0); twta >= 0; twta = stale.nextSetBit(twta + 1)) {
      points[twta] = from.point(twta);
      for (int chunk = 0; chunk < holders[twta].length; chunk++) {
        holders[twta][chunk] = from.holder(twta, chunk);
      }
    }
    stale.clear();
  }

  synchronized long[] lack() {
    return lack.clone();
  }

  double score() {
    return score;
  }

  synchronized Plan plan() {
    return new Plan(points, holders);
  }
}
