package org.beamplan.optimizer.fast.internal;

import java.util.EnumMap;
import java.util.Map;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.beamplan.api.search.Evaluator;
import org.beamplan.api.search.Search;
import org.jspecify.annotations.Nullable;

/** One thread's Metropolis chain. */
final class MetropolisChain {
  private static final int MOVES_PER_ADJUSTMENT = 256;

  /** Where these six random bits are all 0, a move is scored in full, to teach its margin. */
  private static final int PROBE_BITS = 63 * MoveKind.TABLE_SIZE;

  private final Search search;
  private final Evaluator evaluator;
  private final RandomGenerator random;
  private final MoveGenerator generator;
  private final MoveKind[] kinds;

  /** The margin for each entry of {@link #kinds}. */
  private final EstimateMargin[] margins;

  private final TemperatureControl control;

  /** Null if the problem has no limit on a group. */
  private final @Nullable GroupPrices prices;

  MetropolisChain(Search search, MoveKind[] kinds, double heat) {
    this.search = search;
    evaluator = search.evaluator();
    random = search.random();
    generator = new MoveGenerator(search);
    this.kinds = kinds;
    control = new TemperatureControl(Cooling.of(search.space()), heat);
    prices = search.space().groups() == 0 ? null : new GroupPrices(search.space(), evaluator);
    Map<MoveKind, EstimateMargin> byKind = new EnumMap<>(MoveKind.class);
    margins =
        Stream.of(kinds)
            .map(kind -> byKind.computeIfAbsent(kind, first -> new EstimateMargin()))
            .toArray(EstimateMargin[]::new);
  }

  void run() {
    for (long moves = 1; search.nextMove(); moves++) {
      step();
      if (moves % MOVES_PER_ADJUSTMENT == 0) {
        adjust(moves, search.progress());
      }
    }
  }

  private void adjust(long moves, double progress) {
    double cells = (double) search.space().twtas() * search.space().chunks();
    control.adjust(progress, moves / progress / cells);
    search.adaptFloorPenalty();
    if (prices != null) {
      prices.adjust(progress);
    }
  }

  /** The lowest score to accept is drawn first, so that most moves can fail on their estimate. */
  private void step() {
    double current = evaluator.score();
    int bits = random.nextInt();
    int entry = bits & (MoveKind.TABLE_SIZE - 1);
    if (generator.make(kinds[entry])) {
      if (prices != null) {
        current += prices.charge(generator.twta(), generator.secondTwta(), control.temperature());
      }
      decide(current, bits, margins[entry]);
    }
    evaluator.undo();
  }

  /** Keeps the move under way if its score is not too far below the break-even score. */
  private void decide(double breakEven, int bits, EstimateMargin margin) {
    double estimate = evaluator.estimate();
    if (estimate == Evaluator.INFEASIBLE) {
      return;
    }
    double lowest = breakEven + control.allowance(bits >>> 20);
    boolean probe = (bits & PROBE_BITS) == 0;
    double score = margin.optimistic(estimate);
    if (probe || score >= lowest) {
      score = evaluator.score();
    }
    if (probe) {
      margin.learn(score - estimate, control.temperature());
    }
    if (score < breakEven) {
      control.worsening(breakEven - score, score >= lowest);
    }
    if (score >= lowest) {
      evaluator.keep();
      if (prices != null) {
        prices.kept(generator.twta(), generator.secondTwta());
      }
    }
  }
}
