package org.beamplan.engine.internal.search;

import org.beamplan.api.search.Evaluator;
import org.beamplan.api.search.Plan;
import org.beamplan.api.search.SearchSpace;
import org.beamplan.engine.internal.incremental.CouplingMatrix;
import org.beamplan.engine.internal.incremental.IncrementalEvaluator;
import org.beamplan.engine.internal.incremental.Kernel;
import org.beamplan.engine.internal.link.PayloadTables;
import org.beamplan.engine.internal.plain.ScoreFunction;

/**
 * What a search works on.
 *
 * @param start a feasible plan
 */
public record SearchProblem(
    PayloadTables tables,
    CouplingMatrix coupling,
    Kernel kernel,
    ScoreFunction scoring,
    Plan start) {
  /** The shape of its plans. */
  public SearchSpace space() {
    return new ProblemSpace(this);
  }

  /** A new evaluator that holds the start. */
  public Evaluator evaluator(IncrementalEvaluator.Listener listener) {
    return new IncrementalEvaluator(tables, coupling, kernel, scoring, start, listener);
  }
}
