package org.beamplan.antenna.internal;

import java.util.OptionalDouble;
import org.beamplan.antenna.internal.SampledField.Point;

/**
 * One set of a GRASP file, with its main lobe measured.
 *
 * @param peak in the antenna's frame
 * @param widthDeg between the half-power points; the geometric mean over u and v
 * @param stepDeg the longer side of the cell at the peak
 */
record GraspPattern(
    SampledField field, Vector peak, double widthDeg, double stepDeg, OptionalDouble frequencyGHz) {
  /** The search for the peak starts and ends with these steps in u and v. */
  private static final double FIRST_STEP = 1e-3;

  private static final double LAST_STEP = 1e-8;

  static GraspPattern of(SampledField field, Point strongest, OptionalDouble frequencyGHz) {
    int column = strongest.column();
    int row = strongest.row();
    Vector start = field.grid.direction(column, row);
    Vector peak = climb(field, start);
    double across = reach(field, peak, 1, 0) + reach(field, peak, -1, 0);
    double along = reach(field, peak, 0, 1) + reach(field, peak, 0, -1);
    double stepDeg =
        Math.max(
            start.degreesTo(field.grid.direction(column + 1, row)),
            start.degreesTo(field.grid.direction(column, row + 1)));
    return new GraspPattern(
        field, peak, Math.toDegrees(Math.sqrt(across * along)), stepDeg, frequencyGHz);
  }

  double peakDb() {
    return 10 * Math.log10(field.power(peak));
  }

  /** How far the gain in a direction lies below the peak; infinite outside the grid. */
  double lossDb(Vector direction) {
    double power = field.power(direction);
    return power > 0 ? peakDb() - 10 * Math.log10(power) : Double.POSITIVE_INFINITY;
  }

  private static Vector climb(SampledField field, Vector start) {
    Vector best = start;
    for (double step = FIRST_STEP; step > LAST_STEP; ) {
      Vector from = best;
      double most = field.power(from);
      boolean gained = false;
      for (int way = 0; way < 9; way++) {
        Vector next =
            Vector.forward(
                from.x() + step * (way % 3 - 1), from.y() + step * (Math.floorDiv(way, 3) - 1));
        double power = field.power(next);
        if (power > most * (1 + 1e-12)) {
          best = next;
          most = power;
          gained = true;
        }
      }
      step *= gained ? 1 : 0.5;
    }
    return best;
  }

  /** The distance in u or v from the peak to half its power, or to the edge of the grid. */
  private static double reach(SampledField field, Vector peak, int alongU, int alongV) {
    double half = field.power(peak) / 2;
    double reach = 1e-5;
    while (reach < 1
        && field.power(Vector.forward(peak.x() + alongU * reach, peak.y() + alongV * reach))
            > half) {
      reach *= 1.02;
    }
    return reach;
  }
}
