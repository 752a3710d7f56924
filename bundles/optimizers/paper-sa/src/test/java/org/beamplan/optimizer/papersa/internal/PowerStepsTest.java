package org.beamplan.optimizer.papersa.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.beamplan.api.model.OperatingPoint;
import org.junit.jupiter.api.Test;

class PowerStepsTest {
  private static final List<OperatingPoint> POINTS =
      List.of(point(0, 0), point(-10, 0), point(-5, 0), point(-9, 2), point(-4, 2), point(-5, 4));

  private static OperatingPoint point(double driveDb, int profile) {
    return new OperatingPoint(driveDb, profile, 3, 15, 100);
  }

  private static List<Integer> around(int point, IntPredicate allowed) {
    PowerSteps steps = new PowerSteps(POINTS, allowed);
    return IntStream.range(0, PowerSteps.DIRECTIONS)
        .mapToObj(way -> steps.from(point, way))
        .toList();
  }

  @Test
  void stepsOnceInDriveOrProfileAndStaysAtAnEnd() {
    assertEquals(List.of(1, 0, 2, 4), around(2, point -> true));
    assertEquals(List.of(3, 4, 2, 5), around(4, point -> true));
  }

  @Test
  void stepsOverForbiddenPoints() {
    assertEquals(List.of(1, 0, 0, 5), around(0, point -> point < 2 || point == 5));
  }
}
