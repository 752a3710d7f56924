package org.beamplan.generator.internal.layout;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ColouringTest {
  @ParameterizedTest
  @CsvSource({"3, 3", "4, 4", "7, 7", "9, 9", "12, 12", "5, 3", "8, 7"})
  void keepsColoursAsFarApartAsAHexagonalGridAllows(int colours, int squaredReuse) {
    List<HexagonalGrid.Cell> cells =
        IntStream.range(0, 400)
            .mapToObj(i -> new HexagonalGrid.Cell(i % 20 - 10, i / 20 - 10))
            .toList();
    int[] colouring = Colouring.regular(cells, colours);
    int least = Integer.MAX_VALUE;
    for (int a = 0; a < cells.size(); a++) {
      for (int b = 0; b < a; b++) {
        int columns = cells.get(a).column() - cells.get(b).column();
        int rows = cells.get(a).row() - cells.get(b).row();
        if (colouring[a] == colouring[b]) {
          least = Math.min(least, columns * columns + columns * rows + rows * rows);
        }
      }
    }
    assertEquals(squaredReuse, least);
  }
}
