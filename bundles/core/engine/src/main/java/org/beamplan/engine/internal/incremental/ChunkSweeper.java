package org.beamplan.engine.internal.incremental;

import java.util.stream.IntStream;

/** Finds the lane groups of a chunk in which a move takes some terminal to another ModCod. */
final class ChunkSweeper {
  /** After {@link #run}, it holds the loads under the move. */
  final SweepOperands sweep;

  private final CouplingMatrix coupling;
  private final Kernel kernel;
  private final int[] allGroups;

  private final int[] nearGroups;
  private final int[] nearAt;
  private final int[] firstAt;
  private final int[] secondAt;

  ChunkSweeper(CouplingMatrix coupling, Kernel kernel) {
    this.coupling = coupling;
    this.kernel = kernel;
    int groups = coupling.layout.groups();
    sweep = new SweepOperands(groups);
    allGroups = IntStream.range(0, groups).toArray();

    nearGroups = new int[groups];
    nearAt = new int[groups];
    firstAt = new int[groups];
    secondAt = new int[groups];
  }

  /** Adds the chunk's sources two at a time, and notes the crossed lane groups in its state. */
  void run(ChunkState state) {
    sweep.sizes = state.sizes;
    sweep.bounds = state.bounds;
    sweep.count = state.seatedCount;
    sweep.groups = state.seated;
    sweep.loads = state.loads;
    sweep.loadAt = state.seatedAt;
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
        sweep.loadAt = state.seatedOut;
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

  /** Finds the lane groups in the sources' rows. A single pass leaves out what is far from both. */
  private void locate(ChunkState state, int[] first, int[] second) {
    int[] beams = state.beams;
    if (state.sourceCount <= 2) {
      sweep.count = 0;
      for (int from = 0; from < beams.length; from += Integer.SIZE) {
        int flags = 0;
        for (int group = Math.min(beams.length, from + Integer.SIZE) - 1; group >= from; group--) {
          flags = (flags << 1) | (-(first[beams[group]] | second[beams[group]]) >>> 31);
        }
        sweep.count = append(flags, allGroups, from, nearGroups, sweep.count);
      }
      sweep.groups = nearGroups;
      sweep.loadAt = nearAt;
    }
    for (int k = 0; k < sweep.count; k++) {
      int group = sweep.groups[k];
      nearAt[k] = state.at[group];
      firstAt[k] = place(first[beams[group]], coupling.layout.skipped[group]);
      secondAt[k] = place(second[beams[group]], coupling.layout.skipped[group]);
    }
    sweep.firstAt = firstAt;
    sweep.secondAt = secondAt;
  }

  /** The place of a block in a row: the zero block if the offset is 0. */
  private static int place(int offset, int skipped) {
    return offset + (skipped & (-offset >> 31));
  }
}
