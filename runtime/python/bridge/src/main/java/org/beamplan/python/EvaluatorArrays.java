package org.beamplan.python;

import java.util.Arrays;
import java.util.function.IntConsumer;
import org.beamplan.api.search.Evaluator;
import org.beamplan.api.search.Plan;
import org.beamplan.api.search.PlanView;
import org.beamplan.api.search.Search;
import org.beamplan.api.search.SearchSpace;
import org.jspecify.annotations.Nullable;

/**
 * An evaluator's calls for whole arrays. A plan is one row: the points by TWTA, and then the
 * holders by TWTA and chunk. A change is three numbers: TWTA, chunk and beam, or TWTA, {@link
 * #POINT} and point.
 *
 * @param search if there is one, each entry of a batch counts against its budget
 */
public record EvaluatorArrays(Evaluator evaluator, SearchSpace space, @Nullable Search search) {
  /** In place of a chunk, it marks a change of the operating point. */
  public static final int POINT = -2;

  /** The capacity of each beam. */
  public double[] offeredMbps() {
    double[] offered = new double[space.beams()];
    Arrays.setAll(offered, evaluator::offeredMbps);
    return offered;
  }

  /** The plan as a row. */
  public int[] row(PlanView plan) {
    int[] row = new int[rowLength()];
    for (int twta = 0; twta < space.twtas(); twta++) {
      row[twta] = plan.point(twta);
      for (int chunk = 0; chunk < space.chunks(); chunk++) {
        row[firstHolder(twta) + chunk] = plan.holder(twta, chunk);
      }
    }
    return row;
  }

  /** The plan that is the row with this index, among rows that follow each other in one array. */
  public Plan plan(int[] rows, int index) {
    int start = index * rowLength();
    int[][] holders = new int[space.twtas()][];
    Arrays.setAll(
        holders,
        twta -> Arrays.copyOfRange(rows, start + firstHolder(twta), start + firstHolder(twta + 1)));
    return new Plan(Arrays.copyOfRange(rows, start, start + space.twtas()), holders);
  }

  private int firstHolder(int twta) {
    return space.twtas() + twta * space.chunks();
  }

  private int rowLength() {
    return firstHolder(space.twtas());
  }

  /** The score of each plan. */
  public double[] scorePlans(int[] rows) {
    return scoreEach(rows.length / rowLength(), index -> evaluator.load(plan(rows, index)));
  }

  /** The score after each move. Move k is the changes from {@code starts[k]} to the next start. */
  public double[] scoreMoves(int[] changes, int[] starts) {
    return scoreEach(starts.length - 1, move -> apply(changes, starts[move], starts[move + 1]));
  }

  private void apply(int[] changes, int from, int to) {
    for (int at = 3 * from; at < 3 * to; at += 3) {
      if (changes[at + 1] == POINT) {
        evaluator.setPoint(changes[at], changes[at + 2]);
      } else {
        evaluator.assign(changes[at], changes[at + 1], changes[at + 2]);
      }
    }
  }

  /** Entries beyond the budget are not tried, and count as infeasible. */
  private double[] scoreEach(int count, IntConsumer change) {
    double[] scores = new double[count];
    Arrays.fill(scores, Evaluator.INFEASIBLE);
    for (int index = 0; index < count && (search == null || search.nextMove()); index++) {
      try {
        change.accept(index);
        scores[index] = evaluator.score();
      } finally {
        evaluator.undo();
      }
    }
    return scores;
  }
}
