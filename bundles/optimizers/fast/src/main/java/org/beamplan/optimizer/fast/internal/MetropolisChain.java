package org.beamplan.optimizer.fast.internal;

import java.util.EnumMap;
import java.util.Map;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.beamplan.api.search.Evaluator;
import org.beamplan.api.search.Plan;
import org.beamplan.api.search.Search;
import org.jspecify.annotations.Nullable;

/** One thread's Metropolis chain. */
final class MetropolisChain {
  private static final int MOVES_PER_ADJUSTMENT = 256;

  /** Where these six random bits are all 0, a move is scored in full, to teach its margin. */
  private static final int PROBE_BITS = 63 * MoveKind.TABLE_SIZE;

  /** What cooling down gains, for each beam and unit of temperature. */
  private static final double THERMAL_LOSS = 0.6;

  private final Search search;
  private final Evaluator evaluator;
  private final RandomGenerator random;
  private final MoveGenerator generator;
  private final MoveKind[] kinds;

  /** The margin for each entry of {@link #kinds}. */
  private final EstimateMargin[] margins;

  private final TemperatureControl control;
  private final ChangeExchange exchange;

  /** Null if the problem has no limit on a group. */
  private final @Nullable GroupPrices prices;

  /** The chunks of all TWTAs that it moves. */
  private final int cells;

  private final double coarseUntil;
  private long moves;

  /** Of the scores in the present stage, where later ones have more weight. */
  private double scoreSum;

  private double weightSum;
  private double weight;

  /** A chain that moves only these TWTAs, under the coarse model up to the given progress. */
  MetropolisChain(Search search, MoveKind[] kinds, int[] twtas, double coarseUntil) {
    this.coarseUntil = coarseUntil;
    this.search = search;
    evaluator = search.evaluator();
    random = search.random();
    generator = new MoveGenerator(search, twtas);
    exchange = new ChangeExchange(search, twtas);
    cells = twtas.length * search.space().chunks();
    this.kinds = kinds;
    control = new TemperatureControl(Cooling.of(search.space()));
    prices = search.space().groups() == 0 ? null : new GroupPrices(search.space(), evaluator);
    Map<MoveKind, EstimateMargin> byKind = new EnumMap<>(MoveKind.class);
    margins =
        Stream.of(kinds)
            .map(kind -> byKind.computeIfAbsent(kind, first -> new EstimateMargin()))
            .toArray(EstimateMargin[]::new);
  }

  ChangeExchange exchange() {
    return exchange;
  }

  /** Goes on from a feasible plan until the search says stop. */
  void runStage(Plan from) {
    try {
      evaluator.load(from);
      evaluator.keep();
      scoreSum = 0;
      weightSum = 0;
      weight = 0;
      follow(search.progress());
      while (runBatch()) {
        exchange.exchange();
        if (prices != null) {
          prices.adjust(search.progress());
        }
      }
    } finally {
      exchange.leave();
    }
  }

  /** Returns whether the stage goes on. */
  private boolean runBatch() {
    for (int left = exchange.movesPerBatch(); left > 0; left--) {
      if (!search.nextMove()) {
        return false;
      }
      step();
      if (++moves % MOVES_PER_ADJUSTMENT == 0) {
        double progress = search.progress();
        control.adjust(progress, moves / progress / cells);
        search.adaptFloorPenalty();
        follow(progress);
      }
    }
    return true;
  }

  /** Brings the model and the prices up to date, and notes the score. */
  private void follow(double progress) {
    search.setCoarse(progress < coarseUntil);
    if (prices != null) {
      prices.adjust(progress);
    }
    weightSum += ++weight;
    scoreSum += weight * evaluator.score();
  }

  /** The mean score towards the end of the last stage. A single score would be mostly noise. */
  double recentScore() {
    return scoreSum / weightSum;
  }

  /** A guess at the score that it will have once it has cooled down. */
  double expectedScore() {
    return recentScore() + THERMAL_LOSS * search.space().beams() * control.temperature();
  }

  /** From now on, stays too cool to undo the structure of a good plan. */
  void stayCool() {
    control.stayCool();
  }

  Plan plan() {
    return evaluator.plan();
  }

  /** The lowest score to accept is drawn first, so that most moves can fail on their estimate. */
  private void step() {
    double current = evaluator.score();
    int bits = random.nextInt();
    int entry = bits & (MoveKind.TABLE_SIZE - 1);
    if (generator.make(kinds[entry])) {
      if (prices != null) {
        current += prices.charge(generator.moved(), control.temperature());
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
      exchange.kept(generator.moved());
      if (prices != null) {
        prices.kept(generator.moved());
      }
    }
  }
}
