package org.beamplan.optimizer.fast.internal;

import org.beamplan.api.Settings;
import org.beamplan.api.search.Optimizer;
import org.beamplan.api.search.Plan;
import org.beamplan.api.search.Search;
import org.osgi.service.component.annotations.Component;

/**
 * Annealing by small moves. Each thread runs a chain of its own, and the best plan wins.
 * docs/fast.md gives the reasons.
 */
@Component
public final class FastOptimizer implements Optimizer {
  /** By thread, a factor on the share of worsening moves that its chain accepts. */
  private static final double[] HEAT = {1, 1, 2.5, 0.5};

  @Override
  public String id() {
    return "fast";
  }

  @Override
  public String description() {
    return "Self-tuning annealing by small moves, on all cores";
  }

  @Override
  public Plan optimize(Search search, Settings settings) {
    MoveKind[] kinds = MoveKind.table(search.space());
    if (kinds.length > 0) {
      search.inParallel(
          1, (own, thread) -> new MetropolisChain(own, kinds, HEAT[thread % HEAT.length]).run());
    }
    return search.best();
  }
}
