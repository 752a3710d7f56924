package org.beamplan.optimizer.fast.internal;

import static org.beamplan.api.search.PlanView.NONE;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.function.BiFunction;
import org.beamplan.api.search.Evaluator;
import org.beamplan.api.search.Search;
import org.beamplan.api.search.SearchSpace;
import org.junit.jupiter.api.Test;

/** Two members that never wait, in an order that the test chooses. */
class SharedPlanTest {
  private final SharedPlan.Entry history = new SharedPlan.Entry();
  private final Member first = new Member(0);
  private final Member second = new Member(1);

  /** Three TWTAs with one beam each, on one chunk. Beams 0 and 1 ruin each other. */
  private final class Member {
    int[] kept = {NONE, NONE, NONE};
    int[] holders = kept.clone();
    final SharedPlan shared;

    Member(int index) {
      SearchSpace space = fake(SearchSpace.class, (name, args) -> name.equals("twtas") ? 3 : 1);
      Evaluator evaluator = fake(Evaluator.class, this::evaluate);
      Search search =
          fake(
              Search.class,
              (name, args) ->
                  switch (name) {
                    case "space" -> space;
                    case "evaluator" -> evaluator;
                    default -> true;
                  });
      shared = new SharedPlan(search, history, null, index);
      shared.begin();
    }

    private Object evaluate(String name, Object[] args) {
      switch (name) {
        case "assign" -> holders[(int) args[0]] = (int) args[2];
        case "keep" -> kept = holders.clone();
        case "undo" -> holders = kept.clone();
        default -> {}
      }
      return switch (name) {
        case "holder" -> holders[(int) args[0]];
        case "point" -> 0;
        default ->
            Arrays.stream(holders).filter(beam -> beam != NONE).count()
                - (holders[0] != NONE && holders[1] != NONE ? 3.0 : 0);
      };
    }

    void switchOn(int twta, double allowance) {
      holders[twta] = twta;
      MovedTwtas moved = new MovedTwtas();
      moved.begin(twta);
      shared.offer(moved, allowance);
      shared.keepUp();
    }
  }

  private static <T> T fake(Class<T> type, BiFunction<String, Object[], Object> answers) {
    return type.cast(
        Proxy.newProxyInstance(
            type.getClassLoader(),
            new Class<?>[] {type},
            (proxy, method, args) -> answers.apply(method.getName(), args)));
  }

  private void assertBothHold(int... holders) {
    first.shared.keepUp();
    second.shared.keepUp();
    assertArrayEquals(holders, first.kept);
    assertArrayEquals(holders, second.kept);
  }

  @Test
  void aMoveFromAnOldPlanStaysIfItIsStillGood() {
    first.switchOn(0, 0);
    second.switchOn(2, 0);
    assertBothHold(0, NONE, 2);
  }

  @Test
  void aMoveThatAnotherHasSpoiltIsDropped() {
    first.switchOn(0, 0);
    second.switchOn(1, -1);
    assertBothHold(0, NONE, NONE);
  }

  @Test
  void aMoveKeepsTheLossThatItWasAllowed() {
    first.switchOn(0, 0);
    second.switchOn(1, -2);
    assertBothHold(0, 1, NONE);
  }

  @Test
  void theTeamGoesOnFromTheLatestPlanOrFromOneThatWasPutBack() {
    first.switchOn(0, 0);
    first.shared.checkPlan();
    assertEquals(SharedPlan.Standing.UP_TO_DATE, first.shared.standing());
    assertEquals(SharedPlan.Standing.BEHIND, second.shared.standing());
    second.evaluate("assign", new Object[] {1, 0, 1});
    second.evaluate("keep", null);
    second.shared.checkPlan();
    second.switchOn(2, 0);
    first.shared.keepUp();
    assertEquals(SharedPlan.Standing.STRAYED, second.shared.standing());
    assertEquals(SharedPlan.Standing.UP_TO_DATE, first.shared.standing());
    assertArrayEquals(new int[] {NONE, 1, 2}, second.kept);
    assertEquals(NONE, first.kept[2]);
  }
}
