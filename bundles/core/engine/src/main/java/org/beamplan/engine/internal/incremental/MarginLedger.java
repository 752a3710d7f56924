package org.beamplan.engine.internal.incremental;

import java.util.Arrays;
import org.beamplan.api.kpi.TerminalOutcome;
import org.beamplan.engine.internal.link.Decibels;
import org.beamplan.engine.internal.plain.Capacity;
import org.beamplan.engine.internal.plain.Floors;

/**
 * Counts each beam's terminals that are under their required margin, and tells the penalty. A
 * terminal needs one chunk on which it keeps its margin. So for each block of terminals and each
 * chunk, the ledger holds a bit for each terminal that does.
 */
final class MarginLedger {
  /** The exact model is taken to be never off by more than this share of a load. */
  private static final float DOUBT = 0.1f;

  final MarginLimits limits;

  private final TerminalLayout layout;
  private final FloorPenalty penalty;
  private final Floors floors;
  private final int chunks;

  /** By beam, its first block; one more entry ends the last. */
  private final int[] firstBlock;

  /** By block, the terminals that have a margin to keep. */
  private final int[] required;

  /** By cell, which is {@code block * chunks + chunk}; 0 where the beam lacks the chunk. */
  private final char[] bits;

  private final char[] keptBits;

  private final IndexSet changedCells;

  /** The beams that have changed since the last {@link #count}. */
  private final IndexSet uncounted;

  MarginLedger(CouplingMatrix coupling, Floors floors, int chunks, FloorPenalty penalty) {
    this.floors = floors;
    this.chunks = chunks;
    this.penalty = penalty;
    layout = coupling.layout;
    limits = new MarginLimits(coupling, floors);
    int beams = layout.size.length;
    firstBlock = new int[beams + 1];
    for (int beam = 0; beam < beams; beam++) {
      firstBlock[beam + 1] = firstBlock[beam] + TerminalLayout.blocks(layout.size[beam]);
    }
    required = new int[firstBlock[beams]];
    for (int beam = 0; beam < beams; beam++) {
      for (int skipped = 0; skipped < layout.size[beam]; skipped += TerminalLayout.WIDTH) {
        required[block(beam, skipped)] =
            limits.required(
                layout.start[beam] + skipped,
                Math.min(TerminalLayout.WIDTH, layout.size[beam] - skipped));
      }
    }
    bits = new char[required.length * chunks];
    keptBits = new char[bits.length];
    changedCells = new IndexSet(bits.length);
    uncounted = new IndexSet(beams);
  }

  private int block(int beam, int position) {
    return firstBlock[beam] + position / TerminalLayout.WIDTH;
  }

  /** Forgets all links. Those of the plan must be noted again. */
  void clear() {
    Arrays.fill(bits, (char) 0);
    Arrays.fill(keptBits, (char) 0);
    for (int beam = 0; beam < layout.size.length; beam++) {
      uncounted.add(beam);
    }
  }

  /**
   * Notes the loads that start at {@code at}, for the block of a beam that follows so many of its
   * terminals.
   */
  void note(int beam, int skipped, int chunk, float[] loads, int at, int[] ceilings) {
    int size = Math.min(TerminalLayout.WIDTH, layout.size[beam] - skipped);
    set(
        beam,
        block(beam, skipped) * chunks + chunk,
        limits.kept(
            loads, at, layout.start[beam] + skipped, size, Float.intBitsToFloat(ceilings[0])));
  }

  /** Notes that a beam has lost a chunk. */
  void release(int beam, int chunk) {
    for (int block = firstBlock[beam]; block < firstBlock[beam + 1]; block++) {
      set(beam, block * chunks + chunk, 0);
    }
  }

  private void set(int beam, int cell, int value) {
    if (bits[cell] != value) {
      bits[cell] = (char) value;
      changedCells.add(cell);
      uncounted.add(beam);
    }
  }

  /** Tells the penalty of all that has been noted. */
  void count() {
    for (int index = 0; index < uncounted.size(); index++) {
      int beam = uncounted.get(index);
      int low = 0;
      for (int block = firstBlock[beam]; block < firstBlock[beam + 1]; block++) {
        low += Integer.bitCount(lowIn(block));
      }
      penalty.setBreaches(FloorPenalty.MARGIN, beam, low);
    }
    uncounted.clear();
  }

  private int lowIn(int block) {
    int low = required[block];
    for (int cell = block * chunks, end = cell + chunks; cell < end && low != 0; cell++) {
      low &= ~bits[cell];
    }
    return low;
  }

  /** Whether the terminal at this position of its beam is under its margin. */
  boolean isLow(int beam, int position) {
    return (lowIn(block(beam, position)) >> (position % TerminalLayout.WIDTH) & 1) != 0;
  }

  /** Whether a terminal of the beam would lose its margin if its loads were a little higher. */
  boolean isNear(int beam, ChunkState[] states, int[] ceilings) {
    float ceiling = Float.intBitsToFloat(ceilings[0]) / (1 + DOUBT);
    for (int skipped = 0; skipped < layout.size[beam]; skipped += TerminalLayout.WIDTH) {
      int block = block(beam, skipped);
      int place = layout.start[beam] + skipped;
      int size = Math.min(TerminalLayout.WIDTH, layout.size[beam] - skipped);
      int near = required[block];
      for (int chunk = 0; chunk < chunks && near != 0; chunk++) {
        near &=
            ~(keptBits[block * chunks + chunk]
                & limits.kept(states[chunk].loads, place, place, size, ceiling));
      }
      if (near != 0) {
        return true;
      }
    }
    return false;
  }

  /**
   * Returns false if a terminal of the beam seems to keep its margin, but lacks it in truth. It is
   * then asked for more, and all links must be noted again.
   */
  boolean confirm(int beam, Capacity truth) {
    boolean confirmed = true;
    for (int position = 0; position < layout.size[beam]; position++) {
      double requiredDb = floors.marginDb(beam, position);
      if (TerminalOutcome.isLow(truth.marginDb(beam, position), requiredDb)
          && !isLow(beam, position)) {
        limits.raise(
            layout.start[beam] + position,
            Decibels.ratio(requiredDb) - truth.headroom(beam, position));
        confirmed = false;
      }
    }
    return confirmed;
  }

  void keep() {
    for (int index = 0; index < changedCells.size(); index++) {
      keptBits[changedCells.get(index)] = bits[changedCells.get(index)];
    }
    changedCells.clear();
  }

  void undo() {
    for (int index = 0; index < changedCells.size(); index++) {
      bits[changedCells.get(index)] = keptBits[changedCells.get(index)];
    }
    changedCells.clear();
  }
}
