package org.beamplan.engine.internal.incremental;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Arrays;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class StrongestTest {
  /** The rows have zeros, equal values, values that differ in their last bit, and any others. */
  @Test
  void itPicksWhatAStableSortWould() {
    SplittableRandom random = new SplittableRandom(1);
    for (int round = 0; round < 2000; round++) {
      float[] values = new float[random.nextInt(60)];
      for (int index = 0; index < values.length; index++) {
        values[index] =
            switch (random.nextInt(4)) {
              case 0 -> 0;
              case 1 -> random.nextInt(3);
              case 2 -> 1 + random.nextInt(600) * Math.ulp(1f);
              default -> (float) Math.pow(10, random.nextDouble(-20, 20));
            };
      }
      int most = random.nextInt(70);
      int[] expected =
          IntStream.range(0, values.length)
              .filter(index -> values[index] > 0)
              .boxed()
              .sorted(Comparator.comparingDouble(index -> -values[index]))
              .limit(most)
              .mapToInt(Integer::intValue)
              .toArray();
      int[] picked = Strongest.of(values, most);
      assertArrayEquals(Arrays.stream(expected).sorted().toArray(), picked);
      assertArrayEquals(
          Arrays.stream(expected).limit(5).toArray(), Strongest.ranked(values, picked, 5));
    }
  }
}
