package org.beamplan.api.search;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.beamplan.api.InputException;
import org.beamplan.api.model.OperatingPoint;
import org.beamplan.api.scenario.Beam;
import org.beamplan.api.scenario.Drive;
import org.beamplan.api.scenario.Scenario;
import org.jspecify.annotations.Nullable;

/** An immutable plan: an operating point for each TWTA and a holder for each of its chunks. */
public final class Plan implements PlanView {
  private final int chunks;
  private final int[] points;
  private final int[] holders;

  /**
   * Copies the arrays.
   *
   * @param points by TWTA
   * @param holders by TWTA, then by chunk
   */
  public Plan(int[] points, int[][] holders) {
    this(points.length, holders.length == 0 ? 0 : holders[0].length);
    if (holders.length != points.length
        || Arrays.stream(holders).anyMatch(row -> row.length != chunks)) {
      throw new IllegalArgumentException(
          "each of the " + points.length + " TWTAs needs a row of " + chunks + " holders");
    }
    for (int twta = 0; twta < points.length; twta++) {
      this.points[twta] = points[twta];
      System.arraycopy(holders[twta], 0, this.holders, twta * chunks, chunks);
    }
  }

  private Plan(int twtas, int chunks) {
    this.chunks = chunks;
    this.points = new int[twtas];
    this.holders = new int[twtas * chunks];
  }

  /** A snapshot of a view. */
  public static Plan copyOf(PlanView view, int twtas, int chunks) {
    Plan plan = new Plan(twtas, chunks);
    for (int twta = 0; twta < twtas; twta++) {
      plan.points[twta] = view.point(twta);
      for (int chunk = 0; chunk < chunks; chunk++) {
        plan.holders[twta * chunks + chunk] = view.holder(twta, chunk);
      }
    }
    return plan;
  }

  /**
   * The conventional plan: with w = chunks / colours, colour k holds chunks k·w up to (k+1)·w.
   *
   * @param points what the plan's indexes refer to
   * @throws InputException if the scenario's conventional drive is not among the points, or there
   *     are more colours than chunks
   */
  public static Plan conventional(Scenario scenario, int chunks, List<OperatingPoint> points) {
    int width = chunks / scenario.colours();
    if (width == 0) {
      throw new InputException(
          scenario.name(),
          "its %s colours do not fit into %s chunks or time slots"
              .formatted(scenario.colours(), chunks));
    }
    Plan plan = new Plan(scenario.twtas().size(), chunks);
    Arrays.fill(plan.points, conventionalPoint(scenario, points));
    Arrays.fill(plan.holders, NONE);
    for (int index = 0; index < scenario.beams().size(); index++) {
      Beam beam = scenario.beams().get(index);
      int first = beam.twta() * chunks + beam.colour() * width;
      Arrays.fill(plan.holders, first, first + width, index);
    }
    return plan;
  }

  private static int conventionalPoint(Scenario scenario, List<OperatingPoint> points) {
    Drive drive = scenario.conventional();
    for (int index = 0; index < points.size(); index++) {
      OperatingPoint point = points.get(index);
      if (point.driveDb() == drive.driveDb() && point.profile() == drive.profile()) {
        return index;
      }
    }
    throw new InputException(
        scenario.name() + ", conventional",
        "the amplifier has no operating point with driveDb %s and profile %s; its drive levels are %s and its profiles %s"
            .formatted(
                drive.driveDb(),
                drive.profile(),
                points.stream().map(OperatingPoint::driveDb).distinct().toList(),
                points.stream().map(OperatingPoint::profile).distinct().toList()));
  }

  /** The number of TWTAs. */
  public int twtas() {
    return points.length;
  }

  /** The number of chunks of each TWTA. */
  public int chunks() {
    return chunks;
  }

  @Override
  public int holder(int twta, int chunk) {
    return holders[twta * chunks + Objects.checkIndex(chunk, chunks)];
  }

  @Override
  public int point(int twta) {
    return points[twta];
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Plan plan
        && Arrays.equals(points, plan.points)
        && Arrays.equals(holders, plan.holders);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(points) + Arrays.hashCode(holders);
  }

  @Override
  public String toString() {
    return "Plan[points=" + Arrays.toString(points) + ", holders=" + Arrays.toString(holders) + "]";
  }
}
