package org.beamplan.antenna.internal;

import java.util.Arrays;

/**
 * A complex field at the points of a grid, interpolated by polynomials through 6 × 6 points. Since
 * the field changes its sign in a null, the null stays as deep as it is.
 */
final class SampledField {
  private static final int STENCIL = 6;

  final GraspGrid grid;

  /** The floats of a point: the real and the imaginary part of one component or of two. */
  final int parts;

  /** By row, its first column and its points. A row may have fewer points than the grid. */
  final int[] firstColumns;

  final float[][] rows;

  /** A point's column and row. */
  record Point(int column, int row) {}

  /** What is done for each point. */
  interface Visitor {
    void visit(int column, int row);
  }

  SampledField(GraspGrid grid, int parts, int[] firstColumns, float[][] rows) {
    this.grid = grid;
    this.parts = parts;
    this.firstColumns = firstColumns;
    this.rows = rows;
  }

  /** A copy with so many of each point's floats, after those that are skipped. */
  SampledField copy(int skipped, int kept) {
    float[][] copies = new float[rows.length][];
    Arrays.setAll(copies, row -> new float[kept * count(row)]);
    SampledField copy = new SampledField(grid, kept, firstColumns, copies);
    forEach(
        (column, row) ->
            System.arraycopy(
                rows[row],
                index(column, row) + skipped,
                copies[row],
                copy.index(column, row),
                kept));
    return copy;
  }

  void forEach(Visitor visitor) {
    for (int row = 0; row < rows.length; row++) {
      for (int column = firstColumns[row], end = column + count(row); column < end; column++) {
        visitor.visit(column, row);
      }
    }
  }

  int count(int row) {
    return rows[row].length / parts;
  }

  /** Where a point starts in its row. */
  int index(int column, int row) {
    return parts * (column - firstColumns[row]);
  }

  boolean covers(double column, int row) {
    return row >= 0
        && row < rows.length
        && column >= firstColumns[row] - GraspGrid.ON_LINE
        && column <= firstColumns[row] + count(row) - 1 + GraspGrid.ON_LINE;
  }

  double power(int column, int row) {
    double power = 0;
    for (int at = index(column, row), end = at + parts; at < end; at++) {
      power += (double) rows[row][at] * rows[row][at];
    }
    return power;
  }

  /** The point with the most power. Its row is -1 if the field is 0 everywhere. */
  Point strongest() {
    Point[] best = {new Point(0, -1)};
    double[] most = {0};
    forEach(
        (column, row) -> {
          if (power(column, row) > most[0]) {
            most[0] = power(column, row);
            best[0] = new Point(column, row);
          }
        });
    return best[0];
  }

  /** The squared magnitude in a direction, or NaN outside the points. */
  double power(Vector direction) {
    return grid.lookUp(direction, this::interpolated);
  }

  private double interpolated(double column, double row) {
    int low = (int) Math.floor(row + GraspGrid.ON_LINE);
    int high = (int) Math.ceil(row - GraspGrid.ON_LINE);
    if (!covers(column, low) || !covers(column, high)) {
      return Double.NaN;
    }
    while (high - low + 1 < STENCIL && (covers(column, low - 1) || covers(column, high + 1))) {
      if (covers(column, high + 1) && (high - row <= row - low || !covers(column, low - 1))) {
        high++;
      } else {
        low--;
      }
    }
    double[] ofRows = weights(row - low, high - low + 1);
    double[] ofColumns = {};
    double[] field = new double[parts];
    int start = -1;
    for (int each = low; each <= high; each++) {
      int size = Math.min(STENCIL, count(each));
      int centred = (int) column - STENCIL / 2 + 1;
      int first =
          Math.max(firstColumns[each], Math.min(centred, firstColumns[each] + count(each) - size));
      if (first != start || size != ofColumns.length) {
        start = first;
        ofColumns = weights(column - start, size);
      }
      int at = index(start, each);
      for (double weight : ofColumns) {
        for (int part = 0; part < parts; part++) {
          field[part] += ofRows[each - low] * weight * rows[each][at++];
        }
      }
    }
    double power = 0;
    for (double part : field) {
      power += part * part;
    }
    return power;
  }

  /** Lagrange's weights of the points 0, 1, … for a place among them. */
  private static double[] weights(double place, int size) {
    double[] weights = new double[size];
    for (int point = 0; point < size; point++) {
      double above = 1;
      double below = 1;
      for (int other = 0; other < size; other++) {
        above *= other == point ? 1 : place - other;
        below *= other == point ? 1 : point - other;
      }
      weights[point] = above / below;
    }
    return weights;
  }
}
