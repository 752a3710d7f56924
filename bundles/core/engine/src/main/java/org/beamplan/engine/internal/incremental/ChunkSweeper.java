package org.beamplan.engine.internal.incremental;

/** Finds the lane groups of a chunk in which a move takes some terminal to another ModCod. */
final class ChunkSweeper {
  /** After {@link #run}, it holds the loads under the move. */
  final SweepOperands sweep;

  private final CouplingMatrix coupling;
  private final Kernel kernel;
  private final int[] twtaOf;

  /** In a large system: the lane groups near a source, and their places in several arrays. */
  private final int[] nearGroups;

  private final int[] nearAt;
  private final int[] nearOut;
  private final int[] firstAt;
  private final int[] secondAt;

  ChunkSweeper(CouplingMatrix coupling, Kernel kernel, int[] twtaOf) {
    this.coupling = coupling;
    this.kernel = kernel;
    this.twtaOf = twtaOf;
    int groups = coupling.layout.groups();
    sweep = new SweepOperands(groups);
    nearGroups = new int[groups];
    nearAt = new int[groups];
    nearOut = new int[groups];
    firstAt = new int[groups];
    secondAt = new int[groups];
  }

  /** Adds the chunk's sources two at a time, and notes the crossed lane groups in its state. */
  void run(ChunkState state) {
    sweep.sizes = state.sizes;
    sweep.bounds = state.bounds;
    sweep.count = coupling.dense ? state.seatedCount : listNear(state);
    sweep.groups = coupling.dense ? state.seated : nearGroups;
    sweep.loads = state.loads;
    sweep.loadAt = coupling.dense ? state.seatedAt : nearAt;
    int found = 0;
    for (int k = 0; k < state.sourceCount; k += 2) {
      boolean pair = k + 1 < state.sourceCount;
      int first = state.sources[k];
      int second = pair ? state.sources[k + 1] : first;
      sweep.firstRow = coupling.rows[first];
      sweep.firstWeight = state.weights[k];
      sweep.secondRow = coupling.rows[second];
      sweep.secondWeight = pair ? state.weights[k + 1] : 0;
      if (k > 0) {
        sweep.loads = sweep.out;
        sweep.loadAt = coupling.dense ? state.seatedOut : nearOut;
      }
      if (coupling.dense) {
        sweep.firstAt = state.seatedAt;
        sweep.secondAt = state.seatedAt;
      } else {
        locate(state, coupling.offsets[first], coupling.offsets[second]);
      }
      found = 0;
      for (int from = 0; from < sweep.count; from += Integer.SIZE) {
        int flags = kernel.sweep(sweep, from, Math.min(sweep.count, from + Integer.SIZE));
        found = append(flags, sweep.groups, from, state.crossed, found);
      }
    }
    state.crossedCount = found;
  }

  /** Appends the values from an index on whose bits are set, and returns the list's new size. */
  private static int append(int flags, int[] values, int from, int[] list, int size) {
    int end = size;
    for (int left = flags; left != 0; left &= left - 1) {
      list[end++] = values[from + Integer.numberOfTrailingZeros(left)];
    }
    return end;
  }

  /** Lists the lane groups in use that are near any source, and returns their number. */
  private int listNear(ChunkState state) {
    int[] firstGroup = coupling.layout.firstGroup;
    int count = 0;
    for (int word = 0; word < coupling.nearVictims[0].length; word++) {
      long near = 0;
      for (int k = 0; k < state.sourceCount; k++) {
        near |= coupling.nearVictims[state.sources[k]][word];
      }
      for (near &= state.seatedBeams[word]; near != 0; near &= near - 1) {
        int beam = word * Long.SIZE + Long.numberOfTrailingZeros(near);
        int group = firstGroup[twtaOf[beam]];
        for (int left = coupling.layout.size[beam]; left > 0; left -= TerminalLayout.WIDTH) {
          nearGroups[count] = group;
          nearAt[count] = state.at[group];
          nearOut[count++] = group++ * TerminalLayout.WIDTH;
        }
      }
    }
    return count;
  }

  /** Finds the listed lane groups in the rows of two sources. */
  private void locate(ChunkState state, int[] first, int[] second) {
    for (int k = 0; k < sweep.count; k++) {
      int group = nearGroups[k];
      firstAt[k] = place(first[state.beams[group]], coupling.layout.skipped[group]);
      secondAt[k] = place(second[state.beams[group]], coupling.layout.skipped[group]);
    }
    sweep.firstAt = firstAt;
    sweep.secondAt = secondAt;
  }

  /** The place of a block in a row: the zero block if the offset is 0. */
  private static int place(int offset, int skipped) {
    return offset + (skipped & (-offset >> 31));
  }
}
