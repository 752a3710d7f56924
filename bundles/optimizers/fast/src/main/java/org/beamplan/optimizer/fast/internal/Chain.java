package org.beamplan.optimizer.fast.internal;

import java.util.EnumMap;
import java.util.Map;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.beamplan.api.search.Evaluator;
import org.beamplan.api.search.Search;

/** One thread's Metropolis chain. */
final class Chain {
  private static final int MOVES_PER_ADJUSTMENT = 256;

  /** One move in 64 is scored whatever its estimate, to teach the screen. */
  private static final int PROBE_BITS = 63 * Move.SPOKES;

  private final Search search;
  private final Evaluator evaluator;
  private final RandomGenerator random;
  private final Mover mover;
  private final Move[] wheel;
  private final Screen[] screens;
  private final Thermostat thermostat;

  Chain(Search search, Move[] wheel, double heat) {
    this.search = search;
    evaluator = search.evaluator();
    random = search.random();
    mover = new Mover(search);
    this.wheel = wheel;
    thermostat = new Thermostat(heat);
    Map<Move, Screen> byKind = new EnumMap<>(Move.class);
    screens =
        Stream.of(wheel)
            .map(move -> byKind.computeIfAbsent(move, kind -> new Screen()))
            .toArray(Screen[]::new);
  }

  void run() {
    double cells = (double) search.space().twtas() * search.space().chunks();
    for (long moves = 1; search.nextMove(); moves++) {
      step();
      if (moves % MOVES_PER_ADJUSTMENT == 0) {
        double progress = search.progress();
        thermostat.adjust(progress, moves / progress / cells);
      }
    }
  }

  /** The lowest score to accept is drawn first, so that most moves can fail on their estimate. */
  private void step() {
    double current = evaluator.score();
    int bits = random.nextInt();
    int spoke = bits & (Move.SPOKES - 1);
    double floor = current + thermostat.allowance(bits >>> 20);
    double estimate = mover.make(wheel[spoke]) ? evaluator.estimate() : Evaluator.INFEASIBLE;
    if (estimate != Evaluator.INFEASIBLE) {
      boolean probe = (bits & PROBE_BITS) == 0;
      double score = screens[spoke].hope(estimate);
      if (probe || score >= floor) {
        score = evaluator.score();
      }
      if (probe) {
        screens[spoke].learn(score - estimate, thermostat.temperature());
      }
      if (score < current) {
        thermostat.worsening(current - score, score >= floor);
      }
      if (score >= floor) {
        evaluator.keep();
      }
    }
    evaluator.undo();
  }
}
