package org.beamplan.optimizer.fast.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.beamplan.api.search.SearchSpace;

/**
 * The kinds of move. Each has two weights, which say how often it is drawn: one for TWTAs that
 * beams share, and one for a payload that feeds each beam from a pool of power.
 */
enum MoveKind {
  /** A beam takes one chunk, from another beam or from the free ones. */
  TRANSFER(Unit.CHUNK, false, 20, 6),
  /** Two chunks of a TWTA exchange their holders. */
  SWAP(Unit.CHUNK, false, 55, 45),
  /** A beam frees one chunk, or all of a large surplus. */
  RELEASE(Unit.CHUNK, false, 12, 3),
  /** Two neighbouring beams exchange chunks, each within its own TWTA. */
  CROSS(Unit.CHUNK, false, 20, 12),
  /** A beam takes a chunk, and the neighbour that holds it moves to another one. */
  EJECT(Unit.CHUNK, false, 15, 0),
  /** Two chunks exchange their holders in each TWTA of a {@link KempeChain}. */
  CHAIN(Unit.CHUNK, false, 25, 0),
  /** A TWTA goes to a similar operating point. */
  NUDGE(Unit.NONE, true, 3, 0),
  /** A TWTA goes to any operating point. */
  REDRAW(Unit.NONE, true, 1, 1),
  /** A beam takes a chunk that a neighbouring beam frees. */
  TAKE_OVER(Unit.CHUNK, false, 0, 2),
  /** A beam's power rises by one level. */
  RAISE(Unit.NONE, true, 0, 4),
  /** A beam's power falls by one level. */
  LOWER(Unit.NONE, true, 0, 3),
  /** A beam takes a chunk, and its power rises by one or two levels. */
  TRANSFER_AND_RAISE(Unit.CHUNK, true, 0, 3),
  /** A beam takes a chunk, and its power falls by up to three levels. */
  TRANSFER_AND_LOWER(Unit.CHUNK, true, 0, 4),
  /** A beam frees a chunk, and its power rises by up to three levels. */
  RELEASE_AND_RAISE(Unit.CHUNK, true, 0, 3),
  /** A beam frees a chunk, and its power falls by one or two levels. */
  RELEASE_AND_LOWER(Unit.CHUNK, true, 0, 2),
  /** A beam trades one chunk for another, and its power changes by one level. */
  SWAP_AND_STEP(Unit.CHUNK, true, 0, 6),
  /** A block takes the chunk next to it. */
  EXTEND(Unit.BLOCK, false, 15, 10),
  /** A block frees its first or last chunk, or its beam all of a large surplus. */
  TRIM(Unit.BLOCK, false, 10, 6),
  /** A block grows by a chunk, another block or a gap shrinks, and the blocks between move. */
  PUSH(Unit.BLOCK, false, 18, 0),
  /** A block moves by one chunk, and pushes the blocks before it into the next gap. */
  SLIDE(Unit.BLOCK, false, 4, 15),
  /** A block moves to any other place. */
  JUMP(Unit.BLOCK, false, 20, 30),
  /** A block exchanges places with another block or a gap. */
  EXCHANGE(Unit.BLOCK, false, 15, 0),
  /** A series of blocks and gaps takes the opposite order. */
  REVERSE(Unit.BLOCK, false, 8, 0),
  /** The first blocks of a TWTA move behind the last ones. */
  ROTATE(Unit.BLOCK, false, 2, 0),
  /** Two neighbouring beams each move a block to the place of the other's. */
  CROSS_BLOCKS(Unit.BLOCK, false, 2, 15),
  /** A block takes the chunk next to it, and the power changes by one or two levels. */
  EXTEND_AND_STEP(Unit.BLOCK, true, 0, 10),
  /** A block frees its first or last chunk, and the power changes by one or two levels. */
  TRIM_AND_STEP(Unit.BLOCK, true, 0, 6);

  /** What a move rearranges in the band. */
  private enum Unit {
    NONE,
    CHUNK,
    BLOCK
  }

  /** The length of the table from which moves are drawn; a power of two. */
  static final int TABLE_SIZE = 256;

  private final Unit unit;
  private final boolean changesPoint;
  private final int sharedWeight;
  private final int pooledWeight;

  MoveKind(Unit unit, boolean changesPoint, int sharedWeight, int pooledWeight) {
    this.unit = unit;
    this.changesPoint = changesPoint;
    this.sharedWeight = sharedWeight;
    this.pooledWeight = pooledWeight;
  }

  /** Whether the limit on blocks can bind. A beam has the most when it holds every other chunk. */
  static boolean blocksLimited(SearchSpace space) {
    return space.freedom().chunks() && space.maxBlocks() < (space.chunks() + 1) / 2;
  }

  /** Whether each beam has a feed of its own, and shares only what its groups limit. */
  static boolean pooledFeeds(SearchSpace space) {
    return space.twtas() == space.beams() && space.groups() > 0;
  }

  private boolean suits(SearchSpace space) {
    if (changesPoint && !(space.freedom().points() && SimilarPoints.allowed(space).length > 1)) {
      return false;
    }
    return switch (unit) {
      case NONE -> true;
      case CHUNK -> space.freedom().chunks() && !(blocksLimited(space) && space.maxBlocks() == 1);
      case BLOCK -> blocksLimited(space);
    };
  }

  /** The moves that suit the problem, each as often as its weight asks. Empty if there is none. */
  static MoveKind[] table(SearchSpace space) {
    boolean pooled = pooledFeeds(space);
    List<MoveKind> all = new ArrayList<>();
    for (MoveKind kind : values()) {
      if (kind.suits(space)) {
        all.addAll(Collections.nCopies(pooled ? kind.pooledWeight : kind.sharedWeight, kind));
      }
    }
    return IntStream.range(0, all.isEmpty() ? 0 : TABLE_SIZE)
        .mapToObj(entry -> all.get((2 * entry + 1) * all.size() / (2 * TABLE_SIZE)))
        .toArray(MoveKind[]::new);
  }
}
