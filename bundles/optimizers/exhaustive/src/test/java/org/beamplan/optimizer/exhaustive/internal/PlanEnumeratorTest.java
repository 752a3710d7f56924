package org.beamplan.optimizer.exhaustive.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.beamplan.api.model.OperatingPoint;
import org.beamplan.api.search.Freedom;
import org.beamplan.api.search.Plan;
import org.beamplan.api.search.SearchSpace;
import org.junit.jupiter.api.Test;

/**
 * The count and the enumeration against a filter over all assignments, for seeded random limits.
 */
class PlanEnumeratorTest {
  private static final int POINTS = 3;

  @Test
  void visitsExactlyThePlansThatItCounts() {
    RandomGenerator random = new SplittableRandom(1);
    int tried = 0;
    while (tried < 120) {
      int chunks = random.nextInt(1, 8);
      int maxBlocks = random.nextInt(1, 6);
      int[] least = random.ints(random.nextInt(1, 4), 0, 3).toArray();
      int[] most = Arrays.stream(least).map(n -> Math.min(chunks, n + random.nextInt(6))).toArray();
      if (Arrays.stream(least).sum() <= chunks) {
        tried++;
        SearchSpace space = oneTwta(chunks, maxBlocks, least, most);
        List<Plan> visited = new ArrayList<>();
        PlanEnumerator enumerator =
            new PlanEnumerator(space, new Plan(new int[1], new int[1][chunks]));
        do {
          visited.add(Plan.copyOf(enumerator, 1, chunks));
        } while (enumerator.advance());
        Set<Plan> expected = filterAll(chunks, maxBlocks, least, most);
        assertEquals(expected, new HashSet<>(visited));
        assertEquals(expected.size(), visited.size());
        assertEquals(String.valueOf(expected.size()), PlanCount.of(space).toString());
      }
    }
  }

  private static Set<Plan> filterAll(int chunks, int maxBlocks, int[] least, int[] most) {
    Set<Plan> plans = new HashSet<>();
    int base = least.length + 1;
    for (int code = 0; code < Math.pow(base, chunks); code++) {
      int[] row = new int[chunks];
      int[] held = new int[base];
      int[] blocks = new int[base];
      for (int chunk = 0, rest = code; chunk < chunks; chunk++, rest /= base) {
        row[chunk] = rest % base - 1;
        held[rest % base]++;
        blocks[rest % base] += chunk == 0 || row[chunk - 1] != row[chunk] ? 1 : 0;
      }
      if (IntStream.range(0, least.length)
          .allMatch(
              beam ->
                  held[beam + 1] >= least[beam]
                      && held[beam + 1] <= most[beam]
                      && blocks[beam + 1] <= maxBlocks)) {
        plans.add(new Plan(new int[] {0}, new int[][] {row}));
        plans.add(new Plan(new int[] {2}, new int[][] {row}));
      }
    }
    return plans;
  }

  /** A fully flexible TWTA whose middle operating point is forbidden. */
  private static SearchSpace oneTwta(int chunks, int maxBlocks, int[] least, int[] most) {
    return (SearchSpace)
        Proxy.newProxyInstance(
            SearchSpace.class.getClassLoader(),
            new Class<?>[] {SearchSpace.class},
            (self, method, arguments) ->
                switch (method.getName()) {
                  case "twtas" -> 1;
                  case "chunks" -> chunks;
                  case "maxBlocks" -> maxBlocks;
                  case "freedom" -> Freedom.FULL;
                  case "beamCount" -> least.length;
                  case "beamOf" -> arguments[1];
                  case "minChunks" -> least[(int) arguments[0]];
                  case "maxChunks" -> most[(int) arguments[0]];
                  case "operatingPoints" ->
                      Collections.nCopies(POINTS, new OperatingPoint(0, 0, 0, 0, 0));
                  case "allowsPoint" -> (int) arguments[0] != 1;
                  default -> throw new UnsupportedOperationException(method.getName());
                });
  }
}
