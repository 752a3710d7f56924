package org.beamplan.engine.internal.search;

import java.util.BitSet;
import org.beamplan.api.search.Evaluator;
import org.beamplan.api.search.Plan;
import org.beamplan.api.search.PlanView;

/** The best plan of one thread. An improvement copies only the TWTAs changed since the last. */
final class BestPlan {
  private final int[] points;
  private final int[][] holders;
  private final BitSet stale;
  private volatile double score = Evaluator.INFEASIBLE;

  BestPlan(Plan start) {
    points = new int[start.twtas()];
    holders = new int[start.twtas()][start.chunks()];
    stale = new BitSet(points.length);
    stale.set(0, points.length);
    copy(start);
  }

  /** The evaluator's plan may now differ from the best at this TWTA. */
  void touch(int twta) {
    stale.set(twta);
  }

  /** Takes the evaluator's plan if it is better. */
  void offer(PlanView current, double currentScore) {
    if (currentScore > score) {
      synchronized (this) {
        copy(current);
        score = currentScore;
      }
    }
  }

  /** Takes another thread's best if it is better. */
  void merge(BestPlan other) {
    if (other.score > score) {
      stale.set(0, points.length);
      offer(other.plan(), other.score);
      stale.set(0, points.length);
    }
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

  double score() {
    return score;
  }

  synchronized Plan plan() {
    return new Plan(points, holders);
  }
}
