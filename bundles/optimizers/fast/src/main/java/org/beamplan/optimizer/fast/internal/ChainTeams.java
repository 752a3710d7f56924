package org.beamplan.optimizer.fast.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.beamplan.api.search.Budget;
import org.beamplan.api.search.Freedom;
import org.beamplan.api.search.Plan;
import org.beamplan.api.search.Search;
import org.beamplan.api.search.SearchSpace;

/**
 * Runs the threads in teams, stage by stage. The threads of a team anneal one plan together. After
 * each stage, the worse half of the teams goes on from the plans of the better half.
 *
 * <p>Thread t belongs to team {@code t % teams}, so the first threads lead the teams.
 */
final class ChainTeams {
  private static final int STAGES = 20;

  /** After this stage, a search that is not going to beat its start goes back to it. */
  private static final int REVIEW = 4;

  /** The stage after which the coarse model ends, without floors and with them. */
  private static final int COARSE_STAGES = 16;

  private static final int COARSE_STAGES_WITH_FLOORS = 12;

  /** Under floors, so many stages first find a plan to fall back on, and measure the speed. */
  private static final int SAFE_STAGES = 2;

  /** With fewer moves for each beam, too few are left to get back to floors that were missed. */
  private static final double LEAST_MOVES_TO_STRAY = 2000;

  /** The same where the opening stages have not reached the floors, so that less can be lost. */
  private static final double LEAST_MOVES_TO_REPAIR = 500;

  /** The threads of a team each get at least so many beams. */
  private static final int LEAST_BEAMS = 50;

  /** The same under a limit on blocks, where plans differ more and a choice among them pays. */
  private static final int LEAST_BEAMS_IN_BLOCKS = 250;

  /** Further threads would spend most of their time on repeating each other's moves. */
  private static final int LARGEST_TEAM = 8;

  private final Search search;
  private final MoveKind[] kinds;
  private final ColdStart.Pace pace;
  private final Plan start;
  private final double startScore;

  /** By thread that takes part. */
  private MetropolisChain[] chains;

  /** By team, the plan with which it begins the next stage. */
  private Plan[] plans;

  private boolean cool;

  private int stage;
  private boolean goesOn = true;

  ChainTeams(Search search, MoveKind[] kinds, ColdStart.Pace pace) {
    this.search = search;
    this.kinds = kinds;
    this.pace = pace;
    start = search.evaluator().plan();
    startScore = search.evaluator().score();
    plans = new Plan[] {start};
    chains = new MetropolisChain[] {new MetropolisChain(search, kinds, pace)};
  }

  /** Spends the budget. */
  void run() {
    boolean floors = search.space().hasFloors();
    if (floors) {
      runPhase(SAFE_STAGES, false, true, false);
    }
    // With only chunks or only power to change, a chain that has left the floors seldom gets back.
    double movesPerBeam = floors ? expectedMoves() / search.space().beams() : 0;
    boolean strays =
        search.evaluator().penalty() > 0
            ? movesPerBeam >= LEAST_MOVES_TO_REPAIR
            : movesPerBeam >= LEAST_MOVES_TO_STRAY && search.space().freedom() == Freedom.FULL;
    boolean coarse = goesOn && (strays || !floors) && search.setCoarse(true);
    if (coarse) {
      runPhase(floors ? COARSE_STAGES_WITH_FLOORS : COARSE_STAGES, true, false, strays);
      handOver();
    }
    runPhase(STAGES, false, coarse, strays);
    onEachThread(1, (own, thread) -> own.setCoarse(false));
  }

  /** The moves that the whole budget will allow, at the speed that has been measured so far. */
  private double expectedMoves() {
    return Arrays.stream(chains).mapToLong(MetropolisChain::allMoves).sum()
        * pace.work(1)
        / pace.work(search.progress());
  }

