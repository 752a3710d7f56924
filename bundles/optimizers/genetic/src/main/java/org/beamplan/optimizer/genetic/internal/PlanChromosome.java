package org.beamplan.optimizer.genetic.internal;

import io.jenetics.Chromosome;
import io.jenetics.util.ISeq;
import io.jenetics.util.MSeq;
import java.util.stream.IntStream;
import org.beamplan.api.search.Plan;
import org.beamplan.api.search.PlanView;

/** A plan with a gene for each TWTA, so that crossover never breaks a limit on a beam or a TWTA. */
record PlanChromosome(ISeq<TwtaGene> genes) implements Chromosome<TwtaGene>, PlanView {
  static PlanChromosome of(Plan plan, Mutation mutation) {
    return new PlanChromosome(
        IntStream.range(0, plan.twtas())
            .mapToObj(twta -> new TwtaGene(TwtaSetting.of(plan, twta), mutation))
            .collect(ISeq.toISeq()));
  }

  /** This plan with one small change to the TWTA. */
  PlanChromosome mutated(int twta) {
    MSeq<TwtaGene> copy = genes.copy();
    copy.set(twta, genes.get(twta).newInstance());
    return new PlanChromosome(copy.toISeq());
  }

  @Override
  public TwtaGene get(int index) {
    return genes.get(index);
  }

  @Override
  public int length() {
    return genes.length();
  }

  @Override
  public Chromosome<TwtaGene> newInstance(ISeq<TwtaGene> others) {
    return new PlanChromosome(others);
  }

  @Override
  public Chromosome<TwtaGene> newInstance() {
    return new PlanChromosome(genes.map(TwtaGene::newInstance));
  }

  @Override
  public int holder(int twta, int chunk) {
    return genes.get(twta).allele().holder(chunk);
  }

  @Override
  public int point(int twta) {
    return genes.get(twta).allele().point();
  }
}
