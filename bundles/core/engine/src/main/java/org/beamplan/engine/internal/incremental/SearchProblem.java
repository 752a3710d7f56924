package org.beamplan.engine.internal.incremental;

import java.util.Optional;
import org.beamplan.api.search.Plan;
import org.beamplan.api.search.SearchSpace;
import org.beamplan.engine.internal.link.PayloadTables;
import org.beamplan.engine.internal.plain.Delivery;
import org.beamplan.engine.internal.plain.PlainEvaluator;
import org.beamplan.engine.internal.plain.ScoreFunction;
import org.beamplan.engine.internal.plan.FeasibilityRules;

/** What a search works on. */
public record SearchProblem(
    PayloadTables tables,
    CouplingMatrix coupling,
    Kernel kernel,
    ScoreFunction scoring,
    SearchStart start) {
  /** The shape of its plans. */
  public SearchSpace space() {
    return new ProblemSpace(tables, scoring, this::isSafe, () -> coupling);
  }

  private boolean isSafe(int point) {
    return start.mayOverdrive() || !tables.overdrives(point);
  }

  /** The plain evaluator for one of its plans. */
  public PlainEvaluator plain(Plan plan) {
    return new PlainEvaluator(tables, coupling.links(), plan);
  }

  /** What the plain evaluator finds that one of its plans delivers. */
  public Delivery delivery(Plan plan) {
    return new Delivery(tables, coupling.links(), scoring, plan);
  }

  /** The payload's conventional plan, unless that breaks a limit. */
  public Optional<Plan> conventional() {
    return Optional.of(tables.start())
        .filter(plan -> new FeasibilityRules(tables).fault(plan).isEmpty());
  }
}
