package org.beamplan.optimizer.greedy.internal;

import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import org.beamplan.api.search.Evaluator;
import org.beamplan.api.search.Search;

/** Tries the candidates of a step within the budget, and keeps the best. */
final class StepChooser {
  /** A relative gain below this is rounding, and could send the search round in circles. */
  private static final double LEAST_GAIN = 1e-12;

  private final Search search;
  private final Evaluator evaluator;
  private boolean spent;

  StepChooser(Search search) {
    this.search = search;
    this.evaluator = search.evaluator();
  }

  /** The score that a move would give, or {@link Evaluator#INFEASIBLE} once the budget is spent. */
  double scoreOf(Runnable move) {
    spent = spent || !search.nextMove();
    if (spent) {
      return Evaluator.INFEASIBLE;
    }
    move.run();
    double score = evaluator.score();
    evaluator.undo();
    return score;
  }

  /** Makes the best of the numbered moves if it raises the score, and tells whether it did. */
  boolean takeBest(int candidates, IntPredicate possible, IntConsumer move) {
    double toBeat = evaluator.score() + LEAST_GAIN * Math.abs(evaluator.score());
    int best = -1;
    for (int index = 0; index < candidates && !spent; index++) {
      int candidate = index;
      double score =
          possible.test(candidate) ? scoreOf(() -> move.accept(candidate)) : Evaluator.INFEASIBLE;
      if (score > toBeat) {
        toBeat = score;
        best = candidate;
      }
    }
    if (best >= 0) {
      // Making it again counts as a move, but it is made even if the budget is spent.
      spent = spent || !search.nextMove();
      move.accept(best);
      evaluator.keep();
    }
    return best >= 0;
  }
}
