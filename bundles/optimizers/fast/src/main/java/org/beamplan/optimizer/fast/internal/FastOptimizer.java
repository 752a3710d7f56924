package org.beamplan.optimizer.fast.internal;

import org.beamplan.api.DeclaredPlugin;
import org.beamplan.api.Settings;
import org.beamplan.api.search.Optimizer;
import org.beamplan.api.search.Plan;
import org.beamplan.api.search.Search;
import org.osgi.service.component.annotations.Component;

/**
 * Annealing by small moves, first under the coarse model and then under the exact one. docs/fast.md
 * gives the reasons.
 */
@Component
public final class FastOptimizer extends DeclaredPlugin implements Optimizer {
  private final ColdStart coldStart = new ColdStart();

  public FastOptimizer() {
    super("fast", "Self-tuning annealing by small moves, on all cores");
  }

  @Override
  public Plan optimize(Search search, Settings settings) {
    MoveKind[] kinds = MoveKind.of(search.space());
    if (kinds.length > 0) {
      long start = System.nanoTime();
      new Annealing(search, kinds, coldStart.threadsFrom(search.budget())).run();
      coldStart.searched(System.nanoTime() - start);
    }
    return search.best();
  }
}
