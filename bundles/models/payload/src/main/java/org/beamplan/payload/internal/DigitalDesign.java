package org.beamplan.payload.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.beamplan.api.model.OperatingPoint;
import org.beamplan.api.model.Tube;
import org.beamplan.api.scenario.Beam;
import org.beamplan.api.scenario.Scenario;
import org.beamplan.api.search.Freedom;
import org.beamplan.api.search.GroupLimit;
import org.beamplan.api.search.MulticarrierDesign;
import org.beamplan.api.search.PayloadDesign;
import org.beamplan.api.search.Plan;
import org.beamplan.api.search.PlanView;
import org.beamplan.api.search.Resources;
import org.beamplan.api.search.Wiring;

/**
 * The digital payload for one scenario. Each beam has a feed of its own, whose operating points are
 * power levels in dB over the beam's RF power in the conventional plan.
 */
final class DigitalDesign implements PayloadDesign {
  private static final int LEAST_DB = -12;
  private static final int MOST_DB = 6;

  private final Resources resources;
  private final Wiring wiring;

  /** By beam; "" is the pool of the beams that name none. */
  private final List<String> pools;

  private final double idleShare;
  private final List<OperatingPoint> levels;
  private final Plan start;

  /** By beam, its RF power in the conventional plan. */
  private final double[] conventionalW;

  /** By beam, that power if its TWTA has failed. No other beam of the pool can use it. */
  private final double[] lostW;

  private final double meanW;

  /** The conventional plan's DC power over its RF power. */
  private final double dcPerRf;

  DigitalDesign(Scenario scenario, Tube tube, double idleShare) {
    pools = scenario.beams().stream().map(Beam::pool).toList();
    this.idleShare = idleShare;
    PayloadDesign analogue = new MulticarrierDesign(scenario, tube, Freedom.NONE);
    Plan plan = analogue.start();
    OperatingPoint point = analogue.operatingPoints().get(plan.point(0));
    resources = analogue.resources();
    wiring = Wiring.feedPerBeam(scenario);

    int beams = scenario.beams().size();
    conventionalW = new double[beams];
    int[][] holders = new int[beams][plan.chunks()];
    for (int beam = 0; beam < beams; beam++) {
      int twta = scenario.beams().get(beam).twta();
      int held = 0;
      int inUse = 0;
      for (int chunk = 0; chunk < plan.chunks(); chunk++) {
        int holder = plan.holder(twta, chunk);
        holders[beam][chunk] = holder == beam ? beam : PlanView.NONE;
        held += holder == beam ? 1 : 0;
        inUse += holder == PlanView.NONE ? 0 : 1;
      }
      conventionalW[beam] = held * analogue.carrierPowerW(point, inUse);
    }
    lostW =
        IntStream.range(0, beams)
            .mapToDouble(
                beam ->
                    scenario
                            .failed()
                            .twtas()
                            .contains(scenario.twtas().get(scenario.beams().get(beam).twta()))
                        ? conventionalW[beam]
                        : 0)
            .toArray();
    int[] zeroDb = new int[beams];
    Arrays.fill(zeroDb, -LEAST_DB);
    start = new Plan(zeroDb, holders);

    meanW = Arrays.stream(conventionalW).sum() / beams;
    dcPerRf = point.dcW() * plan.twtas() / (meanW * beams);
    // A level's back-off and DC power are those of a beam with the mean conventional power.
    double oboDb = 10 * Math.log10(tube.saturationW() / meanW);
    levels =
        IntStream.rangeClosed(LEAST_DB, MOST_DB)
            .mapToObj(
                db ->
                    new OperatingPoint(
                        db, 0, oboDb - db, point.cimDb(), dcW(meanW, meanW * ratio(db))))
            .toList();
  }

  private static double ratio(double db) {
    return Math.pow(10, db / 10);
  }

  private double dcW(double nominalW, double radiatedW) {
    return dcPerRf * (idleShare * nominalW + (1 - idleShare) * radiatedW);
  }

  private double radiatedW(int beam, OperatingPoint level, int chunks) {
    return chunks == 0 ? 0 : conventionalW[beam] * ratio(level.driveDb());
  }

  @Override
  public Resources resources() {
    return resources;
  }

  @Override
  public Optional<Wiring> wiring() {
    return Optional.of(wiring);
  }

  @Override
  public List<OperatingPoint> operatingPoints() {
    return levels;
  }

  @Override
  public double carrierPowerW(OperatingPoint level, int chunksInUse) {
    return meanW * ratio(level.driveDb()) / chunksInUse;
  }

  @Override
  public double carrierPowerW(int beam, OperatingPoint level, int chunksInUse) {
    return radiatedW(beam, level, chunksInUse) / chunksInUse;
  }

  @Override
  public double dcPowerW(int beam, OperatingPoint level, int chunksInUse) {
    return dcW(conventionalW[beam], radiatedW(beam, level, chunksInUse));
  }

  @Override
  public List<GroupLimit> groupLimits() {
    return pools.stream().distinct().map(this::pool).toList();
  }

  private GroupLimit pool(String id) {
    List<Integer> members =
        IntStream.range(0, pools.size())
            .filter(beam -> pools.get(beam).equals(id))
            .boxed()
            .toList();
    return new GroupLimit(
        id.isEmpty() ? "the power pool" : "pool '" + id + "'",
        members,
        members.stream().mapToDouble(beam -> conventionalW[beam]).sum(),
        "W",
        (beam, level, chunks) -> Math.max(lostW[beam], radiatedW(beam, level, chunks)));
  }

  @Override
  public Freedom freedom() {
    return Freedom.FULL;
  }

  @Override
  public Plan start() {
    return start;
  }
}
