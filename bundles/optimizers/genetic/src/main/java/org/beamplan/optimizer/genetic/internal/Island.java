package org.beamplan.optimizer.genetic.internal;

import io.jenetics.AltererResult;
import io.jenetics.Genotype;
import io.jenetics.Phenotype;
import io.jenetics.TournamentSelector;
import io.jenetics.TruncationSelector;
import io.jenetics.UniformCrossover;
import io.jenetics.engine.Constraint;
import io.jenetics.engine.Engine;
import io.jenetics.engine.EvolutionStart;
import io.jenetics.util.ISeq;
import io.jenetics.util.Seq;
import java.util.List;
import org.beamplan.api.search.Evaluator;
import org.beamplan.api.search.Plan;
import org.beamplan.api.search.Search;

/** One thread's population. Scoring a plan costs one move; an infeasible one is the least fit. */
final class Island {
  private final Search search;
  private final EvolutionParameters parameters;
  private final Mutation mutation;
  private final Engine<TwtaGene, Double> engine;
  private ISeq<Phenotype<TwtaGene, Double>> population;
  private long generation = 1;
  private boolean paused;

  /** A population of the start and its mutants. */
  Island(Search search, EvolutionParameters parameters) {
    this.search = search;
    this.parameters = parameters;
    this.mutation = new Mutation(search.space(), search.random());
    Genotype<TwtaGene> start = Genotype.of(PlanChromosome.of(search.evaluator().plan(), mutation));
    this.population = ISeq.of(() -> Phenotype.of(mutant(start), 1), parameters.population());
    this.engine =
        new Engine.Builder<TwtaGene, Double>(this::scoreAll, start)
            .populationSize(parameters.population())
            .survivorsSize(parameters.elite())
            .survivorsSelector(new TruncationSelector<>())
            .offspringSelector(new TournamentSelector<>(parameters.tournament()))
            .alterers(new UniformCrossover<>(parameters.crossover(), 0.5), this::mutateAll)
            .constraint(Constraint.of(plan -> true))
            .maximalPhenotypeAge(Long.MAX_VALUE)
            .executor(Runnable::run)
            .build();
  }

  /** Takes in the best plan of all islands, then breeds until the search says stop. */
  void evolve(Plan migrant) {
    Phenotype<TwtaGene, Double> newcomer =
        Phenotype.of(Genotype.of(PlanChromosome.of(migrant, mutation)), generation);
    // The elite come first, so the last plan is an ordinary child.
    population = ISeq.of(List.of(newcomer)).append(population.subSeq(0, population.size() - 1));
    paused = false;
    JeneticsRandom.using(
        search.random(),
        () -> {
          while (!paused) {
            population = engine.evolve(EvolutionStart.of(population, generation++)).population();
          }
        });
  }

  private AltererResult<TwtaGene, Double> mutateAll(
      Seq<Phenotype<TwtaGene, Double>> children, long birthGeneration) {
    return new AltererResult<>(
        children.asISeq().map(child -> Phenotype.of(mutant(child.genotype()), birthGeneration)),
        children.size());
  }

  /** The number of changes is geometric, so one is the likeliest, but any number can occur. */
  private Genotype<TwtaGene> mutant(Genotype<TwtaGene> parent) {
    PlanChromosome plan = parent.chromosome().as(PlanChromosome.class);
    do {
      plan = plan.mutated(search.random().nextInt(plan.length()));
    } while (search.random().nextDouble() * parameters.mutations() >= 1);
    return Genotype.of(plan);
  }

  private ISeq<Phenotype<TwtaGene, Double>> scoreAll(Seq<Phenotype<TwtaGene, Double>> plans) {
    return plans.stream()
        .map(plan -> plan.isEvaluated() ? plan : plan.withFitness(score(plan.genotype())))
        .collect(ISeq.toISeq());
  }

  private double score(Genotype<TwtaGene> plan) {
    paused = paused || !search.nextMove();
    if (paused) {
      return Evaluator.INFEASIBLE;
    }
    Evaluator evaluator = search.evaluator();
    evaluator.load(plan.chromosome().as(PlanChromosome.class));
    double score = evaluator.score();
    // The evaluator keeps the best plan, since children differ least from it and so load quickly.
    if (score > search.bestScore()) {
      evaluator.keep();
    } else {
      evaluator.undo();
    }
    return score;
  }
}
