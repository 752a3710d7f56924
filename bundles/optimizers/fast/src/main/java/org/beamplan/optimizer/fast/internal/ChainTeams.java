package org.beamplan.optimizer.fast.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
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
  private final int teams;
  private final Plan start;
  private final double startScore;

  /** By thread. */
  private final MetropolisChain[] chains;

  /** By team, the plan with which it begins the next stage. */
  private final Plan[] plans;

  ChainTeams(Search search, MoveKind[] kinds) {
    this.search = search;
    start = search.evaluator().plan();
    startScore = search.evaluator().score();
    int threads = search.threads();
    SearchLength length = new SearchLength(search);
    int largestTeam = length.largestTeam();
    double coarseUntil = length.coarseUntil();
    teams = (threads + largestTeam - 1) / largestTeam;
    plans = new Plan[teams];
    Arrays.fill(plans, start);
    chains = new MetropolisChain[threads];
    // No thread may wait for one that failed to start, so all are set up before any moves.
    search.inParallel(0, (own, thread) -> chains[thread] = new MetropolisChain(own, kinds, twtasOf(thread), coarseUntil));
  }

  private int[] teamOf(int thread) {
    return IntStream.range(0, chains.length).filter(other -> other % teams == thread % teams).toArray();
  }

  private int[] twtasOf(int thread) {
    int members = teamOf(thread).length;
    return IntStream.range(0, search.space().twtas())
        .filter(twta -> twta % members == thread / teams)
        .toArray();
  }

  void run() {
    for (int stage = 1; stage <= STAGES && runStage((double) stage / STAGES); stage++) {
      choosePlans(stage == REVIEW);
    }
    search.inParallel(1, (own, thread) -> own.setCoarse(false));
  }

  /** Returns whether the search goes on. */
  private boolean runStage(double until) {
    for (int thread = 0; thread < chains.length; thread++) {
      chains[thread].exchange().reset();
    }
    for (int sender = 0; sender < chains.length; sender++) {
      for (int receiver : teamOf(sender)) {
        if (receiver != sender) {
          chains[sender].exchange().connectTo(chains[receiver].exchange());
        }
      }
    }
    return search.inParallel(until, (own, thread) -> chains[thread].runStage(plans[thread % teams]));
  }

  private void choosePlans(boolean review) {
    int[] ranked =
        IntStream.range(0, teams)
            .boxed()
            .sorted(Comparator.comparingDouble(team -> -chains[team].recentScore()))
            .mapToInt(Integer::intValue)
            .toArray();
    if (review && chains[ranked[0]].expectedScore() < startScore) {
      Arrays.fill(plans, start);
      Arrays.stream(chains).forEach(MetropolisChain::stayCool);
      return;
    }
    int survivors = (teams + 1) / 2;
    for (int rank = 0; rank < teams; rank++) {
      plans[ranked[rank]] = chains[ranked[rank % survivors]].plan();
    }
  }
}
