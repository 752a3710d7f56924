package org.beamplan.optimizer.fast.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.beamplan.api.search.Budget;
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
  /** In a smaller system, a choice among several plans gains more than a shared one. */
  private static final int BEAMS_PER_MEMBER = 250;

  /** Further threads would spend most of their time on repeating each other's moves. */
  private static final int LARGEST_TEAM = 8;

  private final Search search;
  private final MoveKind[] kinds;

  /** The progress up to which only the first thread runs. */
  private final double threadsFrom;

  /** By thread that takes part. */
  private MetropolisChain[] chains;

  /** By team, the plan with which it begins the next stage. */
  private Plan[] plans;

  ChainTeams(Search search, MoveKind[] kinds, double threadsFrom) {
    this.search = search;
    this.kinds = kinds;
    this.threadsFrom = threadsFrom;
    plans = new Plan[] {search.evaluator().plan()};
    chains = new MetropolisChain[] {new MetropolisChain(search, kinds)};
  }

  /** The number of teams that so many threads form. */
  int countFor(int threads) {
    SearchSpace space = search.space();
    // Each thread learns prices of its own for the groups, which suit only its own moves.
    int most =
        space.groups() > 0
            ? 1
            : Math.max(1, Math.min(space.beams() / BEAMS_PER_MEMBER, LARGEST_TEAM));
    return (threads + most - 1) / most;
  }

  /** Anneals from one progress until another, and returns false if the search is over. */
  boolean runStage(Phase phase, double from, double until) {
    if (chains.length < search.threads() && from >= threadsFrom) {
      formTeams();
    }
    IntStream.range(0, plans.length).forEach(team -> connect(teamOf(team)));
    boolean goesOn =
        search.inParallel(
            until,
            chains.length,
            (own, thread) -> chains[thread].runStage(plans[thread % plans.length], phase));
    int[] ranked = bestTeamsFirst();
    for (int rank = 0; rank < ranked.length; rank++) {
      plans[ranked[rank]] = planOf(ranked[rank % ((ranked.length + 1) / 2)]);
    }
    return goesOn;
  }

  /** No thread may wait for one that failed to start, so all are set up before any moves. */
  private void formTeams() {
    Plan plan = plans[0];
    plans = new Plan[countFor(search.threads())];
    goOnFrom(plan);
    chains = Arrays.copyOf(chains, search.threads());
    search.inParallel(
        0,
        (own, thread) -> {
          if (thread > 0) {
            chains[thread] = new MetropolisChain(own, kinds);
          }
        });
  }

  /** Lets all teams begin the next stage with this plan. */
  void goOnFrom(Plan plan) {
    Arrays.fill(plans, plan);
  }

  /** Ends the coarse model on every thread, so that their plans compete for the best. */
  void scoreExactly() {
    search.inParallel(0, chains.length, (own, thread) -> own.setCoarse(false));
  }

  /** The moves that the first chain has made in its present phase. */
  long moves() {
    return chains[0].moves();
  }

  private int[] teamOf(int team) {
    return IntStream.range(0, chains.length)
        .filter(thread -> thread % plans.length == team)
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

  private int[] bestTeamsFirst() {
    return IntStream.range(0, plans.length)
        .boxed()
        .sorted(Comparator.comparingDouble(team -> -chains[team].recentScore()))
        .mapToInt(Integer::intValue)
        .toArray();
  }
}
