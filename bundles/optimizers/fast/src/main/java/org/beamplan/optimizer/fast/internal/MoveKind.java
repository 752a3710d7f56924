package org.beamplan.optimizer.fast.internal;

import java.util.stream.Stream;
import org.beamplan.api.search.SearchSpace;

/** The kinds of move. */
enum MoveKind {
  /** A TWTA goes to another operating point, mostly a similar one. */
  RETUNE,

  /** A beam takes one chunk, from another beam or from the free ones. */
  TRANSFER,

  /** A beam frees one chunk, or all of a large surplus. */
  RELEASE,

  /** Two chunks of a TWTA exchange their holders. */
  SWAP,

  /** Two chunks exchange their holders in each TWTA of a {@link KempeChain}. */
  CHAIN,

  /** A block takes the chunk next to it. This kind and the later ones keep blocks whole. */
  EXTEND,

  /** A block frees its first or last chunk, or its beam all of a large surplus. */
  TRIM,

  /**
   * A block grows by a chunk, another block or a gap shrinks, and the blocks between move. In a
   * feed of one beam it would only fill the band.
   */
  PUSH,

  /** A block moves to any other place. */
  JUMP,

  /** A block exchanges places with another block or a gap. */
  EXCHANGE,

  /** Two neighbouring beams each move a block to the place of the other's. */
  CROSS;

  /** Whether the limit on blocks can bind. A beam has the most when it holds every other chunk. */
  static boolean blocksLimited(SearchSpace space) {
    return space.freedom().chunks() && space.maxBlocks() < (space.chunks() + 1) / 2;
  }

  /** Whether a TWTA has another operating point to go to. */
  static boolean retunes(SearchSpace space) {
    return space.freedom().points() && SimilarPoints.allowed(space).length > 1;
  }

  private boolean suits(SearchSpace space) {
    return switch (this) {
      case RETUNE -> retunes(space);
      case TRANSFER, RELEASE, SWAP, CHAIN ->
          space.freedom().chunks() && !(blocksLimited(space) && space.maxBlocks() == 1);
      case PUSH -> blocksLimited(space) && space.twtas() < space.beams();
      default -> blocksLimited(space);
    };
  }

  /**
   * The kinds that suit the problem; there may be none. Those that order the band are listed once
   * more at the end, since that order takes longest to find.
   */
  static MoveKind[] of(SearchSpace space) {
    return Stream.concat(Stream.of(values()), Stream.of(SWAP, CHAIN))
        .filter(kind -> kind.suits(space))
        .toArray(MoveKind[]::new);
  }
}
