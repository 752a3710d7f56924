package org.beamplan.engine.internal.incremental;

import static org.beamplan.engine.internal.incremental.TerminalLayout.WIDTH;

import java.util.Arrays;
import org.beamplan.api.search.PlanView;
import org.jspecify.annotations.Nullable;

/**
 * One chunk under the kept plan: the load at every terminal, served or not, and for each lane group
 * what it carries and between which loads that stays so. Also what the move under way does to it.
 */
final class ChunkState {
  /**
   * Updates after which the loads are summed afresh, which also brings far interferers up to date.
   */
  private static final int MOST_UPDATES = 1024;

  /** The rounding error that may gather before that, relative to the noise: 0.002 dB. */
  private static final double TOLERANCE = 5e-4;

  final float[] loads;

  /** By lane group: its beam, or the number of beams if it is idle. */
  final int[] beams;

  /** By lane group, its place among the loads; the idle block if it is idle. */
  final int[] at;

  final int[] sizes;
  final int[] bounds;

  /** By lane group, the summed efficiency. */
  final long[] units;

  /** The lane groups that are not idle, in rising order. A move can change only these. */
  final int[] seated;

  /** For each of those, its place among the loads and in a sweep's output. */
  final int[] seatedAt;

  final int[] seatedOut;
  int seatedCount;

  /** A bit for each beam that holds the chunk and has a terminal. */
  final long[] seatedBeams;

  /** The beams whose power on this chunk the move changes, and by how much. */
  final int[] sources;

  final float[] weights;
  int sourceCount;

  /** The lane groups in which the move takes a terminal to another rung, or across its margin. */
  final int[] crossed;

  int crossedCount;

  private final CouplingMatrix coupling;
  private final TerminalLayout layout;
  private final Kernel kernel;
  private final CarrierLevels carriers;
  private final BlockGrader grader;
  private final @Nullable MarginLimits margins;

  /** Scratch space: by beam, the noise and the far interferers over the noise. */
  private final float[] farLevels;

  private int updates;

  /** The greatest load that one update has added since the last rebuild. */
  private float loudest;

  ChunkState(
      CouplingMatrix coupling,
      Kernel kernel,
      CarrierLevels carriers,
      BlockGrader grader,
      @Nullable MarginLimits margins) {
    this.grader = grader;
    this.margins = margins;
    this.coupling = coupling;
    this.layout = coupling.layout;
    this.kernel = kernel;
    this.carriers = carriers;
    int groups = layout.groups();
    loads = new float[layout.length];
    beams = new int[groups];
    Arrays.fill(beams, layout.size.length);
    at = new int[groups];
    sizes = new int[groups];
    bounds = new int[2 * groups * WIDTH];
    units = new long[groups];
    seated = new int[groups];
    seatedAt = new int[groups];
    seatedOut = new int[groups];
    crossed = new int[groups];
    farLevels = new float[coupling.far.length];
    seatedBeams = new long[(layout.size.length + Long.SIZE) / Long.SIZE];
    sources = new int[2 * carriers.density.length];
    weights = new float[sources.length];
  }

  void addSource(int beam, float weight) {
    if (beam != PlanView.NONE && weight != 0) {
      sources[sourceCount] = beam;
      weights[sourceCount++] = weight;
    }
  }

  /** Adds the sources to the loads, in the order and with the roundings of a trial. */
  void applySources() {
    for (int k = 0; k < sourceCount; k++) {
      int source = sources[k];
      kernel.spread(loads, coupling.rows[source], coupling.blockAt[source], weights[k]);
      loudest = Math.max(loudest, Math.abs(weights[k]) * coupling.peak[source]);
    }
    updates += sourceCount;
  }

  /** Whether it is time to {@link #rebuild}. Rounding errors add up as a random walk. */
  boolean needsRebuild() {
    double error = loudest * 0x1p-23;
    return updates >= MOST_UPDATES || updates * error * error > TOLERANCE * TOLERANCE;
  }

  /** Sums the loads afresh from the sources, which must be all carriers on this chunk. */
  void rebuild() {
    System.arraycopy(coupling.noise, 0, loads, 0, loads.length);
    if (!coupling.dense) {
      addFarSources();
    }
    loudest = 0;
    applySources();
    updates = 0;
  }

  private void addFarSources() {
    Arrays.fill(farLevels, 1);
    for (int k = 0; k < sourceCount; k++) {
      addScaled(farLevels, coupling.far[sources[k]], weights[k]);
    }
    for (int victim = 0; victim < farLevels.length; victim++) {
      for (int index = 0; index < layout.size[victim]; index++) {
        loads[layout.start[victim] + index] *= farLevels[victim];
      }
    }
  }

  private static void addScaled(float[] sums, float[] values, float weight) {
    for (int index = 0; index < sums.length; index++) {
      sums[index] += weight * values[index];
    }
  }

  /** Fills the TWTA's lane groups with a beam, or with none. */
  void seat(int twta, int beam) {
    if (layout.firstGroup[twta] < layout.firstGroup[twta + 1]) {
      int before = beams[layout.firstGroup[twta]];
      seatedBeams[before / Long.SIZE] &= ~(1L << before);
    }
    if (beam != PlanView.NONE && layout.size[beam] > 0) {
      seatedBeams[beam / Long.SIZE] |= 1L << beam;
    }
    for (int group = layout.firstGroup[twta]; group < layout.firstGroup[twta + 1]; group++) {
      int size = beam == PlanView.NONE ? 0 : layout.size[beam] - layout.skipped[group];
      sizes[group] = Math.max(0, Math.min(WIDTH, size));
      beams[group] = size > 0 ? beam : layout.size.length;
      at[group] = size > 0 ? layout.start[beam] + layout.skipped[group] : 0;
      settle(group);
    }
  }

  /** Brings {@link #seated} up to date after calls of {@link #seat}, where sweeps need it. */
  void listSeated() {
    if (!coupling.dense) {
      return;
    }
    int count = 0;
    for (int group = 0; group < sizes.length; group++) {
      seated[count] = group;
      seatedAt[count] = at[group];
      seatedOut[count] = group * WIDTH;
      count += -sizes[group] >>> 31;
    }
    seatedCount = count;
  }

  /** Grades a lane group under the kept loads. */
  void settle(int group) {
    int[] ceilings = carriers.keptCeilings[layout.twtaOf[group]];
    units[group] = grader.grade(loads, at[group], at[group], sizes[group], ceilings);
    kernel.bound(
        loads, at[group], sizes[group], ceilings, carriers.thresholds, bounds, 2 * group * WIDTH);
    if (margins != null) {
      margins.narrow(loads, at[group], sizes[group], ceilings, bounds, 2 * group * WIDTH);
    }
  }
}
