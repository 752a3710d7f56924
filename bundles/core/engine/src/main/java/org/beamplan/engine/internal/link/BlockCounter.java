package org.beamplan.engine.internal.link;

import org.beamplan.api.search.PlanView;

/** Counts the runs of adjacent chunks that beams hold. It belongs to one thread. */
public final class BlockCounter {
  private final PayloadTables tables;
  private final int[] blocks;

  /** A counter for the plans of this payload. */
  public BlockCounter(PayloadTables tables) {
    this.tables = tables;
    blocks = new int[tables.wiring().beams()];
  }

  /** The first beam of the TWTA that has more blocks than allowed, or {@link PlanView#NONE}. */
  public int firstSplitBeam(PlanView plan, int twta) {
    int[] beams = tables.wiring().beamsOf(twta);
    for (int beam : beams) {
      blocks[beam] = 0;
    }
    int previous = PlanView.NONE;
    for (int chunk = 0; chunk < tables.chunks(); chunk++) {
      int beam = plan.holder(twta, chunk);
      if (beam != previous && beam != PlanView.NONE) {
        blocks[beam]++;
      }
      previous = beam;
    }
    for (int beam : beams) {
      if (blocks[beam] > tables.maxBlocks()) {
        return beam;
      }
    }
    return PlanView.NONE;
  }

  /** The blocks of a beam whose TWTA was the last one counted. */
  public int blocks(int beam) {
    return blocks[beam];
  }
}
