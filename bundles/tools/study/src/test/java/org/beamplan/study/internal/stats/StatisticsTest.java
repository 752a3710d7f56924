package org.beamplan.study.internal.stats;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.beamplan.report.study.Spread;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StatisticsTest {
  /** The example in SciPy's manual for scipy.stats.mannwhitneyu, which has it from Shier (2004). */
  @Test
  void exactTestMatchesSciPy() {
    MannWhitney test =
        MannWhitney.of(new double[] {19, 22, 16, 29, 24}, new double[] {20, 11, 17, 12});
    assertEquals(new MannWhitney(17, 0.1111111111111111, 0.85, true), test);
  }

  /** R's wilcox.test prints W = 51.5, p-value = 0.5966 for these (endmemo.com/r/wilcoxon.php). */
  @Test
  void approximationCorrectsForTiesAndContinuityLikeR() {
    double[] x = {1, 5, 9, 24, 56, 21, 3, 7, 21, 4};
    double[] y = {12, 15, 5, 9, 9, 14, 56, 22, 3, 7, 32, 5};
    assertEquals(0.5966, MannWhitney.of(x, y, false).p(), 5e-5);
    assertEquals(51.5, MannWhitney.of(x, y).u());
  }

  @Test
  void largeSamplesUseTheNormalApproximation() {
    double[] x = IntStream.range(0, 30).asDoubleStream().toArray();
    MannWhitney test = MannWhitney.of(x, Arrays.stream(x).map(value -> value + 100).toArray());
    // z = (450 - 0.5) / sqrt(30 * 30 * 61 / 12) = 6.6456
    assertEquals(3.02e-11, test.p(), 1e-13);
    assertEquals(0, test.a12());
    assertFalse(test.exact());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3, 25, 30})
  void equalConstantSamplesDoNotDiffer(int size) {
    double[] negativeZeros = new double[size];
    Arrays.fill(negativeZeros, -0.0);
    MannWhitney test = MannWhitney.of(new double[size], negativeZeros);
    assertEquals(1, test.p());
    assertEquals(0.5, test.a12());
  }

  @Test
  void smallSamplesThatHipparchusGetsWrong() {
    assertEquals(0.1, MannWhitney.of(new double[] {1, 1, 1}, new double[] {2, 2, 2}).p());
    assertEquals(1, MannWhitney.of(new double[] {1, 4}, new double[] {2, 3}).p());
  }

  @Test
  void exactTestEqualsTryingEverySplit() {
    Random random = new Random(7);
    for (int trial = 0; trial < 100; trial++) {
      int size = 2 + random.nextInt(10);
      int n = 1 + random.nextInt(size - 1);
      double[] all = random.ints(size, 0, 2 + trial / 4).asDoubleStream().toArray();

      double u = wins(all, (1 << n) - 1);
      double[] everyU =
          IntStream.range(0, 1 << size)
              .filter(split -> Integer.bitCount(split) == n)
              .mapToDouble(split -> wins(all, split))
              .toArray();
      long below = Arrays.stream(everyU).filter(other -> other <= u).count();
      long above = Arrays.stream(everyU).filter(other -> other >= u).count();
      double p = Math.min(1, 2.0 * Math.min(below, above) / everyU.length);
      MannWhitney test = MannWhitney.of(Arrays.copyOf(all, n), Arrays.copyOfRange(all, n, size));
      assertEquals(u, test.u());
      assertEquals(p, test.p(), 1e-12);
    }
  }

  private static double wins(double[] all, int split) {
    double wins = 0;
    for (int i = 0; i < all.length; i++) {
      for (int j = 0; j < all.length; j++) {
        if ((split >> i & 1) > (split >> j & 1)) {
          wins += (Math.signum(all[i] - all[j]) + 1) / 2;
        }
      }
    }
    return wins;
  }

  /** The example of stdlib's manual for stats/padjust, which leaves out the third value. */
  @Test
  void holmMatchesPublishedExample() {
    assertArrayEquals(
        new double[] {0.957, 0.804, 0.957, 0.957, 0.565},
        Holm.adjust(new double[] {0.319, 0.201, 0.4, 0.374, 0.113}),
        1e-12);
    assertArrayEquals(new double[] {1, 1}, Holm.adjust(new double[] {0.6, 0.7}));
  }

  /**
   * Rows of "Table A.7: Confidence Intervals for the Population Median"
   * (coursehero.com/file/5646626).
   */
  @ParameterizedTest
  @CsvSource({
    "2,1,2,0.500",
    "5,1,5,0.938",
    "6,1,6,0.969",
    "9,2,8,0.961",
    "10,2,9,0.979",
    "12,3,10,0.961",
    "17,5,13,0.951",
    "20,6,15,0.959"
  })
  void intervalMatchesPublishedTable(int n, int low, int high, double coverage) {
    Spread spread = OrderStatistics.spread(IntStream.range(0, n).mapToDouble(i -> n - i).toArray());
    assertEquals(low, spread.low());
    assertEquals(high, spread.high());
    assertEquals(coverage, spread.coverage(), 6e-4);
    assertEquals((n + 1) / 2.0, spread.median());
    assertEquals(1 + (n - 1) / 4.0, spread.q1());
  }

  @Test
  void oneValueGivesNoConfidence() {
    assertEquals(new Spread(3, 3, 3, 0, 3, 3, 3, 3), OrderStatistics.spread(new double[] {3}));
  }
}
