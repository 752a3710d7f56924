package org.beamplan.optimizer.fast.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.beamplan.api.search.SearchSpace;

/** The kinds of move, with how often each is drawn. */
enum MoveKind {
  /** A beam takes one chunk, from another beam or from the unused ones. */
  TRANSFER(20),
  /** Two chunks of a TWTA exchange their holders. */
  SWAP(55),
  /** A beam frees one chunk. */
  RELEASE(12),
  /** Two neighbouring beams exchange chunks, each within its own TWTA. */
  CROSS(5),
  /** A TWTA goes to a similar operating point. */
  NUDGE(2),
  /** A TWTA goes to any operating point. */
  REDRAW(1);

  /** The length of a wheel. */
  static final int SPOKES = 256;

  private final int weight;

  MoveKind(int weight) {
    this.weight = weight;
  }

  private boolean possible(SearchSpace space) {
    return (this == NUDGE || this == REDRAW)
        ? space.freedom().points() && SimilarPoints.allowed(space).length > 1
        : space.freedom().chunks();
  }

  /** The possible moves, each as often as its weight asks; none if nothing can change. */
  static MoveKind[] wheel(SearchSpace space) {
    List<MoveKind> all = new ArrayList<>();
    for (MoveKind move : values()) {
      if (move.possible(space)) {
        all.addAll(Collections.nCopies(move.weight, move));
      }
    }
    return IntStream.range(0, all.isEmpty() ? 0 : SPOKES)
        .mapToObj(spoke -> all.get((2 * spoke + 1) * all.size() / (2 * SPOKES)))
        .toArray(MoveKind[]::new);
  }
}
