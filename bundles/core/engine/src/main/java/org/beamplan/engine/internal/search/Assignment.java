package org.beamplan.engine.internal.search;

import org.beamplan.api.search.Evaluator;
import org.beamplan.api.search.Plan;
import org.beamplan.api.search.SearchSpace;
import org.beamplan.engine.internal.incremental.Coupling;
import org.beamplan.engine.internal.incremental.IncrementalEvaluator;
import org.beamplan.engine.internal.incremental.Kernel;
import org.beamplan.engine.internal.link.Platform;
import org.beamplan.engine.internal.plain.Goal;

/**
 * What a search works on.
 *
 * @param start a feasible plan
 */
public record Assignment(
    Platform platform, Coupling coupling, Kernel kernel, Goal goal, Plan start) {
  /** The shape of its plans. */
  public SearchSpace space() {
    return new Space(this);
  }

  /** A new evaluator that holds the start. */
  public Evaluator evaluator(IncrementalEvaluator.Listener listener) {
    return new IncrementalEvaluator(platform, coupling, kernel, goal, start, listener);
  }
}
