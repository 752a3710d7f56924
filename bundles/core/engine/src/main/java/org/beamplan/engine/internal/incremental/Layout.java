package org.beamplan.engine.internal.incremental;

import static org.beamplan.engine.internal.incremental.Kernel.WIDTH;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.beamplan.engine.internal.link.Wiring;

/**
 * Where terminals and beams lie in the arrays.
 *
 * <p>A row of loads has an idle block, then the terminals TWTA by TWTA and beam by beam without
 * gaps, then padding. On each chunk a TWTA owns as many <em>slots</em> as its largest beam has
 * blocks, and the beam that holds the chunk fills them.
 */
final class Layout {
  /** The beams, TWTA by TWTA. */
  final int[] order;

  /** By beam, the place of its first terminal in a row of loads. */
  final int[] start;

  /** By beam, its number of terminals. */
  final int[] size;

  /** The length of a row of loads, in whole blocks. */
  final int length;

  /** By TWTA, its first slot; one more entry ends the last. */
  final int[] firstSlot;

  /** By slot, its TWTA. */
  final int[] twtaOf;

  /** By slot, how many of the beam's terminals lie in earlier slots. */
  final int[] skipped;

  Layout(Wiring wiring) {
    order =
        IntStream.range(0, wiring.twtas())
            .flatMap(twta -> Arrays.stream(wiring.beamsOf(twta)))
            .toArray();
    start = new int[order.length];
    size = new int[order.length];
    int next = WIDTH;
    for (int beam : order) {
      start[beam] = next;
      size[beam] = wiring.terminalsOf(beam).length;
      next += size[beam];
    }
    length = (blocks(next) + 1) * WIDTH;
    firstSlot = new int[wiring.twtas() + 1];
    for (int twta = 0; twta < wiring.twtas(); twta++) {
      int most = Arrays.stream(wiring.beamsOf(twta)).map(beam -> size[beam]).max().orElse(0);
      firstSlot[twta + 1] = firstSlot[twta] + blocks(most);
    }
    twtaOf = new int[firstSlot[wiring.twtas()]];
    skipped = new int[twtaOf.length];
    for (int twta = 0; twta < wiring.twtas(); twta++) {
      for (int slot = firstSlot[twta]; slot < firstSlot[twta + 1]; slot++) {
        twtaOf[slot] = twta;
        skipped[slot] = (slot - firstSlot[twta]) * WIDTH;
      }
    }
  }

  static int blocks(int terminals) {
    return (terminals + WIDTH - 1) / WIDTH;
  }

  int slots() {
    return twtaOf.length;
  }
}
