package org.beamplan.optimizer.exhaustive.internal;

import java.util.List;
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
public final class Exhaustive implements Optimizer {
  static final Option<Double> MAX_PLANS =
      Option.number("maxPlans", "A problem with more plans is refused")
          .unit("plans")
          .atLeast(1)
          .atMost(1e15)
          .byDefault(1e8);

  @Override
  public String id() {
    return "exhaustive";
  }

  @Override
  public String description() {
    return "Tries every plan of a very small scenario, and so proves the optimum";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(MAX_PLANS);
  }

  @Override
  public Plan optimize(Search search, Settings settings) {
    PlanCount count = PlanCount.of(search.space());
    long most = settings.get(MAX_PLANS).longValue();
    if (count.exceeds(most)) {
      throw refusal(
          "the problem is too large: it has "
              + count
              + " plans, and maxPlans is "
              + most
              + "; use another optimizer, such as fast");
    }
    if (search.budget() instanceof Budget.Moves moves && count.exceeds(moves.count())) {
      throw refusal(
          "a budget of "
              + moves.count()
              + " moves cannot try all "
              + count
              + " plans; give --moves "
              + count);
    }
    Evaluator evaluator = search.evaluator();
    PlanEnumerator odometer = new PlanEnumerator(search.space(), evaluator.plan());
    long tried = 0;
    do {
      if (!search.nextMove()) {
        if (search.progress() < 1) {
          break; // Cancelled, which the result itself reports.
        }
        throw refusal(
            "the time ran out after "
                + tried
                + " of "
                + count
                + " plans, so no optimum is proven; give more --time, or --moves "
                + count);
      }
      tried++;
      evaluator.load(odometer);
      // Keeping every feasible plan leaves the next one only a change or two away.
      if (evaluator.score() == Evaluator.INFEASIBLE) {
        evaluator.undo();
      } else {
        evaluator.keep();
      }
    } while (odometer.advance());
    return search.best();
  }

  private static InputException refusal(String cause) {
    return new InputException("optimizer 'exhaustive'", cause);
  }
}
