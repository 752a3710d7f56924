package org.beamplan.optimizer.fast.internal;

import org.beamplan.api.search.Search;
import org.jspecify.annotations.NullMarked;

/** Lends the moves of {@code fast} to another optimizer. */
@NullMarked
public final class FastMoves {
  private final Search search;
  private final MoveKind[] kinds;
  private final MoveGenerator generator;

  /** The moves that suit this search. */
  public FastMoves(Search search) {
    this.search = search;
    kinds = MoveKind.of(search.space());
    generator = new MoveGenerator(search, new RandomPicks(search));
  }

  /** Whether the problem has any move. */
  public boolean any() {
    return kinds.length > 0;
  }

  /** Makes a random move on the evaluator. Returns false if it found none. */
  public boolean make() {
    return generator.make(kinds[search.random().nextInt(kinds.length)], true);
  }

  /** The number of TWTAs in the last move. */
  public int twtaCount() {
    return generator.moved().size();
  }

  /** One of them. */
  public int twta(int index) {
    return generator.moved().get(index);
  }
}
