package org.beamplan.engine.internal.incremental;

import static org.beamplan.engine.internal.incremental.Kernel.WIDTH;

import org.beamplan.api.search.PlanView;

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

  /** The beams whose power on this chunk the move changes, and by how much. */
  final int[] sources;

  final float[] weights;
  int sourceCount;

  /** The lane groups in which the move takes a terminal to another rung. */
  final int[] crossed;

  int crossedCount;

  private final CouplingMatrix coupling;
  private final TerminalLayout layout;
  private final Kernel kernel;
  private final CarrierLevels carriers;
  private final BlockGrader grader;
  private int updates;

  /** The greatest load that one update has added since the last rebuild. */
  private float loudest;

  ChunkState(CouplingMatrix coupling, Kernel kernel, CarrierLevels carriers, BlockGrader grader) {
    this.grader = grader;
    this.coupling = coupling;
    this.layout = coupling.layout;
    this.kernel = kernel;
    this.carriers = carriers;
    int groups = layout.groups();
    loads = new float[layout.length];
    beams = new int[groups];
    at = new int[groups];
    sizes = new int[groups];
    bounds = new int[2 * groups * WIDTH];
    units = new long[groups];
    seated = new int[groups];
    seatedAt = new int[groups];
    seatedOut = new int[groups];
    crossed = new int[groups];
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
    for (int victim = 0; victim < coupling.far.length; victim++) {
      float[] far = coupling.far[victim];
      float level = 1;
      for (int k = 0; k < sourceCount; k++) {
        level += weights[k] * far[sources[k]];
      }
      for (int index = 0; index < layout.size[victim]; index++) {
        loads[layout.start[victim] + index] *= level;
      }
    }
    loudest = 0;
    applySources();
    updates = 0;
  }

  /** Fills the TWTA's lane groups with a beam, or with none. */
  void seat(int twta, int beam) {
    for (int group = layout.firstGroup[twta]; group < layout.firstGroup[twta + 1]; group++) {
      int size = beam == PlanView.NONE ? 0 : layout.size[beam] - layout.skipped[group];
      sizes[group] = Math.max(0, Math.min(WIDTH, size));
      beams[group] = size > 0 ? beam : layout.size.length;
      at[group] = size > 0 ? layout.start[beam] + layout.skipped[group] : 0;
      settle(group);
    }
  }

  /** Brings {@link #seated} up to date after calls of {@link #seat}. */
  void listSeated() {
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
  }
}
