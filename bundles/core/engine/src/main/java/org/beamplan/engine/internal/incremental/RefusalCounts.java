package org.beamplan.engine.internal.incremental;

import org.beamplan.api.search.GroupLimit;
import org.jspecify.annotations.Nullable;

/** Counts the scored moves of one kind, and finds the rule that refused most of them. */
public final class RefusalCounts {
  private long moves;
  private long refused;

  /** The leading rule and its lead, as in Boyer and Moore's majority vote. It needs no memory. */
  private @Nullable Object rule;

  private long lead;

  /** Notes a move, with the result of {@link PendingMove#brokenRule}. */
  void count(@Nullable Object broken) {
    moves++;
    if (broken != null) {
      refused++;
      vote(broken, 1);
    }
  }

  /** Adds the counts of another thread. */
  public void add(RefusalCounts other) {
    moves += other.moves;
    refused += other.refused;
    if (other.rule != null) {
      vote(other.rule, other.lead);
    }
  }

  private void vote(Object broken, long votes) {
    // All groups count as one rule, and so do all objections, whose texts may differ each time.
    boolean same =
        rule != null
            && (broken instanceof MoveRule
                ? broken.equals(rule)
                : broken.getClass().isInstance(rule));
    lead += same ? votes : -votes;
    if (lead < 0 || rule == null) {
      rule = broken;
      lead = Math.abs(lead);
    }
  }

  /** The number of moves. */
  public long moves() {
    return moves;
  }

  /** How many of them were refused. */
  public long refused() {
    return refused;
  }

  /** The leading rule, as a phrase that follows "by". */
  public String rule() {
    if (rule instanceof MoveRule own) {
      return own.words;
    }
    return rule instanceof GroupLimit group
        ? "the limit of " + group.name()
        : "the payload's rule \"" + rule + "\"";
  }
}
