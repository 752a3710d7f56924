package org.beamplan.optimizer.fast.internal;

import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.beamplan.api.search.Evaluator;
import org.beamplan.api.search.Plan;
import org.beamplan.api.search.Search;
import org.beamplan.api.search.SearchSpace;
import org.jspecify.annotations.Nullable;

/** One thread's Metropolis chain. */
final class MetropolisChain {
  private static final int MOVES_PER_ADJUSTMENT = 256;
  private static final int MOVES_PER_FORECAST = 10;

  /** One move in so many is scored in full whatever its estimate, to teach its margin. */
  private static final int MOVES_PER_PROBE = 64;

  /**
   * Without floors, no TWTA jumps to a distant operating point before this progress. While its busy
   * beams still lack chunks, it could gain by giving them up, and would never find back.
   */
  private static final double OPENING = 0.1;

  private final Search search;
  private final SearchSpace space;
  private final Evaluator evaluator;
  private final RandomGenerator random;

  private final Temperature temperature = new Temperature();
  private final RandomPicks picks;
  private final MoveGenerator generator;
  private final GroupPrices prices;
  private final MoveKind[] kinds;

  private final int distinctKinds;

  /** Whether the phase has moves enough to gain from the kinds that are listed twice. */
  private boolean longPhase;

  /** Whether a TWTA may go to a distant operating point by now. */
  private boolean mayJump;

  /** The margin for each of {@link #kinds}. */
  private final EstimateMargin[] margins;

  /** Null if the problem has no use for forecasts. */
  private final @Nullable ForecastMoves forecasts;

  /** Null while the chain has its plan to itself. */
  private @Nullable SharedPlan shared;

  /** Its share of the chunks of all TWTAs. */
  private double cells;

  /** At first it is a phase of no length, which no stage has. */
  private Phase phase = new Phase(0, 0, false, false, false, 1);

  /** The plain moves, and the tries on forecasts, since this part of the present phase was done. */
  private long moves;

  private long tries;
  private double countedFrom;

  /** The mean score in the present stage, where later scores have more weight, and their number. */
  private double recentScore;

  private int scores;

  MetropolisChain(Search search, MoveKind[] kinds) {
    this.search = search;
    this.kinds = kinds;

    distinctKinds = (int) Stream.of(kinds).distinct().count();
    space = search.space();
    evaluator = search.evaluator();
    random = search.random();
    picks = new RandomPicks(search);
    generator = new MoveGenerator(search, picks);
    prices = new GroupPrices(space, evaluator);
    margins = Stream.of(kinds).map(kind -> new EstimateMargin()).toArray(EstimateMargin[]::new);
    forecasts =
        ForecastMoves.suit(space)
            ? new ForecastMoves(search, temperature, new ChunkMoves(search, picks))
            : null;
  }

  /** Makes it a member of a team of this size for the next stage. Neither may be running. */
  void join(SharedPlan.Entry history, @Nullable Turns turns, int member, int members) {
    shared = members == 1 ? null : new SharedPlan(search, history, turns, member);
    cells = (double) space.twtas() * space.chunks() / members;
  }

  /** How its plan stands to its team's. */
  SharedPlan.Standing standing() {
    return shared == null ? SharedPlan.Standing.UP_TO_DATE : shared.standing();
  }

  /** Goes on from a feasible plan until the search says stop. */
  void runStage(Plan from, Phase next) {
    if (!next.equals(phase)) {
      phase = next;
      moves = 0;
      tries = 0;
      countedFrom = phase.done(search.progress());
    }
    try {
      // Loading a very different plan is far cheaper under the coarse model.
      search.setCoarse(phase.coarse());
      evaluator.load(from);
      evaluator.keep();
      scores = 0;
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
      adjust(search.progress());
    }
  }

  /** The lowest score to accept is drawn first, so that most moves can fail on their estimate. */
  private void step() {
    double current = evaluator.score();
    double penalty = evaluator.penalty();
    int kind = picks.below(longPhase ? kinds.length : distinctKinds);

    if (generator.make(kinds[kind], mayJump)) {
      double breakEven = current + prices.charge(generator.moved(), temperature.value());
      double estimate = evaluator.estimate();
      if (estimate != Evaluator.INFEASIBLE) {
        // The floors' penalty says nothing of the objective's scale.
        temperature.note(estimate - breakEven + evaluator.penalty() - penalty);
        decide(estimate, breakEven, margins[kind]);
      }
    }
    evaluator.undo();
  }

  private void decide(double estimate, double breakEven, EstimateMargin margin) {
    double allowance = temperature.allowance(random.nextInt());
    boolean probe = moves % MOVES_PER_PROBE == 0;
    if (probe) {
      margin.learn(evaluator.score() - estimate, temperature.value());
    }
    if ((probe || margin.optimistic(estimate) >= breakEven + allowance)
        && evaluator.score() >= breakEven + allowance) {
      keep(generator.moved(), allowance);
      prices.kept(generator.moved());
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

  private void adjust(double progress) {
    double done = phase.done(progress);
    double sweeps = (moves + tries) / Math.max(Double.MIN_NORMAL, done - countedFrom) / cells;
    longPhase = sweeps > Phase.AMPLE_SWEEPS;
    temperature.adjust(phase.place(done), phase.heat(sweeps));
    if (phase.strays()) {
      search.adaptFloorPenalty();
      if (shared != null && !phase.coarse()) {
        shared.checkPlan();
      }
    }
    if (space.hasFloors() && !phase.coarse()) {
      picks.aimAtShortBeams();
    }
    follow(progress);
  }

  /** Brings the prices up to date, and notes the score. */
  private void follow(double progress) {
    prices.adjust(progress);
    mayJump = progress > OPENING || space.hasFloors();
    recentScore += (evaluator.score() - recentScore) * 2 / (++scores + 1);
  }

  /** The mean score towards the end of the last stage. A single score would be mostly noise. */
  double recentScore() {
    return recentScore;
  }

  /** The plain moves of the present phase. */
  long moves() {
    return moves;
  }

  Plan plan() {
    return evaluator.plan();
  }
}
