package org.beamplan.engine.internal.link;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.beamplan.api.model.OperatingPoint;
import org.beamplan.api.scenario.Beam;
import org.beamplan.api.scenario.Limits;
import org.beamplan.api.scenario.Scenario;
import org.beamplan.api.search.Freedom;
import org.beamplan.api.search.GroupLimit;
import org.beamplan.api.search.PayloadDesign;
import org.beamplan.api.search.Plan;
import org.beamplan.api.search.PlanView;
import org.beamplan.api.search.Resources;
import org.beamplan.engine.ContextLoader;
import org.beamplan.engine.InstalledPlugin;
import org.beamplan.engine.PluginFault;
import org.jspecify.annotations.Nullable;

/** A payload's design and the scenario's limits, as tables. */
public final class PayloadTables {
  private final ModelAnswers models;
  private final InstalledPlugin plugin;
  private final PayloadDesign design;
  private final Resources resources;
  private final Freedom freedom;
  private final List<OperatingPoint> points;
  private final Plan start;
  private final BeamWiring wiring;
  private final GroupTables groups;
  private final ContextLoader loader;

  /** These two are by TWTA, point and number of chunks in use. */
  private final double[][][] carrierW;

  private final double[][][] dcW;
  private final double[] distortion;

  private final boolean[] allowed;
  private final double safeDriveDb;
  private final int[] minChunks;
  private final int[] maxChunks;

  /** By beam, the most of {@link #density} that its limit on the EIRP density allows. */
  private final double[] mostDensity;

  /** Asks the design everything but its objections. Call it through the payload's settings. */
  public PayloadTables(ModelAnswers models, PayloadDesign design, InstalledPlugin plugin) {
    this.models = models;
    this.plugin = plugin;
    this.design = design;
    resources = design.resources();
    freedom = Objects.requireNonNull(design.freedom(), "its freedom is null");
    points = List.copyOf(design.operatingPoints());
    start = Objects.requireNonNull(design.start(), "its start is null");
    if (resources.count() < 1
        || !(resources.symbolRateMBaud() > 0 && Double.isFinite(resources.symbolRateMBaud()))
        || !(resources.timeShare() > 0 && resources.timeShare() <= 1)) {
      throw new PluginFault(plugin, "gave the impossible " + resources);
    }
    ModelAnswers.checkPoints(points, plugin);
    loader = ContextLoader.atEveryMove(plugin);
    wiring = design.wiring().map(BeamWiring::new).orElse(models.wiring());
    checkWiring();
    carrierW =
        tabulate(
            "carrier power",
            (twta, point, inUse) -> inUse == 0 ? 0 : design.carrierPowerW(twta, point, inUse));
    dcW = tabulate("DC power", design::dcPowerW);
    distortion = points.stream().mapToDouble(point -> Decibels.ratio(-point.cimDb())).toArray();

    Limits limits = wiring.powerByBeam() ? Limits.NONE : scenario().limits();
    allowed = new boolean[points.size()];
    for (int point = 0; point < allowed.length; point++) {
      double driveDb = points.get(point).driveDb();
      allowed[point] =
          greatestDcW(point) <= limits.twtaDcW()
              && driveDb >= limits.minDriveDb()
              && driveDb <= limits.maxDriveDb();
    }
    safeDriveDb =
        scenario().floors().guardsDrive() && !wiring.powerByBeam()
            ? defaultMaxDriveDb()
            : Double.POSITIVE_INFINITY;
    List<GroupLimit> sums = new ArrayList<>(design.groupLimits());
    sums.addAll(GroupTables.gateways(scenario(), resources));
    groups = new GroupTables(sums, wiring.beams(), points, chunks(), plugin);

    List<Beam> beams = scenario().beams();
    minChunks = beams.stream().mapToInt(Beam::minChunks).toArray();
    maxChunks = beams.stream().mapToInt(beam -> Math.min(beam.maxChunks(), chunks())).toArray();
    mostDensity =
        IntStream.range(0, beams.size())
            .mapToDouble(
                beam ->
                    Double.isFinite(eirpDensityLimit(beam))
                        ? Decibels.ratio(eirpDensityLimit(beam))
                            * (1 + 1e-9)
                            / models.links().peaks().get(beam).gain()
                        : Double.POSITIVE_INFINITY)
            .toArray();
  }

