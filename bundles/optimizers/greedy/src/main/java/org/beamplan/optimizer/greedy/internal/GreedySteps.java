package org.beamplan.optimizer.greedy.internal;

import java.util.stream.IntStream;
import org.beamplan.api.search.Evaluator;
import org.beamplan.api.search.PlanView;
import org.beamplan.api.search.Search;
import org.beamplan.api.search.SearchSpace;

/** The greedy steps. Each tries all its candidates, keeps the best, and tells whether it gained. */
final class GreedySteps {
  private final SearchSpace space;
  private final Evaluator evaluator;
  private final StepChooser chooser;

  GreedySteps(Search search, StepChooser chooser) {
    this.space = search.space();
    this.evaluator = search.evaluator();
    this.chooser = chooser;
  }

  /** The beam takes one more chunk, a sibling's or a free one, or frees one of its own. */
  boolean resize(int beam) {
    int twta = space.twtaOf(beam);
    return chooser.takeBest(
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
    return chooser.takeBest(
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
    return chooser.takeBest(
        space.operatingPoints().size(),
        point -> point != evaluator.point(twta) && space.allowsPoint(point),
        point -> evaluator.setPoint(twta, point));
  }

  /** One of the beam's blocks moves to any other place, and what it passes moves the other way. */
  boolean moveBlock(int beam) {
    int twta = space.twtaOf(beam);
    int chunks = space.chunks();
    return chooser.takeBest(
        chunks * chunks,
        pair -> {
          int first = pair / chunks;
          int target = pair % chunks;
          return evaluator.holder(twta, first) == beam
              && (first == 0 || evaluator.holder(twta, first - 1) != beam)
              && target != first
              && target + width(twta, first) <= chunks;
        },
        pair -> {
          int first = pair / chunks;
          int target = pair % chunks;
          int end = Math.max(first, target) + width(twta, first);
          rotate(twta, Math.min(first, target), end, target - first);
        });
  }

  /** One of the beam's blocks grows by any other chunk, and the blocks between move by one. */
  boolean growBlock(int beam) {
    int twta = space.twtaOf(beam);
    return chooser.takeBest(
        space.chunks(),
        chunk -> evaluator.chunkCount(beam) > 0 && evaluator.holder(twta, chunk) != beam,
        chunk -> {
          int nearest =
              IntStream.range(0, space.chunks())
                  .filter(own -> evaluator.holder(twta, own) == beam)
                  .reduce(
                      (one, other) -> Math.abs(other - chunk) < Math.abs(one - chunk) ? other : one)
                  .orElseThrow();
          evaluator.assign(twta, chunk, beam);
          rotate(twta, Math.min(chunk, nearest), Math.max(chunk, nearest) + 1, nearest - chunk);
        });
  }

  /** The number of chunks of the block that begins at this chunk. */
  private int width(int twta, int first) {
    int end = first + 1;
    while (end < space.chunks() && evaluator.holder(twta, end) == evaluator.holder(twta, first)) {
      end++;
    }
    return end - first;
  }

  /** Moves the holders of a range of chunks up; those that leave the range come in at its start. */
  private void rotate(int twta, int from, int end, int distance) {
    int[] holders =
        IntStream.range(from, end).map(chunk -> evaluator.holder(twta, chunk)).toArray();
    for (int index = 0; index < holders.length; index++) {
      evaluator.assign(
          twta, from + Math.floorMod(index + distance, holders.length), holders[index]);
    }
  }
}
