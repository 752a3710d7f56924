package org.beamplan.engine.internal;

import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import org.beamplan.api.kpi.PlanOutcome;
import org.beamplan.api.scenario.Scenario;
import org.beamplan.api.search.Demand;

/** What a plan delivers, for the KPIs. The functions take the index of a beam. */
record BeamOutcomes(
    Scenario scenario,
    Demand demand,
    IntToDoubleFunction offered,
    IntToDoubleFunction conventional,
    IntToDoubleFunction floor,
    IntUnaryOperator chunks,
    double dcPowerW)
    implements PlanOutcome {
  @Override
  public double offeredMbps(int beam) {
    return offered.applyAsDouble(beam);
  }

  @Override
  public double conventionalMbps(int beam) {
    return conventional.applyAsDouble(beam);
  }

  @Override
  public double floorMbps(int beam) {
    return floor.applyAsDouble(beam);
  }

  @Override
  public int chunkCount(int beam) {
    return chunks.applyAsInt(beam);
  }
}
