package org.beamplan.study.internal.stats;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.beamplan.report.study.Spread;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/**
 * The statistics against SciPy's and statsmodels', up to the largest number of seeds. The script
 * that made the values lies beside them, in src/test/resources/scipy.
 */
class SciPyTest {
  /** Whole numbers from about {@code levels} values, as the script draws them. */
  private static double[] sample(int seed, int size, int levels, double shift) {
    Random random = new Random(seed);
    return DoubleStream.generate(() -> Math.floor((random.nextFloat() + shift) * levels))
        .limit(size)
        .toArray();
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/scipy/mann-whitney.csv")
  void mannWhitney(
      int seed, int n, int m, int levels, double shift, double u, double p, double a12) {
    MannWhitney test =
        MannWhitney.of(sample(seed, n, levels, 0), sample(seed + 1000, m, levels, shift));
    assertEquals(u, test.u());
    assertEquals(p, test.p(), 1e-9 * p);
    assertEquals(a12, test.a12(), 1e-15);
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/scipy/spreads.csv")
  void quartilesAndInterval(
      int seed,
      int size,
      int levels,
      double q1,
      double median,
      double q3,
      double low,
      double high,
      double coverage) {
    Spread spread = OrderStatistics.spread(sample(seed, size, levels, 0));
    assertArrayEquals(
        new double[] {q1, median, q3, low, high},
        new double[] {spread.q1(), spread.median(), spread.q3(), spread.low(), spread.high()});
    assertEquals(coverage, spread.coverage(), 1e-9);
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/scipy/holm.csv")
  void holm(int seed, int size, int levels, int power, int significant, double weightedSum) {
    double[] adjusted =
        Holm.adjust(
            Arrays.stream(sample(seed, size, levels, 0))
                .map(value -> Math.pow(value / levels, power))
                .toArray());
    assertEquals(significant, Arrays.stream(adjusted).filter(p -> p < 0.05).count());
    assertEquals(
        weightedSum,
        IntStream.range(0, size).mapToDouble(i -> adjusted[i] * (i + 1)).sum(),
        1e-12 * weightedSum);
  }
}
