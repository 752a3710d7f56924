package org.beamplan.engine.internal.design;

import java.util.List;
import java.util.stream.IntStream;
import org.beamplan.api.kpi.TerminalOutcome;
import org.beamplan.engine.internal.ResolvedRequest;
import org.beamplan.engine.internal.plain.Delivery;
import org.beamplan.run.SavedPlan;

/**
 * One slot of a design that moves terminals: its plan so far, and what its asking terminals must
 * keep. The arrays are by a terminal's rank among those that ask.
 */
final class SlotPromise {
  /** Figures that differ by less than this share are equal but for rounding. */
  static final double ROUNDING = 1e-11;

  final String slot;
  final boolean chosen;
  final double[] leastMbps;
  final double[] leastMarginDb;
  SavedPlan plan;

  /** The promise that follows from what this plan delivers before any terminal moves. */
  SlotPromise(ResolvedRequest before, boolean chosen, double leastShare) {
    this.chosen = chosen;
    slot = before.snapshot().slot().name();
    plan = before.request().plan().orElseThrow();
    List<TerminalOutcome> asking = asking(before.delivery());
    leastMbps =
        asking.stream()
            .mapToDouble(each -> leastShare * each.carriedMbps() * (1 - ROUNDING))
            .toArray();
    leastMarginDb =
        asking.stream()
            .mapToDouble(each -> Math.min(each.marginDb(), each.requiredMarginDb()))
            .toArray();
  }

  static List<TerminalOutcome> asking(Delivery delivery) {
    return delivery.terminals().stream().filter(each -> each.requestedMbps() > 0).toList();
  }

  /** Whether the terminal with this rank keeps its promise. */
  boolean isKept(int rank, double carriedMbps, double marginDb) {
    return carriedMbps >= leastMbps[rank] && !TerminalOutcome.isLow(marginDb, leastMarginDb[rank]);
  }

  /** Whether all do. */
  boolean isKept(Delivery delivery) {
    List<TerminalOutcome> asking = asking(delivery);
    return IntStream.range(0, asking.size())
        .allMatch(
            rank -> isKept(rank, asking.get(rank).carriedMbps(), asking.get(rank).marginDb()));
  }
}
