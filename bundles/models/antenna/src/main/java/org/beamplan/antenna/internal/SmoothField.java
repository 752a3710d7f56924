package org.beamplan.antenna.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.beamplan.antenna.internal.SampledField.Point;

/**
 * Rewrites a file's field so that it changes slowly from point to point. No point's gain changes.
 */
final class SmoothField {
  /** Points with this share of the highest power belong to the main lobe. */
  private static final double MAIN_LOBE = 0.2;

  /** The change of direction to a neighbour, and its field times the conjugate of this point's. */
  private record Step(Vector chord, double real, double imaginary) {}

  private SmoothField() {}

  /** Of two polarisations, the one that is stronger at the peak. */
  static SampledField ofStronger(SampledField both, Point peak) {
    float[] row = both.rows[peak.row()];
    int at = both.index(peak.column(), peak.row());
    boolean first = Math.hypot(row[at], row[at + 1]) >= Math.hypot(row[at + 2], row[at + 3]);
    SampledField field = both.copy(first ? 0 : 2, 2);
    removePhaseSlope(field, MAIN_LOBE * field.power(peak.column(), peak.row()));
    return closed(field);
  }

  /**
   * The θ and φ components turn once around the axis, so they are converted to Ludwig's third
   * definition, unless they are smoother as they are. On the axis, φ could be anything. A point
   * there keeps its power, and takes its polarisation and phase from its neighbours.
   */
  static SampledField ofThetaAndPhi(SampledField given, Point peak) {
    GraspGrid grid = given.grid;
    double lobe = MAIN_LOBE * given.power(peak.column(), peak.row());
    int column = (int) Math.round(-grid.firstX() / grid.stepX());
    int row = (int) Math.round(-grid.firstY() / grid.stepY());
    boolean hasAxis =
        !grid.isPolar()
            && Math.hypot(grid.x(column) / grid.stepX(), grid.y(row) / grid.stepY()) < 1e-3
            && given.covers(column - 1, row)
            && given.covers(column + 1, row);
    double axisPower = hasAxis ? given.power(column, row) : 0;
    int at = hasAxis ? given.index(column, row) : 0;
    if (hasAxis) {
      Arrays.fill(given.rows[row], at, at + 4, 0);
    }
    SampledField turned = ludwig3(given);
    SampledField field =
        grid.isPolar() || coherence(turned, lobe) >= coherence(given, lobe) ? turned : given;
    removePhaseSlope(field, lobe);
    if (axisPower > 0) {
      float[] values = field.rows[row];
      for (int part = at; part < at + 4; part++) {
        values[part] = values[part - 4] + values[part + 4] + Float.MIN_NORMAL;
      }
      double scale = Math.sqrt(axisPower / field.power(column, row));
      for (int part = at; part < at + 4; part++) {
        values[part] = (float) (scale * values[part]);
      }
    }
    return closed(field);
  }

  private static SampledField ludwig3(SampledField given) {
    SampledField field = given.copy(0, 4);
    field.forEach(
        (column, row) -> {
          Vector to = field.grid.direction(column, row);
          double phi =
              field.grid.isPolar()
                  ? Math.toRadians(field.grid.x(column))
                  : Math.atan2(to.y(), to.x());
          int at = field.index(column, row);
          double cos = Math.cos(phi);
          double sin = Math.sin(phi);
          turn(field.rows[row], at, at + 2, cos, sin);
          turn(field.rows[row], at + 1, at + 3, cos, sin);
        });
    return field;
  }