  private void runPhase(int lastStage, boolean coarse, boolean refines, boolean adapts) {
    Phase phase =
        new Phase((double) stage / STAGES, (double) lastStage / STAGES, coarse, refines, adapts);
    boolean startsCold = refines && !search.space().hasFloors();
    for (int first = stage; stage < lastStage && goesOn; ) {
      double from = (double) stage / STAGES;
      double until = (double) ++stage / STAGES;
      if (from < pace.coldUntil() && pace.coldUntil() < until) {
        runStage(phase, pace.coldUntil());
        from = pace.coldUntil();
      }
      int threads = pace.suitsThreads(from, startsCold) ? search.threads() : 1;
      if (threads != chains.length) {
        formTeams(threads);
      }
      if (goesOn) {
        runStage(phase, until);
      }
      if (!refines && stage == first + REVIEW) {
        review();
      }
    }
  }

  /** The most threads that share a plan. */
  private int largestTeam() {
    SearchSpace space = search.space();
    if (space.groups() > 0) {
      // Each thread learns prices of its own for the groups, which suit only its own moves.
      return 1;
    }
    int leastBeams = MoveKind.blocksLimited(space) ? LEAST_BEAMS_IN_BLOCKS : LEAST_BEAMS;
    return Math.max(1, Math.min(space.beams() / leastBeams, LARGEST_TEAM));
  }

  private boolean onEachThread(double until, ObjIntConsumer<Search> task) {
    return search.inParallel(until, chains.length, task);
  }

  /** No thread may wait for one that failed to start, so all are set up before any moves. */
  private void formTeams(int threads) {
    Plan plan = plans[bestTeamsFirst()[0]];
    int largestTeam = largestTeam();
    plans = new Plan[(threads + largestTeam - 1) / largestTeam];
    Arrays.fill(plans, plan);
    chains = Arrays.copyOf(chains, threads);
    onEachThread(
        0,
        (own, thread) -> {
          if (thread > 0) {
            chains[thread] = new MetropolisChain(own, kinds, pace);
            chains[thread].learnFrom(chains[0]);
          }
        });
  }

  private int[] teamOf(int thread) {
    int team = thread % plans.length;
    return IntStream.range(0, chains.length)
        .filter(other -> other % plans.length == team)
        .toArray();
  }

  /** Under a budget of moves the members take turns, since the plan must be repeatable. */
  private void connect(int[] team) {
    SharedPlan.Entry history = new SharedPlan.Entry();
    Turns turns = search.budget() instanceof Budget.Moves ? new Turns(team.length) : null;
    for (int member = 0; member < team.length; member++) {
      chains[team[member]].join(history, turns, member, team.length);
    }
  }

  private Plan planOf(int team) {
    return IntStream.of(teamOf(team))
        .mapToObj(thread -> chains[thread])
        .max(Comparator.comparing(MetropolisChain::standing))
        .orElseThrow()
        .plan();
  }

  private void runStage(Phase phase, double until) {
    for (int team = 0; team < plans.length; team++) {
      connect(teamOf(team));
    }
    goesOn =
        onEachThread(
            until,
            (own, thread) -> chains[thread].runStage(plans[thread % plans.length], phase, cool));
    int[] ranked = bestTeamsFirst();
    for (int rank = 0; rank < ranked.length; rank++) {
      plans[ranked[rank]] = planOf(ranked[rank % ((ranked.length + 1) / 2)]);
    }
  }

  private int[] bestTeamsFirst() {
    return IntStream.range(0, plans.length)
        .boxed()
        .sorted(Comparator.comparingDouble(team -> -chains[team].recentScore()))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  /**
   * Lets the exact phase begin with the best plan by its exact score, which may still be the start.
   * Under floors a plan that just misses one would lose to any other, so the chains keep their own.
   */
  private void handOver() {
    if (cool || !search.space().hasFloors()) {
      onEachThread((double) stage / STAGES, (own, thread) -> own.setCoarse(false));
      Arrays.fill(plans, search.best());
      cool |= plans[0].equals(start);
    }
  }

  /** Heat destroys the order of a good start, and a budget may be too small to build it again. */
  private void review() {
    if (chains[bestTeamsFirst()[0]].expectedScore() < startScore) {
      Arrays.fill(plans, search.space().hasFloors() ? search.best() : start);
      cool = true;
    }
  }
}
