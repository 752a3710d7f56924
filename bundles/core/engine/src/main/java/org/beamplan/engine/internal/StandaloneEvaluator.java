package org.beamplan.engine.internal;

import org.beamplan.api.search.Plan;
import org.beamplan.api.search.PlanView;
import org.beamplan.api.search.SearchSpace;
import org.beamplan.engine.internal.incremental.IncrementalEvaluator;
import org.beamplan.engine.internal.plan.SavedPlans;
import org.beamplan.run.PlanEvaluator;
import org.beamplan.run.SavedPlan;

/** An incremental evaluator outside any search, as the library hands it to programs. */
record StandaloneEvaluator(IncrementalEvaluator evaluator, SearchSpace space, SavedPlans plans)
    implements PlanEvaluator {
  @Override
  public boolean feasible() {
    return evaluator.feasible();
  }

  @Override
  public SavedPlan savedPlan() {
    return plans.save(evaluator.plan());
  }

  @Override
  public Plan indexed(SavedPlan plan) {
    return plans.load(plan, "the plan");
  }

  @Override
  public int holder(int twta, int chunk) {
    return evaluator.holder(twta, chunk);
  }

  @Override
  public int point(int twta) {
    return evaluator.point(twta);
  }

  @Override
  public void assign(int twta, int chunk, int beam) {
    evaluator.assign(twta, chunk, beam);
  }

  @Override
  public void setPoint(int twta, int point) {
    evaluator.setPoint(twta, point);
  }

  @Override
  public void load(PlanView plan) {
    evaluator.load(plan);
  }

  @Override
  public double score() {
    return evaluator.score();
  }

  @Override
  public double estimate() {
    return evaluator.estimate();
  }

  @Override
  public void keep() {
    evaluator.keep();
  }

  @Override
  public void undo() {
    evaluator.undo();
  }

  @Override
  public int chunkCount(int beam) {
    return evaluator.chunkCount(beam);
  }

  @Override
  public double offeredMbps(int beam) {
    return evaluator.offeredMbps(beam);
  }

  @Override
  public boolean isShort(int beam) {
    return evaluator.isShort(beam);
  }

  @Override
  public double penalty() {
    return evaluator.penalty();
  }

  @Override
  public Plan plan() {
    return evaluator.plan();
  }

  @Override
  public double room(int group) {
    return evaluator.room(group);
  }
}
