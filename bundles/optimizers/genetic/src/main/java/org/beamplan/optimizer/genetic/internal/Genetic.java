package org.beamplan.optimizer.genetic.internal;

import org.beamplan.api.DeclaredPlugin;
import org.beamplan.api.Settings;
import org.beamplan.api.search.Optimizer;
import org.beamplan.api.search.Plan;
import org.beamplan.api.search.Search;
import org.osgi.service.component.annotations.Component;

/** A genetic algorithm on Jenetics, with a population on each thread and migration between them. */
@Component
public final class Genetic extends DeclaredPlugin implements Optimizer {
  /** How often the islands exchange their best plan. */
  private static final int EPOCHS = 20;

  public Genetic() {
    super(
        "genetic",
        "A genetic algorithm on Jenetics, whose genes are whole TWTAs",
        EvolutionParameters.OPTIONS);
  }

  @Override
  public Plan optimize(Search search, Settings settings) {
    EvolutionParameters parameters = EvolutionParameters.of(settings);
    Island[] islands = new Island[search.threads()];
    int epochs = islands.length == 1 ? 1 : EPOCHS;
    boolean going = true;
    for (int epoch = 1; epoch <= epochs && going; epoch++) {
      Plan migrant = search.best();
      going =
          search.inParallel(
              (double) epoch / epochs,
              (share, thread) -> {
                if (islands[thread] == null) {
                  islands[thread] = new Island(share, parameters);
                }
                islands[thread].evolve(migrant);
              });
    }
    return search.best();
  }
}
