package org.beamplan.engine.internal.incremental;

import static org.beamplan.engine.internal.incremental.Kernel.WIDTH;

import java.util.stream.IntStream;

/** Finds the slots of a chunk in which a move takes some terminal to another ModCod. */
final class Sweeper {
  /** After {@link #run}, it holds the loads under the move. */
  final Sweep sweep;

  private final Coupling coupling;
  private final Kernel kernel;
  private final int[] allSlots;
  private final int[] outAt;
  private final int[] nearSlots;
  private final int[] nearAt;
  private final int[] firstAt;
  private final int[] secondAt;

  Sweeper(Coupling coupling, Kernel kernel) {
    this.coupling = coupling;
    this.kernel = kernel;
    int slots = coupling.layout.slots();
    sweep = new Sweep(slots);
    allSlots = IntStream.range(0, slots).toArray();
    outAt = IntStream.range(0, slots).map(slot -> slot * WIDTH).toArray();
    nearSlots = new int[slots];
    nearAt = new int[slots];
    firstAt = new int[slots];
    secondAt = new int[slots];
  }

  /** Adds the channel's sources two at a time, and notes the slots in the channel. */
  void run(Channel channel) {
    sweep.sizes = channel.sizes;
    sweep.bounds = channel.bounds;
    sweep.count = allSlots.length;
    sweep.slots = allSlots;
    sweep.loads = channel.loads;
    sweep.loadAt = channel.at;
    int found = 0;
    for (int k = 0; k < channel.sourceCount; k += 2) {
      boolean pair = k + 1 < channel.sourceCount;
      int first = channel.sources[k];
      int second = pair ? channel.sources[k + 1] : first;
      sweep.firstRow = coupling.rows[first];
      sweep.firstWeight = channel.weights[k];
      sweep.secondRow = coupling.rows[second];
      sweep.secondWeight = pair ? channel.weights[k + 1] : 0;
      if (k > 0) {
        sweep.loads = sweep.out;
        sweep.loadAt = outAt;
      }
      if (coupling.dense) {
        sweep.firstAt = channel.at;
        sweep.secondAt = channel.at;
      } else {
        locate(channel, coupling.offsets[first], coupling.offsets[second]);
      }
      found = 0;
      for (int from = 0; from < sweep.count; from += Integer.SIZE) {
        int flags = kernel.sweep(sweep, from, Math.min(sweep.count, from + Integer.SIZE));
        found = append(flags, sweep.slots, from, channel.crossed, found);
      }
    }
    channel.crossedCount = found;
  }

  /** Appends the values from an index on whose bits are set, and returns the list's new size. */
  private static int append(int flags, int[] values, int from, int[] list, int size) {
    int end = size;
    for (int left = flags; left != 0; left &= left - 1) {
      list[end++] = values[from + Integer.numberOfTrailingZeros(left)];
    }
    return end;
  }

  /** Finds the slots in the sources' rows. A single pass leaves out what is far from both. */
  private void locate(Channel channel, int[] first, int[] second) {
    int[] beams = channel.beams;
    if (channel.sourceCount <= 2) {
      sweep.count = 0;
      for (int from = 0; from < beams.length; from += Integer.SIZE) {
        int flags = 0;
        for (int slot = Math.min(beams.length, from + Integer.SIZE) - 1; slot >= from; slot--) {
          flags = (flags << 1) | (-(first[beams[slot]] | second[beams[slot]]) >>> 31);
        }
        sweep.count = append(flags, allSlots, from, nearSlots, sweep.count);
      }
      sweep.slots = nearSlots;
      sweep.loadAt = nearAt;
    }
    for (int k = 0; k < sweep.count; k++) {
      int slot = sweep.slots[k];
      nearAt[k] = channel.at[slot];
      firstAt[k] = place(first[beams[slot]], coupling.layout.skipped[slot]);
      secondAt[k] = place(second[beams[slot]], coupling.layout.skipped[slot]);
    }
    sweep.firstAt = firstAt;
    sweep.secondAt = secondAt;
  }

  /** The place of a block in a row: the zero block if the offset is 0. */
  private static int place(int offset, int skipped) {
    return offset + (skipped & (-offset >> 31));
  }
}
