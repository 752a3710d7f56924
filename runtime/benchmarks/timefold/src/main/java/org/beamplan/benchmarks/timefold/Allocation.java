package org.beamplan.benchmarks.timefold;

import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.solution.cloner.SolutionCloner;
import ai.timefold.solver.core.api.score.buildin.simplelong.SimpleLongScore;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A plan as Timefold sees it. */
@PlanningSolution(solutionCloner = Allocation.Cloner.class)
public final class Allocation {
  final EvaluatorLink link;

  @PlanningEntityCollectionProperty final List<Choice> choices;

  @PlanningScore @Nullable SimpleLongScore score;

  Allocation(EvaluatorLink link) {
    this.link = link;
    choices = link.choices();
  }

  /** The engine keeps the best plan, so Timefold is spared the cost of copying its choices. */
  public static final class Cloner implements SolutionCloner<Allocation> {
    @Override
    public Allocation cloneSolution(Allocation original) {
      Allocation clone = new Allocation(original.link);
      clone.score = original.score;
      return clone;
    }
  }
}
