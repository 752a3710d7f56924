package org.beamplan.antenna.internal;

import java.util.List;
import java.util.function.DoubleBinaryOperator;

/**
 * Ties the columns and rows of a GRASP grid to directions in the antenna's frame.
 *
 * @param type GRASP's IGRID. X and Y are u and v for type 1, and otherwise angles in degrees.
 */
record GraspGrid(int type, double firstX, double stepX, int columns, double firstY, double stepY) {
  static final List<Integer> TYPES = List.of(1, 4, 5, 6, 7, 9, 10);

  /** A direction that misses a grid line by this part of a step still lies on it. */
  static final double ON_LINE = 1e-6;

  /** Whether X is φ and Y is θ. */
  boolean isPolar() {
    return type == 7;
  }

  double x(int column) {
    return firstX + column * stepX;
  }

  double y(int row) {
    return firstY + row * stepY;
  }

  Vector direction(int column, int row) {
    double x = Math.toRadians(x(column));
    double y = Math.toRadians(y(row));
    return switch (type) {
      case 1 -> Vector.forward(x(column), y(row));
      case 4, 9 ->
          new Vector(sign() * Math.sin(x) * Math.cos(y), Math.sin(y), Math.cos(x) * Math.cos(y));
      case 6, 10 ->
          new Vector(sign() * Math.sin(x), Math.cos(x) * Math.sin(y), Math.cos(x) * Math.cos(y));
      case 5 -> polar(Math.atan2(y, -x), Math.hypot(x, y));
      default -> polar(x, y);
    };
  }

  /**
   * Looks a direction up in a function of column and row, which gives NaN outside its points. A
   * polar grid may hold the direction on the opposite side of the axis, under a negative θ.
   */
  double lookUp(Vector to, DoubleBinaryOperator values) {
    return switch (type) {
      case 1 -> values.applyAsDouble((to.x() - firstX) / stepX, (to.y() - firstY) / stepY);
      case 4, 9 -> atAngles(Math.atan2(sign() * to.x(), to.z()), Math.asin(to.y()), values);
      case 6, 10 -> atAngles(Math.asin(sign() * to.x()), Math.atan2(to.y(), to.z()), values);
      default -> {
        double theta = Math.atan2(Math.hypot(to.x(), to.y()), to.z());
        double phi = Math.atan2(to.y(), to.x());
        if (!isPolar()) {
          yield atAngles(-theta * Math.cos(phi), theta * Math.sin(phi), values);
        }
        double value = atAngles(phi, theta, values);
        yield Double.isNaN(value) ? atAngles(phi + Math.PI, -theta, values) : value;
      }
    };
  }

  private double atAngles(double x, double y, DoubleBinaryOperator values) {
    double column = (Math.toDegrees(x) - firstX) / stepX;
    double turn = 360 / Math.abs(stepX);
    return values.applyAsDouble(
        column - turn * Math.floor((column + ON_LINE) / turn),
        (Math.toDegrees(y) - firstY) / stepY);
  }

  /** The sign of x at a positive azimuth. */
  private int sign() {
    return type >= 9 ? 1 : -1;
  }

  private static Vector polar(double phi, double theta) {
    return new Vector(
        Math.sin(theta) * Math.cos(phi), Math.sin(theta) * Math.sin(phi), Math.cos(theta));
  }
}
