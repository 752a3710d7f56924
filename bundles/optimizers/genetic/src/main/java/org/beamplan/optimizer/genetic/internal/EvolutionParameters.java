package org.beamplan.optimizer.genetic.internal;

import java.util.List;
import org.beamplan.api.Option;
import org.beamplan.api.Settings;

/** The parameters of the evolution. */
record EvolutionParameters(
    int population, int elite, int tournament, double crossover, double mutations) {
  static final Option<Integer> POPULATION =
      Option.integer("population", "Plans on each thread").between(4, 10_000).byDefault(30);
  static final Option<Integer> ELITE =
      Option.integer("elite", "The best plans, which pass unchanged to the next generation")
          .atLeast(1)
          .byDefault(3);
  static final Option<Integer> TOURNAMENT =
      Option.integer("tournament", "Plans that compete to be a parent")
          .between(2, 100)
          .byDefault(6);
  static final Option<Double> CROSSOVER =
      Option.number("crossover", "The chance that a child trades half its TWTAs with another")
          .between(0, 1)
          .byDefault(0.8);
  static final Option<Double> MUTATIONS =
      Option.number("mutations", "The mean number of small changes to a child")
          .between(1, 1000)
          .byDefault(1.2);
  static final List<Option<?>> OPTIONS =
      List.of(POPULATION, ELITE, TOURNAMENT, CROSSOVER, MUTATIONS);

  static EvolutionParameters of(Settings settings) {
    int population = settings.get(POPULATION);
    int elite = settings.get(ELITE);
    if (elite >= population) {
      throw settings.error(
          ELITE, "elite must be below the population, " + population + ", but is " + elite);
    }
    return new EvolutionParameters(
        population,
        elite,
        settings.get(TOURNAMENT),
        settings.get(CROSSOVER),
        settings.get(MUTATIONS));
  }
}