  /** The beam's limit in dBW/MHz; infinite if it has none. */
  public double eirpDensityLimit(int beam) {
    return scenario()
        .beams()
        .get(beam)
        .eirpDensityDbwMhz()
        .orElse(scenario().limits().eirpDensityDbwMhz());
  }

  /** Whether any beam has a limit on its EIRP density. */
  public boolean limitsDensity() {
    return Arrays.stream(mostDensity).anyMatch(Double::isFinite);
  }

  /**
   * The first beam that would exceed that limit if its TWTA ran so, or {@link PlanView#NONE}. Only
   * beams that hold a chunk count.
   */
  public int firstTooDense(int twta, int point, int chunksInUse, int[] chunkCounts) {
    for (int beam : wiring.beamsOf(twta)) {
      if (chunkCounts[beam] > 0 && density(twta, point, chunksInUse) > mostDensity[beam]) {
        return beam;
      }
    }
    return PlanView.NONE;
  }

  /** The EIRP density of the beam's carriers if its TWTA ran so, in dBW/MHz. */
  public double eirpDensityDbwMhz(int beam, int point, int chunksInUse) {
    return Decibels.of(
        density(wiring.twtaOf(beam), point, chunksInUse) * models.links().peaks().get(beam).gain());
  }

  /** Saturation, unless the conventional plan or the stated limits need a higher drive. */
  private double defaultMaxDriveDb() {
    double least =
        IntStream.range(0, allowed.length)
            .filter(this::allows)
            .mapToDouble(point -> points.get(point).driveDb())
            .min()
            .orElse(0);
    return Math.max(Math.max(0, least), scenario().conventional().driveDb());
  }

  private void checkWiring() {
    int beams = scenario().beams().size();
    if (wiring.beams() != beams) {
      throw new PluginFault(
          plugin, "gave a wiring of " + wiring.beams() + " beams, but the scenario has " + beams);
    }
    if (wiring.powerByBeam() && points.stream().anyMatch(point -> point.profile() != 0)) {
      throw new PluginFault(plugin, "has a feed for each beam, so its profiles must all be 0");
    }
  }

  private interface Power {
    double watts(int twta, OperatingPoint point, int chunksInUse);
  }

  private double[][][] tabulate(String what, Power power) {
    double[][][] tables = new double[wiring.twtas()][][];
    double[][] table = new double[points.size()][chunks() + 1];
    for (int twta = 0; twta < tables.length; twta++) {
      for (int point = 0; point < table.length; point++) {
        fillByChunksInUse(table[point], what, power, twta, points.get(point));
      }
      // Equal tables are stored once, since the TWTAs of most payloads are alike.
      if (twta > 0 && Arrays.deepEquals(table, tables[twta - 1])) {
        tables[twta] = tables[twta - 1];
      } else {
        tables[twta] = table;
        table = new double[points.size()][chunks() + 1];
      }
    }
    return tables;
  }

  private void fillByChunksInUse(
      double[] row, String what, Power power, int twta, OperatingPoint point) {
    for (int inUse = 0; inUse < row.length; inUse++) {
      row[inUse] = power.watts(twta, point, inUse);
      if (!(row[inUse] >= 0 && Double.isFinite(row[inUse]))) {
        throw new PluginFault(plugin, "gave the " + what + " " + row[inUse] + " W at " + point);
      }
    }
  }

  /** The physical models. */
  public ModelAnswers models() {
    return models;
  }

  /** The scenario. */
  public Scenario scenario() {
    return models.scenario();
  }

  /** The payload's own wiring, or else the scenario's. */
  public BeamWiring wiring() {
    return wiring;
  }

  /** The limits on sums over groups of beams. */
  public GroupTables groups() {
    return groups;
  }

