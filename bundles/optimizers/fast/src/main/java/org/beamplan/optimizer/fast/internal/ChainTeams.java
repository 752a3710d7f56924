package org.beamplan.optimizer.fast.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.beamplan.api.search.Budget;
import org.beamplan.api.search.Plan;
import org.beamplan.api.search.Search;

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

  private final Search search;
  private final MoveKind[] kinds;
  private final SearchLength length;
  private final Phases phases;
  private final Plan start;
  private final double startScore;

  /** By thread that takes part. */
  private MetropolisChain[] chains;

  /** By team, the plan with which it begins the next stage. */
  private Plan[] plans;

  private boolean cool;

  /** Up to the given progress, the JVM is cold and only one thread takes part. */
  ChainTeams(Search search, MoveKind[] kinds, double coldUntil) {
    this.search = search;
    this.kinds = kinds;
    length = new SearchLength(search);
    start = search.evaluator().plan();
    startScore = search.evaluator().score();
    double coarseUntil = length.coarseUntil();
    phases = new Phases(coldUntil, coarseUntil > 0 && search.setCoarse(true) ? coarseUntil : 0);
    plans = new Plan[] {start};
    chains = new MetropolisChain[] {new MetropolisChain(search, kinds, phases)};
  }

  /** Spends the budget. */
  void run() {
    boolean goesOn = true;
    for (int stage = 1; stage <= STAGES && goesOn; stage++) {
      double from = (stage - 1.0) / STAGES;
      double until = (double) stage / STAGES;
      if (from < phases.coldUntil() && phases.coldUntil() < until) {
        goesOn = runStage(phases.coldUntil());
        from = phases.coldUntil();
      }
      int threads = phases.suitsThreads(from) ? search.threads() : 1;
      if (threads != chains.length) {
        formTeams(threads);
      }
      goesOn = goesOn && runStage(until);
      if (stage == REVIEW) {
        review();
      }
      if (phases.isCoarse(from) && !phases.isCoarse(until)) {
        handOver(until);
      }
    }
    onEachThread(1, (own, thread) -> own.setCoarse(false));
  }

  private boolean onEachThread(double until, ObjIntConsumer<Search> task) {
    return search.inParallel(until, chains.length, task);
  }

  /** No thread may wait for one that failed to start, so all are set up before any moves. */
  private void formTeams(int threads) {
    Plan plan = plans[bestTeamsFirst()[0]];
    int largestTeam = length.largestTeam();
    plans = new Plan[(threads + largestTeam - 1) / largestTeam];
    Arrays.fill(plans, plan);
    chains = Arrays.copyOf(chains, threads);
    onEachThread(
        0,
        (own, thread) -> {
          if (thread > 0) {
            chains[thread] = new MetropolisChain(own, kinds, phases);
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

  /** Returns whether the search goes on. */
  private boolean runStage(double until) {
    for (int team = 0; team < plans.length; team++) {
      connect(teamOf(team));
    }
    boolean goesOn =
        onEachThread(
            until, (own, thread) -> chains[thread].runStage(plans[thread % plans.length], cool));
    int[] ranked = bestTeamsFirst();
    for (int rank = 0; rank < ranked.length; rank++) {
      plans[ranked[rank]] = planOf(ranked[rank % ((ranked.length + 1) / 2)]);
    }
    return goesOn;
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
  private void handOver(double progress) {
    if (cool || !SearchLength.hasFloors(search.space())) {
      onEachThread(progress, (own, thread) -> own.setCoarse(false));
      Arrays.fill(plans, search.best());
      cool |= plans[0].equals(start);
    }
  }

  /** Heat destroys the order of a good start, and a budget may be too small to build it again. */
  private void review() {
    if (chains[bestTeamsFirst()[0]].expectedScore() < startScore) {
      Arrays.fill(plans, start);
      cool = true;
    }
  }
}
