package org.beamplan.engine.internal.incremental;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Counts the scored moves of one kind, and how many of them each rule refused. */
public final class RefusalCounts {
  private final long[] refused = new long[MoveRule.values().length];

  /** By rule, how its first refusal is worded. */
  private final String[] words = new String[refused.length];

  private long moves;

  /** Notes a move, and the rule that it breaks, if any. */
  @SuppressWarnings("EnumOrdinal") // This runs at every move, and must not allocate.
  void count(PendingMove move, @Nullable MoveRule broken) {
    moves++;
    if (broken != null && refused[broken.ordinal()]++ == 0) {
      words[broken.ordinal()] = move.describe(broken);
    }
  }

  /** Adds the counts of another thread. */
  public void add(RefusalCounts other) {
    moves += other.moves;
    Arrays.setAll(words, rule -> refused[rule] > 0 ? words[rule] : other.words[rule]);
    Arrays.setAll(refused, rule -> refused[rule] + other.refused[rule]);
  }

  /** The number of moves. */
  public long moves() {
    return moves;
  }

  /** How many of them were refused. */
  public long refused() {
    return Arrays.stream(refused).sum();
  }

  /**
   * The rule that refused most, in words that can follow "by". Some move must have been refused.
   */
  public String rule() {
    return words[
        IntStream.range(0, refused.length)
            .reduce((one, next) -> refused[next] > refused[one] ? next : one)
            .orElseThrow()];
  }
}
