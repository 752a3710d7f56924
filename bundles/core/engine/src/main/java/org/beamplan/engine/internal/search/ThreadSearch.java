package org.beamplan.engine.internal.search;

import java.util.SplittableRandom;
import java.util.function.ObjIntConsumer;
import java.util.random.RandomGenerator;
import org.beamplan.api.search.Budget;
import org.beamplan.api.search.Evaluator;
import org.beamplan.api.search.Plan;
import org.beamplan.api.search.Search;
import org.beamplan.api.search.SearchSpace;
import org.beamplan.engine.internal.incremental.IncrementalEvaluator;

/** One thread's share of a search. */
final class ThreadSearch implements Search, IncrementalEvaluator.Listener {
  final MoveCounter meter;
  final BestPlan best;
  private final SearchTeam team;
  private final RandomGenerator random;
  private final Evaluator evaluator;

  ThreadSearch(SearchTeam team, long seed, Runnable onLook) {
    this.team = team;
    meter = new MoveCounter(team, onLook);
    random = new SplittableRandom(seed);
    best = new BestPlan(team.problem.start());
    evaluator = team.problem.evaluator(this);
    best.offer(evaluator, evaluator.score());
  }

  @Override
  public SearchSpace space() {
    return team.space;
  }

  @Override
  public Evaluator evaluator() {
    return evaluator;
  }

  @Override
  public RandomGenerator random() {
    return random;
  }

  @Override
  public boolean nextMove() {
    return meter.next();
  }

  @Override
  public double progress() {
    return meter.progress();
  }

  @Override
  public Budget budget() {
    return team.run.budget();
  }

  @Override
  public Plan best() {
    return best.plan();
  }

  @Override
  public double bestScore() {
    return best.score();
  }

  @Override
  public int threads() {
    return team.run.threads();
  }

  @Override
  public boolean inParallel(double until, ObjIntConsumer<Search> task) {
    return team.inParallel(until, task);
  }

  @Override
  public void proposed() {
    meter.scoring();
  }

  @Override
  public void touched(int twta) {
    best.touch(twta);
  }

  @Override
  public void kept(double score) {
    if (team.run.checked()) {
      EvaluatorCheck.check(team.problem, evaluator, meter.moves());
    }
    best.offer(evaluator, score);
  }
}