  /** The most runs of adjacent chunks that a beam may hold. */
  public int maxBlocks() {
    return scenario().limits().maxBlocks();
  }

  /** The payload plug-in. */
  public InstalledPlugin plugin() {
    return plugin;
  }

  /** What a plan's chunks stand for. */
  public Resources resources() {
    return resources;
  }

  /** The number of chunks of each TWTA. */
  public int chunks() {
    return resources.count();
  }

  /** What may differ from the {@link #start}. */
  public Freedom freedom() {
    return freedom;
  }

  /** What a plan's point indexes refer to. */
  public List<OperatingPoint> points() {
    return points;
  }

  /** The payload's own start, which may break the scenario's limits. */
  public Plan start() {
    return start;
  }

  /** The power of each carrier; 0 if no chunk is in use. */
  public double carrierW(int twta, int point, int chunksInUse) {
    return carrierW[twta][point][chunksInUse];
  }

  /** A carrier's power in W per MBaud. Times a link's strength it is the signal-to-noise ratio. */
  public double density(int twta, int point, int chunksInUse) {
    return carrierW[twta][point][chunksInUse] / resources.symbolRateMBaud();
  }

  /** Intermodulation over carrier, as a ratio. */
  public double distortion(int point) {
    return distortion[point];
  }

  /** A TWTA's DC power. */
  public double dcW(int twta, int point, int chunksInUse) {
    return dcW[twta][point][chunksInUse];
  }

  /** The most DC power that any TWTA draws at this point. */
  public double greatestDcW(int point) {
    double greatest = 0;
    for (int twta = 0; twta < dcW.length; twta++) {
      if (!drawsLikePrevious(twta)) {
        greatest = Math.max(greatest, Arrays.stream(dcW[twta][point]).max().orElseThrow());
      }
    }
    return greatest;
  }

  private boolean drawsLikePrevious(int twta) {
    return twta > 0 && dcW[twta] == dcW[twta - 1];
  }

  /** The number of chunks that the TWTA uses in the plan. */
  public int inUse(PlanView plan, int twta) {
    int count = 0;
    for (int chunk = 0; chunk < chunks(); chunk++) {
      count += plan.holder(twta, chunk) == PlanView.NONE ? 0 : 1;
    }
    return count;
  }

  /** The DC power of all TWTAs. */
  public double dcW(PlanView plan) {
    double sum = 0;
    for (int twta = 0; twta < start.twtas(); twta++) {
      sum += dcW[twta][plan.point(twta)][inUse(plan, twta)];
    }
    return sum;
  }

  /** Whether the payload may draw this much. The tolerance covers the rounding of a sum. */
  public boolean affords(double payloadDcW) {
    return payloadDcW <= scenario().limits().payloadDcW() * (1 + 1e-12);
  }

  /** Whether the point is within the limits for a single TWTA. */
  public boolean allows(int point) {
    return allowed[point];
  }

  /** The highest drive that the safeguards allow; infinite if they do not bound it. */
  public double safeDriveDb() {
    return safeDriveDb;
  }

  /** Whether the point has a higher drive than that. */
  public boolean overdrives(int point) {
    return points.get(point).driveDb() > safeDriveDb;
  }

  /** The least number of chunks that the beam may hold. */
  public int minChunks(int beam) {
    return minChunks[beam];
  }

  /** The most, at most {@link #chunks}. */
  public int maxChunks(int beam) {
    return maxChunks[beam];
  }

  /** The capacity of one chunk at one bit per symbol. */
  public double mbpsPerEfficiency() {
    return resources.symbolRateMBaud() * resources.timeShare();
  }

  /** The payload's objection to the TWTA's part of the plan, or null. */
  public @Nullable String objection(PlanView plan, int twta) {
    ClassLoader before = loader.enter();
    try {
      return design.objection(plan, twta);
    } catch (Throwable e) {
      throw PluginFault.blame(plugin, e);
    } finally {
      loader.leave(before);
    }
  }
}
