package org.beamplan.optimizer.fast.internal;

import java.util.EnumMap;
import java.util.Map;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.beamplan.api.search.Evaluator;
import org.beamplan.api.search.Search;

/** One thread's Metropolis chain. */
final class MetropolisChain {
  private static final int MOVES_PER_ADJUSTMENT = 256;

  /** One move in 64 is scored whatever its estimate, to teach the screen. */
  private static final int PROBE_BITS = 63 * MoveKind.SPOKES;

  private final Search search;
  private final Evaluator evaluator;
  private final RandomGenerator random;
  private final MoveGenerator generator;
  private final MoveKind[] wheel;
  private final EstimateMargin[] margins;
  private final TemperatureControl control;

  MetropolisChain(Search search, MoveKind[] wheel, double heat) {
    this.search = search;
    evaluator = search.evaluator();
    random = search.random();
    generator = new MoveGenerator(search);
    this.wheel = wheel;
    control = new TemperatureControl(heat);
    Map<MoveKind, EstimateMargin> byKind = new EnumMap<>(MoveKind.class);
    margins =
        Stream.of(wheel)
            .map(move -> byKind.computeIfAbsent(move, kind -> new EstimateMargin()))
            .toArray(EstimateMargin[]::new);
  }

  void run() {
    double cells = (double) search.space().twtas() * search.space().chunks();
    for (long moves = 1; search.nextMove(); moves++) {
      step();
      if (moves % MOVES_PER_ADJUSTMENT == 0) {
        double progress = search.progress();
        control.adjust(progress, moves / progress / cells);
        search.adaptFloorPenalty();
      }
    }
  }

  /** The lowest score to accept is drawn first, so that most moves can fail on their estimate. */
  private void step() {
    double current = evaluator.score();
    int bits = random.nextInt();
    int spoke = bits & (MoveKind.SPOKES - 1);
    double floor = current + control.allowance(bits >>> 20);
    double estimate = generator.make(wheel[spoke]) ? evaluator.estimate() : Evaluator.INFEASIBLE;
    if (estimate != Evaluator.INFEASIBLE) {
      boolean probe = (bits & PROBE_BITS) == 0;
      double score = margins[spoke].hope(estimate);
      if (probe || score >= floor) {
        score = evaluator.score();
      }
      if (probe) {
        margins[spoke].learn(score - estimate, control.temperature());
      }
      if (score < current) {
        control.worsening(current - score, score >= floor);
      }
      if (score >= floor) {
        evaluator.keep();
      }
    }
    evaluator.undo();
  }
}
