package org.beamplan.run;

import org.beamplan.api.InputException;
import org.beamplan.api.search.Evaluator;
import org.beamplan.api.search.Plan;
import org.beamplan.api.search.SearchSpace;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The incremental evaluator that optimizers get, for a program's own search. It belongs to one
 * thread at a time, and has no budget.
 *
 * <pre>{@code
 * PlanEvaluator plan = simulation.evaluator(Request.defaults());
 * double before = plan.score();
 * plan.assign(0, 3, plan.space().beamOf(0, 1));
 * if (plan.score() > before) { plan.keep(); } else { plan.undo(); }
 * Result result = simulation.evaluate(Request.defaults().plan(plan.savedPlan()));
 * }</pre>
 *
 * @since 1.1
 */
@ProviderType
public interface PlanEvaluator extends Evaluator {
  /** The shape of the problem. */
  SearchSpace space();

  /** Whether the plan is feasible with the move under way. This is much cheaper than a score. */
  boolean feasible();

  /** The plan by ids, as results and files hold it. */
  SavedPlan savedPlan();

  /**
   * A saved plan by indexes, to be passed to {@link #load}.
   *
   * @throws InputException if it does not fit the scenario or the payload
   */
  Plan indexed(SavedPlan plan);
}
