package org.beamplan.antenna.internal;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.beamplan.api.InputException;
import org.beamplan.api.scenario.Link;

/**
 * One beam's gain on a grid of latitudes and longitudes, which need not be evenly spaced.
 *
 * <p>Longitudes are counted from the satellite's. They then jump by 360° on the far side of the
 * Earth, so the 180° meridian is no special case.
 */
final class GainGrid {
  /** Coordinates that agree to about a centimetre are the same grid line. */
  private static final double STEPS_PER_DEG = 1e7;

  /** A grid on the far side of the Earth is cut in two. The gap between its halves is no cell. */
  private static final double WIDEST_CELL_DEG = 180;

  /** Refuses scattered points: n of them would need a grid of n² nodes. */
  private static final int MOST_NODES_PER_LINE = 10;

  private final double[] latitudesDeg;
  private final double[] eastDeg;
  private final double[] gainsDbi;

  /** A point in the grid's coordinates. */
  record Site(double latitudeDeg, double eastDeg) {
    static Site of(double latitudeDeg, double longitudeDeg, Link link) {
      return new Site(
          snap(latitudeDeg),
          snap(Math.IEEEremainder(longitudeDeg - link.satelliteLongitudeDeg(), 360)));
    }

    private static double snap(double degrees) {
      return Math.round(degrees * STEPS_PER_DEG) / STEPS_PER_DEG;
    }
  }

  /** Nodes may come in any order, and those left out are outside the coverage. */
  GainGrid(List<GridNodes.Node> nodes, Link link, Path file) {
    List<Site> sites =
        nodes.stream().map(node -> Site.of(node.latitudeDeg(), node.longitudeDeg(), link)).toList();
    latitudesDeg = axis(sites, Site::latitudeDeg);
    eastDeg = axis(sites, Site::eastDeg);
    long size = (long) latitudesDeg.length * eastDeg.length;
    if (latitudesDeg.length < 2
        || eastDeg.length < 2
        || size > (long) MOST_NODES_PER_LINE * nodes.size()) {
      throw new InputException(
          file.toString(),
          "is no grid: its "
              + nodes.size()
              + " points lie on "
              + latitudesDeg.length
              + " latitudes and "
              + eastDeg.length
              + " longitudes; give rows and columns of points, at least two of each");
    }
    gainsDbi = new double[Math.toIntExact(size)];
    Arrays.fill(gainsDbi, Double.NaN);
    int[] lines = new int[gainsDbi.length];
    for (int index = 0; index < nodes.size(); index++) {
      GridNodes.Node node = nodes.get(index);
      int at =
          Arrays.binarySearch(latitudesDeg, sites.get(index).latitudeDeg()) * eastDeg.length
              + Arrays.binarySearch(eastDeg, sites.get(index).eastDeg());
      if (lines[at] != 0 && Double.compare(gainsDbi[at] + 0.0, node.gainDbi() + 0.0) != 0) {
        throw new InputException(
            file + ", row " + node.line(), "row " + lines[at] + " gives this point another gain");
      }
      lines[at] = node.line();
      gainsDbi[at] = node.gainDbi();
    }
  }

  private static double[] axis(List<Site> sites, ToDoubleFunction<Site> coordinate) {
    double[] values = sites.stream().mapToDouble(coordinate).toArray();
    Arrays.sort(values);
    return IntStream.range(0, values.length)
        .filter(index -> index == 0 || values[index] != values[index - 1])
        .mapToDouble(index -> values[index])
        .toArray();
  }

  /**
   * The gain, bilinear in dB between those corners of the site's cell that have one.
   *
   * @return NaN outside the coverage
   */
  double gainDbi(Site site) {
    double gainDbi = bilinear(site);
    if (!Double.isNaN(gainDbi)) {
      return gainDbi;
    }
    // Exactly on a NaN, the other corners have a weight of 0. Round coordinates often fall there,
    // so the neighbours on opposite sides are used.
    double northward =
        across(latitudesDeg, site.latitudeDeg(), deg -> bilinear(new Site(deg, site.eastDeg())));
    double eastward =
        across(eastDeg, site.eastDeg(), deg -> bilinear(new Site(site.latitudeDeg(), deg)));
    if (Double.isNaN(northward) || Double.isNaN(eastward)) {
      return Double.isNaN(northward) ? eastward : northward;
    }
    return (northward + eastward) / 2;
  }

  /** For a value on an inner grid line, the gain between the lines on both sides; else NaN. */
  private static double across(double[] axis, double value, DoubleUnaryOperator gainDbi) {
    int line = Arrays.binarySearch(axis, value);
    if (line < 1 || line == axis.length - 1 || axis[line + 1] - axis[line - 1] >= WIDEST_CELL_DEG) {
      return Double.NaN;
    }
    double part = (value - axis[line - 1]) / (axis[line + 1] - axis[line - 1]);
    return (1 - part) * gainDbi.applyAsDouble(axis[line - 1])
        + part * gainDbi.applyAsDouble(axis[line + 1]);
  }

  private double bilinear(Site site) {
    int row = cell(latitudesDeg, site.latitudeDeg());
    int column = row < 0 ? -1 : cell(eastDeg, site.eastDeg());
    if (column < 0 || eastDeg[column + 1] - eastDeg[column] >= WIDEST_CELL_DEG) {
      return Double.NaN;
    }
    double north = fraction(latitudesDeg, row, site.latitudeDeg());
    double east = fraction(eastDeg, column, site.eastDeg());
    double sum = 0;
    double weights = 0;
    for (int up = 0; up < 2; up++) {
      for (int right = 0; right < 2; right++) {
        double gainDbi = gainsDbi[(row + up) * eastDeg.length + column + right];
        if (!Double.isNaN(gainDbi)) {
          double weight = (up == 1 ? north : 1 - north) * (right == 1 ? east : 1 - east);
          sum += weight * gainDbi;
          weights += weight;
        }
      }
    }
    return weights > 0 ? sum / weights : Double.NaN;
  }

  /** The index of the interval that holds the value, or -1. */
  private static int cell(double[] axis, double value) {
    if (value < axis[0] || value > axis[axis.length - 1]) {
      return -1;
    }
    int found = Arrays.binarySearch(axis, value);
    return Math.min(found >= 0 ? found : -found - 2, axis.length - 2);
  }

  private static double fraction(double[] axis, int cell, double value) {
    return (value - axis[cell]) / (axis[cell + 1] - axis[cell]);
  }
}
