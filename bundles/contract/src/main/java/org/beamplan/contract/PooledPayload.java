package org.beamplan.contract;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.beamplan.api.Settings;
import org.beamplan.api.model.OperatingPoint;
import org.beamplan.api.model.Tube;
import org.beamplan.api.scenario.Scenario;
import org.beamplan.api.search.Freedom;
import org.beamplan.api.search.GroupLimit;
import org.beamplan.api.search.MulticarrierDesign;
import org.beamplan.api.search.Payload;
import org.beamplan.api.search.PayloadDesign;
import org.beamplan.api.search.Plan;
import org.beamplan.api.search.PlanView;
import org.beamplan.api.search.Wiring;

/**
 * A sample payload with a feed and two power levels for each beam. All beams share one pool, which
 * has room for one of them at the higher level.
 */
record PooledPayload() implements Payload, SamplePlugins.Sample {
  private static final OperatingPoint LOW = new OperatingPoint(0, 0, 9, 15, 30);
  private static final OperatingPoint HIGH = new OperatingPoint(3, 0, 6, 15, 40);

  @Override
  public PayloadDesign design(Scenario scenario, Tube tube, Settings settings) {
    int beams = scenario.beams().size();
    int chunks = scenario.band().chunks();
    int[][] holders = new int[beams][chunks];
    for (int beam = 0; beam < beams; beam++) {
      for (int chunk = 0; chunk < chunks; chunk++) {
        holders[beam][chunk] = chunk == beam % chunks ? beam : PlanView.NONE;
      }
    }
    Plan start = new Plan(new int[beams], holders);
    GroupLimit pool =
        new GroupLimit(
            "the pool",
            IntStream.range(0, beams).boxed().toList(),
            (beams - 1) * tube.outputW(LOW) + tube.outputW(HIGH),
            "W",
            (beam, level, held) -> held == 0 ? 0 : tube.outputW(level));
    return new MulticarrierDesign(scenario, tube, Freedom.FULL) {
      @Override
      public Optional<Wiring> wiring() {
        return Optional.of(Wiring.feedPerBeam(scenario));
      }

      @Override
      public List<OperatingPoint> operatingPoints() {
        return List.of(LOW, HIGH);
      }

      @Override
      public List<GroupLimit> groupLimits() {
        return List.of(pool);
      }

      @Override
      public Plan start() {
        return start;
      }
    };
  }
}
