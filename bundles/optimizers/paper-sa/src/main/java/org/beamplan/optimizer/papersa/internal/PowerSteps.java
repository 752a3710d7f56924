package org.beamplan.optimizer.papersa.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.beamplan.api.model.OperatingPoint;

/**
 * The operating points that lie one step from each other, in the drive or in the profile. Points
 * beyond the limits are stepped over. A measured table need not be a full grid, so a step in the
 * profile lands on the nearest drive level that the next profile has.
 */
final class PowerSteps {
  /** Drive down, drive up, profile down and profile up. */
  static final int DIRECTIONS = 4;

  private static final int UNKNOWN = -1;

  private final List<OperatingPoint> points;
  private final IntPredicate allowed;
  private final int[] targets;

  PowerSteps(List<OperatingPoint> points, IntPredicate allowed) {
    this.points = points;
    this.allowed = allowed;
    this.targets = new int[points.size() * DIRECTIONS];
    Arrays.fill(targets, UNKNOWN);
  }

  /** The next point in a direction, or the same one at the end of the range. */
  int from(int point, int direction) {
    int entry = point * DIRECTIONS + direction;
    if (targets[entry] == UNKNOWN) {
      targets[entry] = find(point, direction < 2, direction % 2 == 0 ? -1 : 1);
    }
    return targets[entry];
  }

  private int find(int point, boolean inDrive, int sign) {
    OperatingPoint here = points.get(point);
    IntToDoubleFunction drive = other -> sign * (points.get(other).driveDb() - here.driveDb());
    IntToDoubleFunction profile =
        other -> sign * ((double) points.get(other).profile() - here.profile());
    return IntStream.range(0, points.size())
        .filter(allowed)
        .filter(
            other ->
                inDrive
                    ? profile.applyAsDouble(other) == 0 && drive.applyAsDouble(other) > 0
                    : profile.applyAsDouble(other) > 0)
        .boxed()
        .min(
            Comparator.<Integer>comparingDouble(profile::applyAsDouble)
                .thenComparingDouble((Integer other) -> Math.abs(drive.applyAsDouble(other))))
        .orElse(point);
  }
}
