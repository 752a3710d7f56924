package org.beamplan.engine.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.beamplan.api.model.OperatingPoint;
import org.beamplan.api.model.Tube;
import org.beamplan.api.scenario.Scenario;
import org.beamplan.api.search.Freedom;
import org.beamplan.api.search.GroupLimit;
import org.beamplan.api.search.PayloadDesign;
import org.beamplan.api.search.Plan;
import org.beamplan.api.search.PlanView;
import org.beamplan.api.search.Resources;
import org.beamplan.api.search.Wiring;

/** A feed for each beam and one pool of power, which the start overdraws. */
record PooledDesign(Scenario scenario, Tube tube) implements PayloadDesign {
  private static double watts(int beam, OperatingPoint level, int chunks) {
    return chunks == 0 ? 0 : (8 + beam % 3) * Math.pow(10, level.driveDb() / 10);
  }

  @Override
  public Resources resources() {
    return new Resources("chunk", scenario.band().chunks(), scenario.band().chunkRateMBaud(), 1);
  }

  @Override
  public Optional<Wiring> wiring() {
    return Optional.of(Wiring.feedPerBeam(scenario));
  }

  @Override
  public List<OperatingPoint> operatingPoints() {
    return IntStream.rangeClosed(-3, 2)
        .mapToObj(db -> new OperatingPoint(db, 0, -db, 15, 0))
        .toList();
  }

  @Override
  public double carrierPowerW(OperatingPoint point, int chunksInUse) {
    throw new AssertionError("the engine asks by feed");
  }

  @Override
  public double carrierPowerW(int beam, OperatingPoint level, int chunksInUse) {
    return watts(beam, level, chunksInUse) / chunksInUse;
  }

  @Override
  public double dcPowerW(int beam, OperatingPoint level, int chunksInUse) {
    return 5 + 2 * watts(beam, level, chunksInUse);
  }

  @Override
  public List<GroupLimit> groupLimits() {
    List<Integer> all = IntStream.range(0, scenario.beams().size()).boxed().toList();
    return List.of(new GroupLimit("the pool", all, 8.0 * all.size(), "W", PooledDesign::watts));
  }

  @Override
  public Freedom freedom() {
    return Freedom.FULL;
  }

  @Override
  public Plan start() {
    int[] points = new int[scenario.beams().size()];
    Arrays.fill(points, 3);
    int[][] holders = new int[points.length][scenario.band().chunks()];
    for (int beam = 0; beam < holders.length; beam++) {
      Arrays.fill(holders[beam], PlanView.NONE);
      holders[beam][0] = beam;
      holders[beam][2] = beam;
    }
    return new Plan(points, holders);
  }
}
