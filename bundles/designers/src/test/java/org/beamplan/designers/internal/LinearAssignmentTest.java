package org.beamplan.designers.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LinearAssignmentTest {
  private static double cheapest(double[][] costs, int row, int usedColumns) {
    return row == costs.length
        ? 0
        : IntStream.range(0, costs.length)
            .filter(column -> (usedColumns >> column & 1) == 0)
            .mapToDouble(
                column -> costs[row][column] + cheapest(costs, row + 1, usedColumns | 1 << column))
            .min()
            .orElseThrow();
  }

  @Test
  void agreesWithTryingEveryPermutation() {
    Random random = new Random(1);
    for (int round = 0; round < 200; round++) {
      double[][] costs = new double[1 + round % 6][1 + round % 6];
      for (int row = 0; row < costs.length; row++) {
        for (int column = 0; column < costs.length; column++) {
          costs[row][column] =
              row != column && random.nextInt(3) == 0
                  ? Double.POSITIVE_INFINITY
                  : random.nextInt(9) - 4;
        }
      }
      int[] columns = LinearAssignment.solve(costs);
      assertEquals(costs.length, Arrays.stream(columns).distinct().count());
      assertEquals(
          cheapest(costs, 0, 0),
          IntStream.range(0, costs.length).mapToDouble(row -> costs[row][columns[row]]).sum(),
          1e-12);
    }
  }
}
