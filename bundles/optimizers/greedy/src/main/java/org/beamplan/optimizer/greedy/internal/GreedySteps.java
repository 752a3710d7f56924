package org.beamplan.optimizer.greedy.internal;

import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import org.beamplan.api.search.Evaluator;
import org.beamplan.api.search.PlanView;
import org.beamplan.api.search.Search;
import org.beamplan.api.search.SearchSpace;

/** The greedy steps. Each tries all its candidates, keeps the best, and tells whether it gained. */
final class GreedySteps {
  /** A relative gain below this is rounding, and could send the search round in circles. */
  private static final double LEAST_GAIN = 1e-12;

  private final Search search;
  private final SearchSpace space;
  private final Evaluator evaluator;
  private boolean spent;

  GreedySteps(Search search) {
    this.search = search;
    this.space = search.space();
    this.evaluator = search.evaluator();
  }

  /** The beam takes one more chunk, a sibling's or a free one, or frees one of its own. */
  boolean resize(int beam) {
    int twta = space.twtaOf(beam);
    return takeBest(
        space.chunks(),
        chunk -> {
          int holder = evaluator.holder(twta, chunk);
          return (holder == PlanView.NONE || evaluator.chunkCount(holder) > space.minChunks(holder))
              && (holder == beam || evaluator.chunkCount(beam) < space.maxChunks(beam));
        },
        chunk ->
            evaluator.assign(
                twta, chunk, evaluator.holder(twta, chunk) == beam ? PlanView.NONE : beam));
  }

  /** The beam trades one of its chunks for a sibling's or a free one. */
  boolean relocate(int beam) {
    int twta = space.twtaOf(beam);
    int chunks = space.chunks();
    return takeBest(
        chunks * chunks,
        pair ->
            evaluator.holder(twta, pair / chunks) == beam
                && evaluator.holder(twta, pair % chunks) != beam,
        pair -> {
          evaluator.assign(twta, pair / chunks, evaluator.holder(twta, pair % chunks));
          evaluator.assign(twta, pair % chunks, beam);
        });
  }

  /** The TWTA goes to any other operating point. */
  boolean retune(int twta) {
    return takeBest(
        space.operatingPoints().size(),
        point -> point != evaluator.point(twta) && space.allowsPoint(point),
        point -> evaluator.setPoint(twta, point));
  }

  private boolean takeBest(int candidates, IntPredicate possible, IntConsumer move) {
    double toBeat = evaluator.score() + LEAST_GAIN * Math.abs(evaluator.score());
    int best = -1;
    for (int candidate = 0; candidate < candidates && !spent; candidate++) {
      if (!possible.test(candidate)) {
        continue;
      }
      if (!search.nextMove()) {
        spent = true;
        break;
      }
      move.accept(candidate);
      double score = evaluator.score();
      evaluator.undo();
      if (score > toBeat) {
        toBeat = score;
        best = candidate;
      }
    }
    if (best >= 0) {
      // Making it again is a move too, but a gain that was found is never thrown away.
      spent = spent || !search.nextMove();
      move.accept(best);
      evaluator.keep();
    }
    return best >= 0;
  }
}
