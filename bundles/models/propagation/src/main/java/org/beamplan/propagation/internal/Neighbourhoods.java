package org.beamplan.propagation.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.stream.IntStream;
import org.beamplan.api.scenario.Position;

/**
 * Correlates independent Gaussian numbers in space by Vecchia's method. The terminals stand in a
 * random order, and each is conditioned on its nearest predecessors only. A terminal thus costs the
 * same in a system of any size.
 */
final class Neighbourhoods {
  /** It is a multiple of the four that {@link #mix} takes at once. */
  private static final int NEIGHBOURS = 32;

  private static final double EARTH_RADIUS_KM = 6371;

  /** A little noise of their own keeps the equations of terminals at one place solvable. */
  private static final double OWN_VARIANCE = 1e-7;

  /** By terminal, its three coordinates in km. */
  private final double[][] points;

  private final int[] order;

  /** By terminal: its neighbours, their weights, and then the weight of its own noise. */
  private final int[][] neighbours;

  private final float[][] weights;

  Neighbourhoods(List<Position> places) {
    int count = places.size();
    points = places.stream().map(Neighbourhoods::point).toArray(double[][]::new);
    List<Integer> shuffled = new ArrayList<>(IntStream.range(0, count).boxed().toList());
    Collections.shuffle(shuffled, new Random(1));
    order = shuffled.stream().mapToInt(Integer::intValue).toArray();
    int[] ranks = new int[count];
    IntStream.range(0, count).forEach(rank -> ranks[order[rank]] = rank);
    int axis = Collections.max(List.of(0, 1, 2), Comparator.comparingDouble(this::extentKm));
    int[] sorted =
        shuffled.stream()
            .sorted(Comparator.comparingDouble(each -> points[each][axis]))
            .mapToInt(Integer::intValue)
            .toArray();
    neighbours = new int[count][];
    weights = new float[count][];
    IntStream.range(0, count)
        .parallel()
        .forEach(at -> condition(sorted[at], nearestBefore(sorted, at, axis, ranks)));
  }

  private static double[] point(Position place) {
    double latitude = Math.toRadians(place.latitudeDeg());
    double longitude = Math.toRadians(place.longitudeDeg());
    double acrossKm = EARTH_RADIUS_KM * Math.cos(latitude);
    return new double[] {
      acrossKm * Math.cos(longitude),
      acrossKm * Math.sin(longitude),
      EARTH_RADIUS_KM * Math.sin(latitude)
    };
  }

  private double extentKm(int axis) {
    var along = Arrays.stream(points).mapToDouble(point -> point[axis]).summaryStatistics();
    return along.getMax() - along.getMin();
  }

  /** The straight distance, which at 1,000 km is 0.1% less than that over the ground. */
  private double distanceKm(int one, int other) {
    double x = points[one][0] - points[other][0];
    double y = points[one][1] - points[other][1];
    double z = points[one][2] - points[other][2];
    return Math.sqrt(x * x + y * y + z * z);
  }

  private double correlation(int one, int other) {
    double km = distanceKm(one, other);
    return one == other ? 1 + OWN_VARIANCE : 0.59 * Math.exp(-km / 31) + 0.41 * Math.exp(-km / 800);
  }

  /** Walks both ways along the sorted terminals, until the axis alone puts the others too far. */
  private int[] nearestBefore(int[] sorted, int at, int axis, int[] ranks) {
    record Near(int terminal, double km) {}
    int terminal = sorted[at];
    PriorityQueue<Near> nearest = new PriorityQueue<>(Comparator.comparingDouble(near -> -near.km));
    double reachKm = Double.POSITIVE_INFINITY;
    boolean open = true;
    for (int offset = 1; open; offset++) {
      open = false;
      for (int index = at - offset; index <= at + offset; index += 2 * offset) {
        if (index >= 0
            && index < sorted.length
            && Math.abs(points[sorted[index]][axis] - points[terminal][axis]) < reachKm) {
          open = true;
          if (ranks[sorted[index]] < ranks[terminal]
              && distanceKm(terminal, sorted[index]) < reachKm) {
            nearest.add(new Near(sorted[index], distanceKm(terminal, sorted[index])));
            if (nearest.size() > NEIGHBOURS) {
              nearest.remove();
              reachKm = nearest.element().km;
            }
          }
        }
      }
    }
    return nearest.stream().mapToInt(Near::terminal).toArray();
  }

  /**
   * Factors the correlations of the neighbours and the terminal, whose row comes last, by Cholesky.
   */
  private void condition(int terminal, int[] near) {
    int count = near.length;
    int[] all = Arrays.copyOf(near, count + 1);
    all[count] = terminal;
    double[][] factor = new double[count + 1][count + 1];
    for (int row = 0; row <= count; row++) {
      for (int column = 0; column <= row; column++) {
        double rest = correlation(all[row], all[column]);
        for (int k = 0; k < column; k++) {
          rest -= factor[row][k] * factor[column][k];
        }
        factor[row][column] = row == column ? Math.sqrt(rest) : rest / factor[column][column];
      }
    }
    double[] last = factor[count];
    float[] own = new float[NEIGHBOURS + 1];
    own[NEIGHBOURS] = (float) last[count];
    for (int row = count - 1; row >= 0; row--) {
      for (int k = row + 1; k < count; k++) {
        last[row] -= factor[k][row] * last[k];
      }
      last[row] /= factor[row][row];
      own[row] = (float) last[row];
    }
    // The first terminals have too few predecessors. Their further neighbours have no weight.
    neighbours[terminal] = Arrays.copyOf(near, NEIGHBOURS);
    weights[terminal] = own;
  }

  /** The order in which the terminals must be mixed. The array is not a copy. */
  int[] order() {
    return order;
  }

  /**
   * Turns a terminal's row of independent numbers into one that is correlated with its
   * predecessors' rows.
   */
  void mix(int terminal, float[][] rows) {
    float[] row = rows[terminal];
    float[] by = weights[terminal];
    int[] near = neighbours[terminal];
    for (int k = 0; k < NEIGHBOURS; k += 4) {
      float kept = k == 0 ? by[NEIGHBOURS] : 1;
      float[] first = rows[near[k]];
      float[] second = rows[near[k + 1]];
      float[] third = rows[near[k + 2]];
      float[] fourth = rows[near[k + 3]];
      float a = by[k];
      float b = by[k + 1];
      float c = by[k + 2];
      float d = by[k + 3];
      for (int each = 0; each < row.length; each++) {
        row[each] =
            kept * row[each]
                + (a * first[each] + b * second[each])
                + (c * third[each] + d * fourth[each]);
      }
    }
  }
}
