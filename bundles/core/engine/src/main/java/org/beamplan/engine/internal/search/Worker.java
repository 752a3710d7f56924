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
final class Worker implements Search, IncrementalEvaluator.Listener {
  final Meter meter;
  final BestPlan best;
  private final Team team;
  private final RandomGenerator random;
  private final Evaluator evaluator;

  Worker(Team team, long seed, Runnable onLook) {
    this.team = team;
    meter = new Meter(team, onLook);
    random = new SplittableRandom(seed);
    best = new BestPlan(team.assignment.start());
    evaluator = team.assignment.evaluator(this);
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
      Audit.check(team.assignment, evaluator, meter.moves());
    }
    best.offer(evaluator, score);
  }
}
