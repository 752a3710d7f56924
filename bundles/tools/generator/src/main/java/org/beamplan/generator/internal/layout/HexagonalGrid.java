package org.beamplan.generator.internal.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.beamplan.generator.internal.geography.ViewDirection;
import org.jspecify.annotations.Nullable;

/** A hexagonal grid of beam centres in the satellite's view. Rows run from west to east. */
record HexagonalGrid(ViewDirection origin, double spacing) {
  private static final double ROW_HEIGHT = Math.sqrt(3) / 2;

  /** Each row is shifted half a step to the east of the one below. */
  record Cell(int column, int row) {
    @Override
    public int hashCode() {
      return column * 0x9E3779B9 + row; // The default hash is equal for many cells of a grid.
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Cell cell && column == cell.column && row == cell.row;
    }
  }

  /** The point at these coordinates, which count steps along a row and rows. */
  ViewDirection at(double column, double row) {
    return new ViewDirection(
        origin.east() + spacing * (column + row / 2), origin.north() + spacing * row * ROW_HEIGHT);
  }

  /** The cell whose centre is nearest. */
  Cell cell(ViewDirection aim) {
    double rows = (aim.north() - origin.north()) / (spacing * ROW_HEIGHT);
    double steps = (aim.east() - origin.east()) / spacing;
    int below = (int) Math.floor(rows);
    Cell lower = new Cell((int) Math.round(steps - below / 2.0), below);
    Cell upper = new Cell((int) Math.round(steps - (below + 1) / 2.0), below + 1);
    return aim.squaredTo(at(lower.column, lower.row)) <= aim.squaredTo(at(upper.column, upper.row))
        ? lower
        : upper;
  }

  /** The points by cell, the fullest cell first. */
  List<Map.Entry<Cell, List<ViewDirection>>> fill(List<ViewDirection> points) {
    Map<Cell, List<ViewDirection>> cells = new LinkedHashMap<>();
    points.forEach(
        point -> cells.computeIfAbsent(cell(point), unused -> new ArrayList<>()).add(point));
    return cells.entrySet().stream()
        .sorted(Comparator.comparingInt(entry -> -entry.getValue().size()))
        .toList();
  }
}
