package org.beamplan.optimizer.genetic.internal;

import io.jenetics.Gene;

/** One TWTA's part of a plan. A new instance is a mutant, since random ones are poor. */
record TwtaGene(TwtaSetting allele, Mutation mutation) implements Gene<TwtaSetting, TwtaGene> {
  @Override
  public TwtaGene newInstance() {
    return newInstance(mutation.of(allele));
  }

  @Override
  public TwtaGene newInstance(TwtaSetting value) {
    return new TwtaGene(value, mutation);
  }

  /** Feasibility depends on the whole plan, so the evaluator decides it. */
  @Override
  public boolean isValid() {
    return true;
  }
}
