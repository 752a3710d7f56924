package org.beamplan.optimizer.fast.internal;

import org.beamplan.api.search.Evaluator;
import org.beamplan.api.search.PlanView;
import org.beamplan.api.search.Search;
import org.beamplan.api.search.SearchSpace;

/** Makes a random move of a given kind on the evaluator. */
final class MoveGenerator {
  /**
   * The percentage of the moves that also retune when they change a beam's number of chunks: where
   * beams share a TWTA, and where each has a feed of its own.
   */
  private static final int RETUNED = 30;

  private static final int RETUNED_FEEDS = 75;

  /** A TWTA goes to one of so many similar points, but in this percentage of its moves to any. */
  private static final int SIMILAR = 8;

  private static final int DISTANT = 5;

  private final SearchSpace space;
  private final Evaluator plan;
  private final RandomPicks picks;
  private final ChunkMoves chunks;
  private final BlockMoves blocks;
  private final SimilarPoints points;
  private final MovedTwtas moved = new MovedTwtas();
  private final int retuned;

  /** The first TWTA of the last move. */
  private int twta;

  /** The percentage of distant points in the move under way. */
  private int distant;

  MoveGenerator(Search search, RandomPicks picks) {
    this.picks = picks;
    space = search.space();
    plan = search.evaluator();
    chunks = new ChunkMoves(search, picks);
    blocks = new BlockMoves(search, picks);
    points = new SimilarPoints(space);
    retuned =
        !MoveKind.retunes(space) ? 0 : space.twtas() == space.beams() ? RETUNED_FEEDS : RETUNED;
  }

  /** The TWTAs of the last move. */
  MovedTwtas moved() {
    return moved;
  }

  /**
   * Returns false if it found no such move. The caller must then still undo what it began.
   *
   * @param mayJump whether a TWTA may go to a distant operating point
   */
  boolean make(MoveKind kind, boolean mayJump) {
    distant = mayJump ? DISTANT : 0;
    int beam = picks.beam();
    twta = space.twtaOf(beam);
    moved.begin(twta);
    return switch (kind) {
      case RETUNE -> retune(SIMILAR);
      case TRANSFER -> chunks.transfer(twta, beam) && perhapsRetune();
      case RELEASE -> shedSurplus(beam) || (chunks.release(twta, beam) && perhapsRetune());
      case SWAP -> chunks.swap(twta, picks.holderOr(twta, beam));
      case CHAIN -> chunks.chain(moved, picks.holderOr(twta, beam));
      case EXTEND -> blocks.extend(twta, beam) && perhapsRetune();
      case TRIM -> shedSurplus(beam) || (blocks.trim(twta, beam) && perhapsRetune());
      case PUSH -> blocks.push(twta, beam);
      case JUMP -> blocks.jump(twta, beam);
      case EXCHANGE -> blocks.exchange(twta, beam);
      case CROSS -> cross(beam, picks.neighbourOf(beam));
    };
  }

  private boolean cross(int beam, int other) {
    if (other == PlanView.NONE) {
      return false;
    }
    moved.add(space.twtaOf(other));
    return blocks.cross(twta, beam, other);
  }

  /**
   * A beam with over twice its demand may be soaking up power that would oversupply the others of
   * its TWTA. Freeing one chunk then gains nothing, since SGM has levelled off for that beam. So
   * half of the time it frees all that it does not need, and the TWTA goes to any operating point.
   * Without floors that does more harm than good.
   */
  private boolean shedSurplus(int beam) {
    double neededShare = space.demand().requestedMbps(beam) / plan.offeredMbps(beam);
    return neededShare < 0.5
        && space.hasFloors()
        && retuned > 0
        && picks.below(2) == 0
        && chunks.shrink(twta, beam, (int) Math.ceil(neededShare * plan.chunkCount(beam)))
        && retune(Integer.MAX_VALUE);
  }

  /** A beam's chunks share its TWTA's power, so a change in their number may call for another. */
  private boolean perhapsRetune() {
    return picks.below(100) >= retuned || retune(SIMILAR);
  }

  private boolean retune(int choices) {
    int[] others = points.nearestFirst(plan.point(twta));
    int among = picks.below(100) < distant ? others.length : Math.min(choices, others.length);
    plan.setPoint(twta, others[picks.below(among)]);
    return true;
  }
}
