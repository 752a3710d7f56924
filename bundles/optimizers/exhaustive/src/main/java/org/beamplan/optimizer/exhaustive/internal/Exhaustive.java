package org.beamplan.optimizer.exhaustive.internal;

import org.beamplan.api.DeclaredPlugin;
import org.beamplan.api.InputException;
import org.beamplan.api.Option;
import org.beamplan.api.Settings;
import org.beamplan.api.search.Budget;
import org.beamplan.api.search.Evaluator;
import org.beamplan.api.search.Optimizer;
import org.beamplan.api.search.Plan;
import org.beamplan.api.search.Search;
import org.osgi.service.component.annotations.Component;

/**
 * Tries every plan. It returns the proven optimum or says why it cannot, unless it is cancelled.
 */
@Component
public final class Exhaustive extends DeclaredPlugin implements Optimizer {
  static final Option<Double> MAX_PLANS =
      Option.number("maxPlans", "A problem with more plans is refused")
          .unit("plans")
          .between(1, 1e15)
          .byDefault(1e8);

  public Exhaustive() {
    super(
        "exhaustive",
        "Tries every plan of a very small scenario, and so proves the optimum",
        MAX_PLANS);
  }

  @Override
  public Plan optimize(Search search, Settings settings) {
    PlanCount count = PlanCount.of(search.space());
    long most = settings.get(MAX_PLANS).longValue();
    if (count.exceeds(most)) {
      throw refusal(
          "the problem is too large: it has %s plans, and maxPlans is %s; use another optimizer, such as fast"
              .formatted(count, most));
    }
    if (search.budget() instanceof Budget.Moves moves && count.exceeds(moves.count())) {
      throw refusal(
          "a budget of %s moves cannot try all %s plans; give it %s moves"
              .formatted(moves.count(), count, count));
    }
    Evaluator evaluator = search.evaluator();
    PlanEnumerator plans = new PlanEnumerator(search.space(), evaluator.plan());
    long tried = 0;
    do {
      if (!search.nextMove()) {
        if (search.progress() < 1) {
          break; // The user has cancelled, and the result says so.
        }
        throw refusal(
            "the time ran out after %s of %s plans, so no optimum is proven; give it more time, or %s moves"
                .formatted(tried, count, count));
      }
      tried++;
      evaluator.load(plans);
      // The search remembers the best plan that was kept. The next plan differs only a little.
      if (evaluator.score() == Evaluator.INFEASIBLE) {
        evaluator.undo();
      } else {
        evaluator.keep();
      }
    } while (plans.advance());
    return search.best();
  }

  private static InputException refusal(String cause) {
    return new InputException("optimizer 'exhaustive'", cause);
  }
}
