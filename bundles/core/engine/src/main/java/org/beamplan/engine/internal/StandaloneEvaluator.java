package org.beamplan.engine.internal;

import org.beamplan.api.search.Plan;
import org.beamplan.api.search.SearchSpace;
import org.beamplan.engine.internal.incremental.IncrementalEvaluator;
import org.beamplan.engine.internal.incremental.SearchProblem;
import org.beamplan.engine.internal.plan.SavedPlans;
import org.beamplan.run.PlanEvaluator;
import org.beamplan.run.SavedPlan;

/** An incremental evaluator outside any search, as the library hands it to programs. */
public final class StandaloneEvaluator extends IncrementalEvaluator implements PlanEvaluator {
  private final SearchSpace space;
  private final SavedPlans plans;

  /** An evaluator that holds the start of the problem. */
  public StandaloneEvaluator(SearchProblem problem) {
    super(problem);
    space = problem.space();
    plans = new SavedPlans(problem.tables());
  }

  @Override
  public SearchSpace space() {
    return space;
  }

  @Override
  public SavedPlan savedPlan() {
    return plans.save(plan());
  }

  @Override
  public Plan indexed(SavedPlan plan) {
    return plans.load(plan, "the plan");
  }
}
