package org.beamplan.optimizer.fast.internal;

import static org.beamplan.api.search.PlanView.NONE;

import org.beamplan.api.search.Evaluator;
import org.beamplan.api.search.Search;
import org.beamplan.api.search.SearchSpace;

/** Makes a random move of a given kind on the evaluator. */
final class MoveGenerator {
  /** A beam has a large surplus if its capacity is over so many times its demand. */
  private static final double LARGE_SURPLUS = 2;

  private final SearchSpace space;
  private final Evaluator plan;
  private final RandomPicks picks;
  private final ChunkMoves chunks;
  private final BlockMoves blocks;
  private final SimilarPoints points;

  private final MovedTwtas moved = new MovedTwtas();

  /** The first TWTA of the last move. */
  private int twta;

  MoveGenerator(Search search) {
    space = search.space();
    plan = search.evaluator();
    picks = new RandomPicks(search);
    chunks = new ChunkMoves(search, picks);
    blocks = new BlockMoves(search, picks);
    points = new SimilarPoints(space);
  }

  ChunkMoves chunkMoves() {
    return chunks;
  }

  /** From now on, many moves go to the beams that are short now, and to their neighbours. */
  void aimAtShortBeams() {
    picks.listShortBeams();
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
    int beam = picks.beam();
    twta = space.twtaOf(beam);
    moved.begin(twta);
    return switch (kind) {
      case TRANSFER -> chunks.transfer(twta, beam);
      case SWAP -> chunks.swapAny(twta, beam);
      case RELEASE -> (mayJump && shedSurplus(beam)) || chunks.release(twta, beam);
      case CROSS -> withNeighbour(kind, picks.holderOr(twta, beam));
      case CHAIN -> chunks.chain(moved, picks.holderOr(twta, beam));
      case EJECT, TAKE_OVER, CROSS_BLOCKS -> withNeighbour(kind, beam);
      case NUDGE -> setAnyOf(points.alike(plan.point(twta)));
      case REDRAW -> mayJump && setAnyOf(points.allowed);
      case RAISE -> step(1);
      case LOWER -> step(-1);
      case TRANSFER_AND_RAISE -> chunks.transfer(twta, beam) && step(1 + picks.below(2));
      case TRANSFER_AND_LOWER -> chunks.transfer(twta, beam) && step(-1 - picks.below(3));
      case RELEASE_AND_RAISE -> chunks.release(twta, beam) && step(1 + picks.below(3));
      case RELEASE_AND_LOWER -> chunks.release(twta, beam) && step(-1 - picks.below(2));
      case SWAP_AND_STEP -> chunks.swap(twta, beam) && step(picks.direction());
      case EXTEND -> blocks.extend(twta, beam);
      case TRIM -> (mayJump && shedSurplus(beam)) || blocks.trim(twta, beam);
      case PUSH -> blocks.push(twta, beam);
      case SLIDE -> blocks.slide(twta, beam);
      case JUMP -> blocks.jump(twta, beam);
      case EXCHANGE -> blocks.exchange(twta, beam);
      case REVERSE -> blocks.reverse(twta);
      case ROTATE -> blocks.rotate(twta);
      case EXTEND_AND_STEP -> blocks.extend(twta, beam) && stepEitherWay();
      case TRIM_AND_STEP -> blocks.trim(twta, beam) && stepEitherWay();
    };
  }

  private boolean withNeighbour(MoveKind kind, int beam) {
    int other = picks.neighbourOf(beam);
    if (other == NONE) {
      return false;
    }
    moved.add(space.twtaOf(other));
    return switch (kind) {
      case CROSS -> chunks.cross(twta, beam, other);
      case EJECT -> chunks.eject(twta, beam, other);
      case TAKE_OVER -> chunks.takeOver(twta, beam, other);
      default -> blocks.cross(twta, beam, other);
    };
  }

  /**
   * A beam with far more than its demand may be soaking up power that would oversupply the others
   * of its TWTA. Freeing one chunk then gains nothing, since SGM has levelled off for that beam. So
   * half of the time it frees all that it does not need, and the TWTA goes to any operating point.
   */
  private boolean shedSurplus(int beam) {
    double neededShare = space.demand().requestedMbps(beam) / plan.offeredMbps(beam);
    boolean sheds =
        neededShare < 1 / LARGE_SURPLUS
            && space.freedom().points()
            && picks.below(2) == 0
            && chunks.shrink(twta, beam, (int) Math.ceil(neededShare * plan.chunkCount(beam)));
    if (sheds) {
      setAnyOf(points.allowed);
    }
    return sheds;
  }

  private boolean setAnyOf(int[] choices) {
    return setPoint(choices[picks.below(choices.length)]);
  }

  private boolean step(int levels) {
    return setPoint(points.stronger(plan.point(twta), levels));
  }

  private boolean stepEitherWay() {
    return step(picks.direction() * (1 + picks.below(2)));
  }

  private boolean setPoint(int point) {
    boolean changes = point != plan.point(twta);
    plan.setPoint(twta, point);
    return changes;
  }
}
