package org.beamplan.engine.internal.incremental;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.beamplan.engine.internal.link.BeamWiring;
import org.beamplan.engine.internal.link.LinkTables;

/**
 * Where terminals and beams lie in the arrays.
 *
 * <p>A row of loads has an idle block, then the terminals TWTA by TWTA and beam by beam without
 * gaps, then padding. On each chunk a TWTA owns as many <em>lane groups</em> as its largest beam
 * has blocks, and the beam that holds the chunk fills them.
 */
final class TerminalLayout {
  /** Terminals in a block. */
  static final int WIDTH = 16;

  /** The beams, TWTA by TWTA. */
  final int[] order;

  /** By beam, the place of its first terminal in a row of loads. */
  final int[] start;

  /** By beam, its number of terminals. */
  final int[] size;

  /** The length of a row of loads, in whole blocks. */
  final int length;

  /** By TWTA, its first lane group; one more entry ends the last. */
  final int[] firstGroup;

  /** By lane group, its TWTA. */
  final int[] twtaOf;

  /** By lane group, how many of the beam's terminals lie in earlier lane groups. */
  final int[] skipped;

  TerminalLayout(BeamWiring wiring, LinkTables links) {
    order =
        IntStream.range(0, wiring.twtas())
            .flatMap(twta -> Arrays.stream(wiring.beamsOf(twta)))
            .toArray();
    start = new int[order.length];
    size = new int[order.length];
    int next = WIDTH;
    for (int beam : order) {
      start[beam] = next;
      size[beam] = links.terminalsOf(beam).length;
      next += size[beam];
    }
    length = (blocks(next) + 1) * WIDTH;
    firstGroup = new int[wiring.twtas() + 1];
    for (int twta = 0; twta < wiring.twtas(); twta++) {
      int most = Arrays.stream(wiring.beamsOf(twta)).map(beam -> size[beam]).max().orElse(0);
      firstGroup[twta + 1] = firstGroup[twta] + blocks(most);
    }
    twtaOf = new int[firstGroup[wiring.twtas()]];
    skipped = new int[twtaOf.length];
    for (int twta = 0; twta < wiring.twtas(); twta++) {
      for (int group = firstGroup[twta]; group < firstGroup[twta + 1]; group++) {
        twtaOf[group] = twta;
        skipped[group] = (group - firstGroup[twta]) * WIDTH;
      }
    }
  }

  static int blocks(int terminals) {
    return (terminals + WIDTH - 1) / WIDTH;
  }

  int groups() {
    return twtaOf.length;
  }
}