  /**
   * If the phase is referred to a point beside the aperture's centre, it grows in proportion to u
   * and v, perhaps by half a turn from one point to the next. This fits that slope to the main lobe
   * by least squares, and takes it out.
   */
  private static void removePhaseSlope(SampledField field, double lobe) {
    Vector ofU = new Vector(0, 0, 0);
    Vector ofV = ofU;
    for (List<Step> steps : steps(field, lobe)) {
      Step sum = sum(steps);
      double usual = Math.atan2(sum.imaginary(), sum.real());
      for (Step step : steps) {
        double phase =
            usual
                + Math.IEEEremainder(
                    Math.atan2(step.imaginary(), step.real()) - usual, 2 * Math.PI);
        double weight = Math.hypot(step.real(), step.imaginary());
        Vector equation = new Vector(step.chord().x(), step.chord().y(), -phase);
        ofU = ofU.plus(weight * equation.x(), equation);
        ofV = ofV.plus(weight * equation.y(), equation);
      }
    }
    // The vector (slope in u, slope in v, 1) is perpendicular to both normal equations.
    Vector solution = ofU.cross(ofV);
    if (solution.z() > 1e-9 * ofU.x() * ofV.y()) {
      field.forEach(
          (column, row) -> {
            Vector to = field.grid.direction(column, row);
            double phase = (solution.x() * to.x() + solution.y() * to.y()) / solution.z();
            for (int at = field.index(column, row), end = at + field.parts; at < end; at += 2) {
              turn(field.rows[row], at, at + 1, Math.cos(phase), -Math.sin(phase));
            }
          });
    }
  }

  /** It is the higher, the more alike the neighbours in the main lobe are, a phase slope aside. */
  private static double coherence(SampledField field, double lobe) {
    return steps(field, lobe).stream()
        .map(SmoothField::sum)
        .mapToDouble(sum -> Math.hypot(sum.real(), sum.imaginary()))
        .sum();
  }

  /** The steps that start or end in the main lobe: those along a row, and those along a column. */
  private static List<List<Step>> steps(SampledField field, double lobe) {
    List<List<Step>> steps = List.of(new ArrayList<>(), new ArrayList<>());
    field.forEach(
        (column, row) -> {
          for (int up = 0; up < 2; up++) {
            int next = column + 1 - up;
            if (field.covers(next, row + up)
                && Math.max(field.power(column, row), field.power(next, row + up)) >= lobe) {
              steps.get(up).add(step(field, new Point(column, row), new Point(next, row + up)));
            }
          }
        });
    return steps;
  }

  private static Step step(SampledField field, Point from, Point to) {
    float[] a = field.rows[from.row()];
    float[] b = field.rows[to.row()];
    double real = 0;
    double imaginary = 0;
    for (int part = 0; part < field.parts; part += 2) {
      int i = field.index(from.column(), from.row()) + part;
      int j = field.index(to.column(), to.row()) + part;
      real += (double) a[i] * b[j] + (double) a[i + 1] * b[j + 1];
      imaginary += (double) a[i] * b[j + 1] - (double) a[i + 1] * b[j];
    }
    Vector chord =
        field
            .grid
            .direction(to.column(), to.row())
            .plus(-1, field.grid.direction(from.column(), from.row()));
    return new Step(chord, real, imaginary);
  }

  private static Step sum(List<Step> steps) {
    return new Step(
        Frame.AHEAD,
        steps.stream().mapToDouble(Step::real).sum(),
        steps.stream().mapToDouble(Step::imaginary).sum());
  }

  private static void turn(float[] values, int first, int second, double cos, double sin) {
    double old = values[first];
    values[first] = (float) (cos * old - sin * values[second]);
    values[second] = (float) (sin * old + cos * values[second]);
  }

  /** Adds the last column to a polar grid that stops a step short of the circle, as at 355°. */
  private static SampledField closed(SampledField field) {
    GraspGrid grid = field.grid;
    int last = field.rows.length - 1;
    double spanDeg = grid.columns() * Math.abs(grid.stepX());
    boolean whole = Math.abs(spanDeg - 360) < 1e-3;
    boolean twoHalves = Math.abs(spanDeg - 180) + Math.abs(grid.y(0) + grid.y(last)) < 1e-3;
    for (int row = 0; row <= last && grid.isPolar() && (whole || twoHalves); row++) {
      int source = whole ? row : last - row;
      if (field.covers(grid.columns() - 1, row) && field.covers(0, source)) {
        int length = field.rows[row].length;
        field.rows[row] = Arrays.copyOf(field.rows[row], length + field.parts);
        System.arraycopy(field.rows[source], 0, field.rows[row], length, field.parts);
      }
    }
    return field;
  }
}
