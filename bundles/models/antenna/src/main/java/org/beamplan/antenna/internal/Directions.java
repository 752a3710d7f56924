package org.beamplan.antenna.internal;

import java.util.List;
import java.util.function.Function;
import org.beamplan.api.scenario.Link;
import org.beamplan.api.scenario.Position;
import org.beamplan.api.scenario.Sight;

/** Unit vectors from the satellite to many points. One array holds them, at 24 bytes each. */
final class Directions {
  private final double[] vectors;

  <T> Directions(Link link, List<T> items, Function<T, Position> position) {
    vectors = new double[3 * items.size()];
    for (int index = 0; index < items.size(); index++) {
      Sight sight = link.sight(position.apply(items.get(index)));
      vectors[3 * index] = sight.down();
      vectors[3 * index + 1] = sight.east();
      vectors[3 * index + 2] = sight.north();
    }
  }

  Vector vector(int index) {
    return new Vector(-vectors[3 * index + 1], vectors[3 * index + 2], vectors[3 * index]);
  }

  /** The sine of the angle between one of these directions and one of the others. */
  double sine(int index, Directions others, int other) {
    // This is Sight.sineTo, without an object for each direction.
    double[] a = vectors;
    double[] b = others.vectors;
    int i = 3 * index;
    int j = 3 * other;
    double x = a[i + 1] * b[j + 2] - a[i + 2] * b[j + 1];
    double y = a[i + 2] * b[j] - a[i] * b[j + 2];
    double z = a[i] * b[j + 1] - a[i + 1] * b[j];
    return Math.sqrt(x * x + y * y + z * z);
  }

  /** The largest sine between one of these directions and any of the others. */
  double widestSine(int index, Directions others) {
    double widest = 0;
    for (int other = 0; other < others.vectors.length / 3; other++) {
      widest = Math.max(widest, sine(index, others, other));
    }
    return widest;
  }
}
