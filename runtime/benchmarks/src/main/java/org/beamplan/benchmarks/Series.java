package org.beamplan.benchmarks;

import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** One figure from each of several seeds or repeats. */
final class Series {
  static final int SEEDS = 5;

  private final double[] sorted;

  /** Measures with the seeds from 1. */
  Series(IntToDoubleFunction measure) {
    sorted = IntStream.rangeClosed(1, SEEDS).mapToDouble(measure).sorted().toArray();
  }

  /** One of several figures that were measured with each seed. */
  static <T> Series of(List<T> bySeed, ToDoubleFunction<T> figure) {
    return new Series(seed -> figure.applyAsDouble(bySeed.get(seed - 1)));
  }

  double median() {
    return sorted[SEEDS / 2];
  }

  /** The median, and the range in brackets. */
  String show(String format) {
    String all = format + " (" + format + " to " + format + ")";
    return String.format(Locale.ROOT, all, median(), sorted[0], sorted[SEEDS - 1]);
  }
}
