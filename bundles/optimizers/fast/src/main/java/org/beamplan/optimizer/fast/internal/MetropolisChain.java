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

  private static final int MOVES_PER_FORECAST = 10;

  /** Where these six random bits are all 0, a move is scored in full, to teach its margin. */
  private static final int PROBE_BITS = 63 * MoveKind.TABLE_SIZE;

  /**
   * Up to this place on the cooling curve, no TWTA jumps to a distant operating point. While its
   * busy beams still lack chunks, it could gain by giving them up, and would never find back.
   */
  private static final double OPENING = 0.05;

  /** What cooling down gains, for each beam and unit of temperature. */
  private static final double THERMAL_LOSS = 0.6;

  /** From this progress on, a chain that may miss floors aims moves at the beams that do. */
  private static final double FOCUS = 0.6;

  /** When the penalty has fallen by this factor, the temperature is learnt again. */
  private static final double PENALTY_FALL = 100;

  private final Search search;
  private final Evaluator evaluator;
  private final RandomGenerator random;
  private final MoveKind[] kinds;

  /** The margin for each entry of {@link #kinds}. */
  private final EstimateMargin[] margins;

  private final TemperatureControl control;

  /** Null if the problem has no limit on a group. */
  private final @Nullable GroupPrices prices;

  private final MoveGenerator generator;

  /** Null if the problem has no use for forecasts. */
  private final @Nullable ForecastMoves forecasts;

  private final boolean floors;

  /** Null while the chain has its plan to itself. */
  private @Nullable SharedPlan shared;

  /** Its share of the chunks of all TWTAs. */
  private double cells;

  private final ColdStart.Pace pace;

  /** At first it is a phase of no length, which no stage has. */
  private Phase phase = new Phase(0, 0, false, false, false);

  private boolean opening;

  /** Since the temperature last started from 0. */
  private double highestPenalty;

  /** The plain moves, and the tries on forecasts, since this part of the present phase was done. */
  private long moves;

  private long tries;
  private double countedFrom;

  /** The plain moves of earlier phases. */
  private long earlierMoves;

  /** Of the scores in the present stage, where later ones have more weight. */
  private double scoreSum;

  private double weightSum;
  private double weight;

  MetropolisChain(Search search, MoveKind[] kinds, ColdStart.Pace pace) {
    this.search = search;
    this.pace = pace;
    evaluator = search.evaluator();
    random = search.random();

    this.kinds = kinds;
    control = new TemperatureControl(Cooling.of(search.space()));
    generator = new MoveGenerator(search);
    forecasts =
        ForecastMoves.suit(search.space())
            ? new ForecastMoves(search, control, generator.chunkMoves())
            : null;
    floors = search.space().hasFloors();
    prices = search.space().groups() == 0 ? null : new GroupPrices(search.space(), evaluator);
    Map<MoveKind, EstimateMargin> byKind = new EnumMap<>(MoveKind.class);
    margins =
        Stream.of(kinds)
            .map(kind -> byKind.computeIfAbsent(kind, first -> new EstimateMargin()))
            .toArray(EstimateMargin[]::new);
  }

  /** Takes over the temperature and the margins of a chain that is not running. */
  void learnFrom(MetropolisChain other) {
    control.copy(other.control);
    for (int entry = 0; entry < margins.length; entry++) {
      margins[entry].copy(other.margins[entry]);
    }
  }

  /** Makes it a member of a team of this size for the next stage. Neither may be running. */
  void join(SharedPlan.Entry history, @Nullable Turns turns, int member, int members) {
    shared = members == 1 ? null : new SharedPlan(search, history, turns, member);
    cells = (double) search.space().twtas() * search.space().chunks() / members;
  }

  /** How its plan stands to its team's. */
  SharedPlan.Standing standing() {
    return shared == null ? SharedPlan.Standing.UP_TO_DATE : shared.standing();
  }

  /**
   * Goes on from a feasible plan until the search says stop.
   *
   * @param cool whether to stay too cool to undo the order of a good plan
   */
  void runStage(Plan from, Phase next, boolean cool) {
    if (!next.equals(phase)) {
      phase = next;
      earlierMoves += moves;
      moves = 0;
      tries = 0;
      countedFrom = phase.done(search.progress(), pace);
      opening = !phase.refines() && search.space().freedom().chunks();
    }
    try {
      control.setCool(cool);
      // Loading a very different plan is far cheaper under the coarse model.
      search.setCoarse(phase.coarse());
      evaluator.load(from);
      evaluator.keep();
      scoreSum = 0;
      weightSum = 0;
      weight = 0;
      follow(search.progress());
      if (shared != null) {
        shared.begin();
      }
      while (search.nextMove()) {
        advance();
      }
    } finally {
      if (shared != null) {
        shared.leave();
      }
    }
  }

  private void advance() {
    step();
    keepUp();
    if (++moves % MOVES_PER_FORECAST == 0 && forecasts != null) {
      if (forecasts.moveNext()) {
        keep(forecasts.moved(), forecasts.allowance());
      }
      tries += forecasts.tries();
      keepUp();
    }
    if (moves % MOVES_PER_ADJUSTMENT == 0) {
      double progress = search.progress();
      adjustTemperature(progress);
      if (phase.adapts()) {
        search.adaptFloorPenalty();
      }
      if (floors && !phase.coarse() && (!phase.adapts() || progress > FOCUS)) {
        generator.aimAtShortBeams();
      }
      if (shared != null && floors) {
        shared.checkPlan();
      }
      follow(progress);
    }
  }

  private void keep(MovedTwtas moved, double allowance) {
    if (shared == null) {
      evaluator.keep();
    } else {
      shared.offer(moved, allowance);
    }
  }

  private void keepUp() {
    if (shared != null) {
      shared.keepUp();
    }
  }

  private void adjustTemperature(double progress) {

    double penalty = evaluator.penalty();
    if (penalty < highestPenalty / PENALTY_FALL) {
      // The temperature was set for floors that are now met, and would melt everything else.
      control.restart();
      highestPenalty = 0;
    }
    highestPenalty = Math.max(highestPenalty, penalty);
    opening &= phase.place(progress, pace) < OPENING;
    double sweeps =
        (moves + tries)
            / Math.max(Double.MIN_NORMAL, phase.done(progress, pace) - countedFrom)
            / cells;
    control.adjust(
        phase.place(progress, pace),
        phase.refines()
            ? TemperatureControl.heatToRefine(sweeps)
            : TemperatureControl.heatToAnneal(sweeps));
  }

  /** Brings the prices up to date, and notes the score. */
  private void follow(double progress) {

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

  /** The plain moves of all its phases. */
  long allMoves() {
    return earlierMoves + moves;
  }

  Plan plan() {
    return evaluator.plan();
  }

  /** The lowest score to accept is drawn first, so that most moves can fail on their estimate. */
  private void step() {
    double current = evaluator.score();
    double penalty = evaluator.penalty();
    int bits = random.nextInt();
    int entry = bits & (MoveKind.TABLE_SIZE - 1);
    if (generator.make(kinds[entry], !opening)) {
      if (prices != null) {
        current += prices.charge(generator.moved(), control.temperature());
      }
      decide(current, penalty, bits, margins[entry]);
    }
    evaluator.undo();
  }

  /** Keeps the move under way if its score is not too far below the break-even score. */
  private void decide(double breakEven, double penalty, int bits, EstimateMargin margin) {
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
      // A penalty that only fences the plan in says nothing of the scale of other losses.
      double added = evaluator.penalty() - penalty;
      double fence = added > penalty ? added : 0;
      control.worsening(Math.abs(breakEven - score - fence), score >= lowest);
    }
    if (score >= lowest) {
      keep(generator.moved(), lowest - breakEven);
      if (prices != null) {
        prices.kept(generator.moved());
      }
    }
  }
}
