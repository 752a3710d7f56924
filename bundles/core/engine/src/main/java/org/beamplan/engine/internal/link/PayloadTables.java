package org.beamplan.engine.internal.link;

import java.util.List;
import java.util.Objects;
import org.beamplan.api.model.OperatingPoint;
import org.beamplan.api.scenario.Beam;
import org.beamplan.api.scenario.Limits;
import org.beamplan.api.scenario.Scenario;
import org.beamplan.api.search.Freedom;
import org.beamplan.api.search.PayloadDesign;
import org.beamplan.api.search.Plan;
import org.beamplan.api.search.PlanView;
import org.beamplan.api.search.Resources;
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
  private final double[][] carrierW;
  private final double[] distortion;
  private final double[] dcW;
  private final boolean[] allowed;
  private final int[] minChunks;
  private final int[] maxChunks;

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
    carrierW = points.stream().map(this::carrierPowers).toArray(double[][]::new);
    distortion = points.stream().mapToDouble(point -> Decibels.ratio(-point.cimDb())).toArray();
    dcW = points.stream().mapToDouble(OperatingPoint::dcW).toArray();
    Limits limits = scenario().limits();
    allowed = new boolean[points.size()];
    for (int point = 0; point < allowed.length; point++) {
      double driveDb = points.get(point).driveDb();
      allowed[point] =
          dcW[point] <= limits.twtaDcW()
              && driveDb >= limits.minDriveDb()
              && driveDb <= limits.maxDriveDb();
    }
    List<Beam> beams = scenario().beams();
    minChunks = beams.stream().mapToInt(Beam::minChunks).toArray();
    maxChunks = beams.stream().mapToInt(beam -> Math.min(beam.maxChunks(), chunks())).toArray();
  }

  private double[] carrierPowers(OperatingPoint point) {
    double[] powers = new double[chunks() + 1];
    for (int inUse = 1; inUse < powers.length; inUse++) {
      powers[inUse] = design.carrierPowerW(point, inUse);
      if (!(powers[inUse] >= 0 && Double.isFinite(powers[inUse]))) {
        throw new PluginFault(plugin, "gave the carrier power " + powers[inUse] + " W at " + point);
      }
    }
    return powers;
  }

  /** Equal for the points that a saved plan cannot tell apart. */
  public static long key(double driveDb, int profile) {
    return (long) Float.floatToIntBits((float) driveDb + 0f) << 32 | (profile & 0xffffffffL);
  }

  /** The physical models. */
  public ModelAnswers models() {
    return models;
  }

  /** The scenario. */
  public Scenario scenario() {
    return models.links().scenario();
  }

  /** Its wiring. */
  public BeamWiring wiring() {
    return models.links().wiring();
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
  public double carrierW(int point, int chunksInUse) {
    return carrierW[point][chunksInUse];
  }

  /** A carrier's power in W per MBaud. Times a link's strength it is the signal-to-noise ratio. */
  public double density(int point, int chunksInUse) {
    return carrierW[point][chunksInUse] / resources.symbolRateMBaud();
  }

  /** Intermodulation over carrier, as a ratio. */
  public double distortion(int point) {
    return distortion[point];
  }

  /** A TWTA's DC power. */
  public double dcW(int point) {
    return dcW[point];
  }

  /** The DC power of all TWTAs. */
  public double dcW(PlanView plan) {
    double sum = 0;
    for (int twta = 0; twta < start.twtas(); twta++) {
      sum += dcW[plan.point(twta)];
    }
    return sum;
  }

  /** Whether the payload may draw this much. The order of summation does not matter. */
  public boolean affords(double payloadDcW) {
    return payloadDcW <= scenario().limits().payloadDcW() * (1 + 1e-12);
  }

  /** Whether the point is within the limits for a single TWTA. */
  public boolean allows(int point) {
    return allowed[point];
  }

  /** The least number of chunks that the beam may hold. */
  public int minChunks(int beam) {
    return minChunks[beam];
  }

  /** The most, at most {@link #chunks}. */
  public int maxChunks(int beam) {
    return maxChunks[beam];
  }

  /** The capacity that one bit per symbol at one terminal on one chunk adds to the beam. */
  public double mbpsPerEfficiency(int beam) {
    return resources.symbolRateMBaud()
        * resources.timeShare()
        / Math.max(1, wiring().terminalsOf(beam).length);
  }

  /** The payload's objection to the TWTA's part of the plan, or null. */
  public @Nullable String objection(PlanView plan, int twta) {
    try {
      return design.objection(plan, twta);
    } catch (Throwable e) {
      throw new PluginFault(plugin, e);
    }
  }
}
