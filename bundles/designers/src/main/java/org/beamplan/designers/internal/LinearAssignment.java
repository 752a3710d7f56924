package org.beamplan.designers.internal;

import java.util.Arrays;

/** Gives each row of a square matrix its own column, at the least total cost. */
final class LinearAssignment {
  private static final int FREE = -1;

  private final double[][] costs;
  private final int size;

  /** Prices that keep every cost, less its row's and its column's price, at 0 or more. */
  private final double[] rowPrices;

  private final double[] columnPrices;

  /** By column, its row. The last entry is a spare column, from which each new row sets out. */
  private final int[] rowOf;

  private LinearAssignment(double[][] costs) {
    this.costs = costs;
    size = costs.length;
    rowPrices = new double[size];
    columnPrices = new double[size + 1];
    rowOf = new int[size + 1];
    Arrays.fill(rowOf, FREE);
  }

  /**
   * The Hungarian method, in O(n³).
   *
   * @param costs an infinite one forbids that pair; those on the diagonal must be finite
   * @return by row, its column
   */
  static int[] solve(double[][] costs) {
    LinearAssignment problem = new LinearAssignment(costs);
    for (int row = 0; row < costs.length; row++) {
      problem.add(row);
    }
    int[] columnOf = new int[costs.length];
    for (int column = 0; column < costs.length; column++) {
      columnOf[problem.rowOf[column]] = column;
    }
    return columnOf;
  }

  /**
   * Finds the cheapest chain of displacements from the new row to a free column, and carries it
   * out.
   */
  private void add(int newRow) {
    double[] distance = new double[size];
    Arrays.fill(distance, Double.POSITIVE_INFINITY);
    int[] previous = new int[size];
    boolean[] reached = new boolean[size + 1];
    int column = size;
    rowOf[column] = newRow;
    while (rowOf[column] != FREE) {
      reached[column] = true;
      int row = rowOf[column];
      int nearest = FREE;
      for (int other = 0; other < size; other++) {
        if (!reached[other]) {
          double reduced = costs[row][other] - rowPrices[row] - columnPrices[other];
          if (reduced < distance[other]) {
            distance[other] = reduced;
            previous[other] = column;
          }
          nearest = nearest == FREE || distance[other] < distance[nearest] ? other : nearest;
        }
      }
      shiftPrices(distance[nearest], distance, reached);
      column = nearest;
    }
    for (; column != size; column = previous[column]) {
      rowOf[column] = rowOf[previous[column]];
    }
  }

  private void shiftPrices(double step, double[] distance, boolean[] reached) {
    for (int column = 0; column <= size; column++) {
      if (reached[column]) {
        rowPrices[rowOf[column]] += step;
        columnPrices[column] -= step;
      } else {
        distance[column] -= step;
      }
    }
  }
}
