package org.beamplan.reference;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.beamplan.api.scenario.Position;
import org.beamplan.api.scenario.Sight;

/**
 * Writes the pattern of the antenna {@code aperture} (3.2 m at 19.95 GHz, from 13° east) as a GRASP
 * grid. It shares no code with the reader, and its vectors count down, east and north.
 */
final class GraspWriter {
  private static final double SIZE = Math.PI * 3.2 * 19.95 / 0.299792458;
  private static final double PEDESTAL = Math.pow(10, -0.5);

  Position aim = new Position(46, 22);
  String header = "Field data in grid";
  int type = 1;
  int components = 3;
  double rotationDeg;
  boolean mirrored;
  double stepDeg = 0.06;
  double reachDeg = 0.9;
  boolean falling;
  boolean limited;

  /** Whether each grid follows its beam by IX and IY. */
  boolean offset;

  /** Whether ICOMP 1 holds two fixed polarisations rather than true θ and φ components. */
  boolean fixedComponents;

  /** Radians of phase for each unit of u. */
  double phaseSlope;

  double levelDb;

  /** The first φ, the last φ and the first θ of a polar grid. */
  double[] polar = {0, 360, 0};

  /** A file with a set for each centre. */
  String text(List<Position> centres) {
    List<String> lines =
        new ArrayList<>(
            List.of(header, "++++", "1", centres.size() + " " + components + " 2 " + type));
    List<String> sets = new ArrayList<>();
    double step = (falling ? -1 : 1) * (type == 1 ? Math.toRadians(stepDeg) : stepDeg);
    int half = (int) Math.round(reachDeg / stepDeg);
    for (Position centre : centres) {
      double[] beam = inAntenna(centre);
      double unit = type == 1 ? step : Math.toRadians(step);
      long shiftX = offset ? Math.round((type == 1 || type > 7 ? 1 : -1) * beam[0] / unit) : 0;
      long shiftY = offset ? Math.round(beam[1] / unit) : 0;
      lines.add(shiftX + " " + shiftY);
      double[] x = {-half * step, step, 2 * half + 1, shiftX};
      double[] y = {-half * step, step, 2 * half + 1, shiftY};
      if (type == 7) {
        x = new double[] {polar[0], 5, (polar[1] - polar[0]) / 5 + 1, 0};
        y = new double[] {polar[2], stepDeg, Math.round((reachDeg - polar[2]) / stepDeg) + 1, 0};
      }
      addSet(sets, x, y, beam);
    }
    lines.addAll(sets);
    return String.join("\n", lines);
  }

  /** An axis is its start, its step, its number of points and its shift. */
  private void addSet(List<String> lines, double[] x, double[] y, double[] beam) {
    int columns = (int) x[2];
    int rows = (int) y[2];
    lines.add(
        x[0] + " " + y[0] + " " + (x[0] + (columns - 1) * x[1]) + " " + (y[0] + (rows - 1) * y[1]));
    lines.add(columns + " " + rows + (limited ? " 1" : " 0"));
    for (int row = 0; row < rows; row++) {
      int skipped = limited ? Math.abs(row - rows / 2) / 3 : 0;
      int count = limited && row == 0 ? 0 : columns - 2 * skipped;
      if (limited) {
        lines.add((skipped + 1) + " " + count);
      }
      for (int column = skipped; column < skipped + count; column++) {
        lines.add(point(x[0] + (column + x[3]) * x[1], y[0] + (row + y[3]) * y[1], beam));
      }
    }
  }

  private String point(double x, double y, double[] beam) {
    double[] to = direction(x, y);
    double[] normal = cross(to, beam);
    double field = field(SIZE * Math.sqrt(dot(normal, normal))) * Math.pow(10, levelDb / 20);
    double phase = phaseSlope * (to[0] - 0.6 * to[1]) + 1;
    // On the axis, rounding may give a program any φ.
    double phi =
        type == 7 ? Math.toRadians(x) : Math.hypot(x, y) < 1e-9 ? 2 : Math.atan2(to[1], to[0]);
    double[] shares =
        switch (components) {
          case 1 ->
              fixedComponents
                  ? new double[] {0.6, 0.8}
                  : new double[] {Math.cos(phi), -Math.sin(phi)};
          case 2 -> new double[] {0.3, 1};
          default -> new double[] {1, 0.3};
        };
    double real = field * Math.cos(phase);
    double imaginary = field * Math.sin(phase);
    return String.format(
        Locale.ROOT,
        "%.7E %.7E %.7E %.7E",
        shares[0] * real,
        shares[0] * imaginary,
        shares[1] * real,
        shares[1] * imaginary);
  }

  private double[] direction(double x, double y) {
    double a = Math.toRadians(x);
    double e = Math.toRadians(y);
    double theta = Math.hypot(a, e) + 1e-300;
    double[] to =
        switch (type) {
          case 1 -> new double[] {x, y};
          case 4 -> new double[] {-Math.sin(a) * Math.cos(e), Math.sin(e)};
          case 5 -> new double[] {-a * Math.sin(theta) / theta, e * Math.sin(theta) / theta};
          case 6 -> new double[] {-Math.sin(a), Math.cos(a) * Math.sin(e)};
          case 7 -> new double[] {Math.sin(e) * Math.cos(a), Math.sin(e) * Math.sin(a)};
          case 9 -> new double[] {Math.sin(a) * Math.cos(e), Math.sin(e)};
          default -> new double[] {Math.sin(a), Math.cos(a) * Math.sin(e)};
        };
    return new double[] {to[0], to[1], Math.sqrt(1 - to[0] * to[0] - to[1] * to[1])};
  }

  private double[] inAntenna(Position position) {
    double[] z = vector(aim);
    double length = Math.hypot(z[0], z[1]);
    double[] west = {z[1] / length, -z[0] / length, 0};
    double[] north = {-z[0] * z[2] / length, -z[1] * z[2] / length, length};
    double[] to = vector(position);
    double cos = Math.cos(Math.toRadians(rotationDeg));
    double sin = Math.sin(Math.toRadians(rotationDeg));
    return new double[] {
      (mirrored ? -1 : 1) * (cos * dot(to, west) + sin * dot(to, north)),
      cos * dot(to, north) - sin * dot(to, west),
      dot(to, z)
    };
  }

  private static double[] vector(Position position) {
    Sight sight = Sight.of(13, position);
    return new double[] {sight.down(), sight.east(), sight.north()};
  }

  /** The formula of the manual, with the power series of J1(u)/u and J2(u)/u². */
  private static double field(double u) {
    double first = 0.5;
    double second = 0.125;
    double sum = 0;
    for (int k = 1; k < 80; k++) {
      sum += PEDESTAL * first + 2 * (1 - PEDESTAL) * second;
      first *= -u * u / (4 * k * (k + 1));
      second *= -u * u / (4 * k * (k + 2));
    }
    return Math.sqrt(0.6) * SIZE * sum / ((1 + PEDESTAL) / 4);
  }

  private static double dot(double[] a, double[] b) {
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
  }

  private static double[] cross(double[] a, double[] b) {
    return new double[] {
      a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]
    };
  }
}
