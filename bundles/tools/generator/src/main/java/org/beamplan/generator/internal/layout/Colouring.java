package org.beamplan.generator.internal.layout;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.beamplan.generator.internal.geography.ViewDirection;

/** Reuse patterns that keep the beams of one colour apart. Every colour is used. */
final class Colouring {
  private static final int SWEEPS = 4;

  private Colouring() {}

  /**
   * The cells of one colour form a coarser lattice, spanned by (columns, 0) and (skew, rows). Every
   * lattice that repeats after so many cells has such a basis, its Hermite normal form.
   */
  private record Tile(int columns, int rows, int skew) {
    int colour(int column, int row) {
      return Math.floorMod(row, rows) * columns
          + Math.floorMod(column - skew * Math.floorDiv(row, rows), columns);
    }

    /** The squared distance between the nearest cells of one colour, in steps. */
    int reuse() {
      int least = columns * columns;
      for (int row = rows; 3 * row * row < 4 * least; row += rows) {
        for (int column = -columns - row; column <= columns; column++) {
          if (colour(column, row) == 0) {
            least = Math.min(least, column * column + column * row + row * row);
          }
        }
      }
      return least;
    }
  }

  /** The periodic pattern with the longest reuse distance, for any number of colours. */
  static int[] regular(List<HexagonalGrid.Cell> cells, int colours) {
    Tile tile =
        IntStream.rangeClosed(1, colours)
            .filter(columns -> colours % columns == 0)
            .boxed()
            .flatMap(
                columns ->
                    IntStream.range(0, columns)
                        .mapToObj(skew -> new Tile(columns, colours / columns, skew)))
            .max(Comparator.comparingInt(Tile::reuse))
            .orElseThrow();
    int[] colouring =
        cells.stream().mapToInt(cell -> tile.colour(cell.column(), cell.row())).toArray();
    return withEveryColour(colouring, colours);
  }

  /** A narrow or scattered layout can miss a colour. A beam whose own is shared then takes it. */
  static int[] withEveryColour(int[] colouring, int colours) {
    int[] uses = new int[colours];
    Arrays.stream(colouring).forEach(colour -> uses[colour]++);
    for (int colour = 0, beam = 0; colour < colours; colour++) {
      if (uses[colour] == 0) {
        while (uses[colouring[beam]] < 2) {
          beam++;
        }
        uses[colouring[beam]]--;
        colouring[beam] = colour;
        uses[colour]++;
      }
    }
    return colouring;
  }

  /**
   * Colours for beams that lie on no grid. Each beam in turn takes the colour with the least
   * interference, which is taken to fall as the fourth power of the angle.
   *
   * @param twtas equal for beams that must differ in sub-band; there are enough sub-bands for them
   * @param polarisations by beam; -1 where it is free
   */
  static int[] irregular(
      List<ViewDirection> aims, int[] twtas, int[] polarisations, ReusePattern pattern) {
    int[] order =
        IntStream.range(0, aims.size())
            .boxed()
            .sorted(
                Comparator.comparingDouble(
                    beam -> aims.get(beam).north() + aims.get(beam).east() / 4))
            .mapToInt(Integer::intValue)
            .toArray();
    int[] colouring = new int[aims.size()];
    Arrays.fill(colouring, -1);
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      for (int beam : order) {
        double[] interference = new double[pattern.colours()];
        BitSet takenSubBands = new BitSet();
        for (int other = 0; other < colouring.length; other++) {
          if (other != beam && colouring[other] >= 0) {
            double squared = aims.get(beam).squaredTo(aims.get(other)) + 1e-12;
            interference[colouring[other]] += 1 / (squared * squared);
            if (twtas[other] == twtas[beam]) {
              takenSubBands.set(pattern.subBand(colouring[other]));
            }
          }
        }
        int own = polarisations[beam];
        colouring[beam] =
            IntStream.range(0, pattern.colours())
                .filter(colour -> !takenSubBands.get(pattern.subBand(colour)))
                .filter(colour -> own < 0 || own == pattern.polarisation(colour))
                .boxed()
                .min(Comparator.comparingDouble(colour -> interference[colour]))
                .orElseThrow();
      }
    }
    return colouring;
  }
}
