package org.beamplan.benchmarks.timefold;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.domain.variable.PlanningVariable;
import java.util.List;
import org.beamplan.api.search.Evaluator;
import org.beamplan.api.search.PlanView;

/** One decision of a plan: the holder of a TWTA's chunk, or its operating point. */
@PlanningEntity
public final class Choice {
  /** Stands in for the chunk where the choice is the operating point. */
  static final int POINT = -1;

  private final int twta;
  private final int chunk;

  @ValueRangeProvider private final List<Integer> range;

  @PlanningVariable Integer value;

  Choice(int twta, int chunk, List<Integer> range, PlanView plan) {
    this.twta = twta;
    this.chunk = chunk;
    this.range = range;
    value = valueIn(plan);
  }

  int valueIn(PlanView plan) {
    return chunk == POINT ? plan.point(twta) : plan.holder(twta, chunk);
  }

  void writeTo(Evaluator evaluator) {
    if (chunk == POINT) {
      evaluator.setPoint(twta, value);
    } else {
      evaluator.assign(twta, chunk, value);
    }
  }

  /** The values that it may take. */
  public List<Integer> range() {
    return range;
  }
}
