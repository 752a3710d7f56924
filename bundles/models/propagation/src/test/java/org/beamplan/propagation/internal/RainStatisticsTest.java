package org.beamplan.propagation.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import org.beamplan.api.scenario.Position;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the rain's generator against ITU-R P.1853-2. */
class RainStatisticsTest {
  private static final double KM_PER_DEGREE = 111.195;
  private static final double[] APART_KM = {10, 100, 1000};

  /** Site A of the site-diversity example in the ITU's validation workbook 8.3.0. */
  @Test
  void theFitIsTheItus() {
    List<Double> percents = List.of(0.01, 0.02, 0.03, 0.05, 0.1, 0.2, 0.3, 0.5, 1.0, 2.0);
    double[] db = {
      58.4914737,
      47.4086707,
      41.2963227,
      34.1402514,
      25.565989,
      18.3835584,
      14.8129946,
      10.9306822,
      6.65720381,
      4.25208816
    };
    RainLaw law = RainLaw.fit(2.89548141, percent -> db[percents.indexOf(percent)]);
    assertEquals(1.68312185, law.mean(), 1e-6);
    assertEquals(0.862296725, law.deviation(), 1e-6);
  }

  /** The figures of docs/validation.md, for the beacon of Alphasat at Louvain-la-Neuve. */
  @ParameterizedTest
  @CsvSource({"1, 1.02, 1.26", "0.1, 4.23, 4.32", "0.01, 12.36, 10.32"})
  void alphasat(double percent, double recommendedDb, double fittedDb) {
    DoubleUnaryOperator path =
        new RainPath(SpecificAttenuation.at(19.7), 45, 50.67, 30, 2.44 - 0.16, 28.99)
            .attenuationsDb();
    assertEquals(recommendedDb, path.applyAsDouble(percent), 0.015);
    assertEquals(fittedDb, RainLaw.fit(6.94, path).attenuationDb(percent / 100), 0.015);
  }

  @Test
  void rainThatIsTooRareToFitIsNone() {
    assertEquals(0, RainLaw.fit(0.015, percent -> 1 / percent).attenuationDb(1e-6));
    assertEquals(0, RainLaw.fit(5, percent -> 0).share(0));
  }

  /**
   * Fours of places at the distances that are tested, among others in clusters and at equal places.
   */
  private static List<Position> places(int fours, int others) {
    Random random = new Random(3);
    List<Position> places = new ArrayList<>();
    for (int each = 0; each < fours; each++) {
      Position first = new Position(38 + 12 * random.nextDouble(), 30 * random.nextDouble());
      places.add(first);
      for (double km : APART_KM) {
        places.add(new Position(first.latitudeDeg() + km / KM_PER_DEGREE, first.longitudeDeg()));
      }
    }
    for (int each = 0; each < others; each++) {
      Position near = places.get(random.nextInt(places.size()));
      double reach = each % 3 == 0 ? 0 : each % 3 == 1 ? 0.2 : 3;
      places.add(
          new Position(
              near.latitudeDeg() + reach * random.nextGaussian(),
              near.longitudeDeg() + reach * random.nextGaussian()));
    }
    return places;
  }

  /** Mixing unit vectors gives the factor whose rows' products are the exact covariances. */
  @Test
  void theCorrelationInSpaceIsTheRecommendations() {
    List<Position> places = places(40, 1500);
    Neighbourhoods mixing = new Neighbourhoods(places);
    float[][] factor = new float[places.size()][places.size()];
    for (int terminal : mixing.order()) {
      factor[terminal][terminal] = 1;
      mixing.mix(terminal, factor);
    }
    for (int first = 0; first < 160; first += 4) {
      assertEquals(1, product(factor[first], factor[first], 0), 0.01);
      for (int k = 0; k < APART_KM.length; k++) {
        double expected = 0.59 * Math.exp(-APART_KM[k] / 31) + 0.41 * Math.exp(-APART_KM[k] / 800);
        assertEquals(
            expected, product(factor[first], factor[first + 1 + k], 0), 0.03, APART_KM[k] + " km");
      }
    }
  }

  private static double product(float[] one, float[] other, int lag) {
    double sum = 0;
    for (int index = lag; index < one.length; index++) {
      sum += (double) one[index] * other[index - lag];
    }
    return sum;
  }

  private static RainField field(
      List<Position> places, double rainLevel, int stepSeconds, int seed) {
    double[] levels = new double[places.size()];
    Arrays.fill(levels, rainLevel);
    return new RainField(
        places, levels, Duration.ofSeconds(stepSeconds), new SplittableRandom(seed));
  }

  @ParameterizedTest
  @ValueSource(ints = {60, 300, 3600, 21_600})
  void theCorrelationInTimeHoldsAtAnyStep(int stepSeconds) {
    float[][] levels = new float[4][Math.max(50_000, 120_000_000 / stepSeconds)];
    RainField field = field(places(1, 0), Double.NEGATIVE_INFINITY, stepSeconds, 1);
    for (int step = 0; step < levels[0].length; step++) {
      int now = step;
      field.next((terminal, level) -> levels[terminal][now] = (float) level);
    }
    for (int seconds : new int[] {0, 300, 3600, 21_600}) {
      int lag = seconds / stepSeconds;
      double shared =
          0.3746 * 0.7738 * 2 * Math.sqrt(9.0186e-4 * 5.0990e-5) / (9.0186e-4 + 5.0990e-5);
      double expected =
          (0.3746 * 0.3746 + shared) * Math.exp(-9.0186e-4 * lag * stepSeconds)
              + (0.7738 * 0.7738 + shared) * Math.exp(-5.0990e-5 * lag * stepSeconds);
      double seen =
          Arrays.stream(levels)
              .mapToDouble(row -> product(row, row, lag) / row.length)
              .average()
              .orElseThrow();
      assertEquals(expected, seen, 0.03, seconds + " s");
    }
  }

  @Test
  void theFirstStepIsInTheSteadyState() {
    double[] squares = {0};
    List<Position> places = places(1, 0).subList(0, 1);
    for (int seed = 0; seed < 3000; seed++) {
      field(places, Double.NEGATIVE_INFINITY, 1, seed)
          .next((terminal, level) -> squares[0] += level * level);
    }
    assertEquals(1, squares[0] / 3000, 0.08);
  }

  @Test
  void theTimeAboveAnAttenuationIsTheFits() {
    RainLaw law = new RainLaw(0.05, 0.3, 0.9);
    double[] shares = {0.03, 0.01, 0.003, 0.001, 0.0003};
    long[] above = new long[shares.length];
    double[] thresholdsDb = Arrays.stream(shares).map(law::attenuationDb).toArray();
    List<Position> places = places(25, 100);
    RainField field = field(places, RainLaw.levelAbove(law.probability()), 3600, 1);
    int steps = 30 * 8760;
    for (int step = 0; step < steps; step++) {
      field.next(
          (terminal, level) -> {
            double db = law.attenuationDb(RainLaw.shareAbove(level));
            for (int k = 0; k < shares.length; k++) {
              above[k] += db > thresholdsDb[k] ? 1 : 0;
            }
          });
    }
    for (int k = 0; k < shares.length; k++) {
      assertEquals(
          1, above[k] / shares[k] / steps / places.size(), 0.1, shares[k] + " of the time");
    }
  }
}
