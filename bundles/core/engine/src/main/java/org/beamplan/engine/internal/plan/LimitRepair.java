package org.beamplan.engine.internal.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.beamplan.api.InputException;
import org.beamplan.api.model.OperatingPoint;
import org.beamplan.api.search.GroupLimit;
import org.beamplan.api.search.Plan;
import org.beamplan.api.search.PlanView;
import org.beamplan.engine.Problems;
import org.beamplan.engine.Wording;
import org.beamplan.engine.internal.link.BeamWiring;
import org.beamplan.engine.internal.link.BlockCounter;
import org.beamplan.engine.internal.link.PayloadTables;

/** Brings a plan within the scenario's limits, or says why nothing can. */
public final class LimitRepair {
  private final PayloadTables tables;
  private final BeamWiring wiring;
  private final PlanWording words;
  private final String place;
  private final int[] allowed;
  private final double[] greatestDcW;

  /** A repair whose errors name the given place. */
  public LimitRepair(PayloadTables tables, String place) {
    this.tables = tables;
    this.wiring = tables.wiring();
    this.words = new PlanWording(tables);
    this.place = place;
    allowed = IntStream.range(0, tables.points().size()).filter(tables::allows).toArray();
    greatestDcW =
        IntStream.range(0, tables.points().size()).mapToDouble(tables::greatestDcW).toArray();
  }

  /** Throws if no plan could meet the limits, even with the freedom to change everything. */
  public void checkPossible() {
    Problems problems = new Problems();
    Consumer<String> impossible = cause -> problems.add(place, "impossible limits: " + cause);
    double leastDcW = IntStream.range(0, wiring.twtas()).mapToDouble(this::leastDcW).sum();
    if (allowed.length == 0) {
      impossible.accept(noPoint());
    } else if (!tables.affords(leastDcW)) {
      impossible.accept(
          Wording.format(
              "payloadDcW is %s W, but the %d %s draw at least %s W",
              PlanWording.number(tables.scenario().limits().payloadDcW()),
              wiring.twtas(),
              wiring.powerByBeam() ? "beams" : "TWTAs",
              PlanWording.number(leastDcW)));
    }
    List<String> crowded = new ArrayList<>();
    for (int twta = 0; twta < wiring.twtas(); twta++) {
      long needed = Arrays.stream(wiring.beamsOf(twta)).mapToLong(tables::minChunks).sum();
      if (needed > tables.chunks()) {
        crowded.add(
            Wording.format(
                "by minChunks the beams of %s need %s, but there are %d",
                words.twta(twta), words.chunks(needed), tables.chunks()));
        continue;
      }
      for (int beam : wiring.beamsOf(twta)) {
        if (tables.minChunks(beam) > tables.maxChunks(beam)) {
          crowded.add("minChunks of " + words.beam(beam) + " is above its maxChunks");
        }
      }
    }
    if (!crowded.isEmpty()) {
      impossible.accept(PlanWording.first(crowded));
    }
    List<String> overdrawn = new ArrayList<>(new DensityRepair(tables).impossible());
    for (int group = 0; group < tables.groups().size(); group++) {
      long least = GroupRepair.leastUse(tables, group, allowed);
      if (least > tables.groups().most(group)) {
        GroupLimit limit = tables.groups().limit(group);
        overdrawn.add(
            Wording.format(
                "%s, with %s, needs at least %s",
                limit.name(),
                Wording.count(limit.beams().size(), "beam"),
                words.overdraft(group, least)));
      }
    }
    if (!overdrawn.isEmpty()) {
      impossible.accept(PlanWording.first(overdrawn));
    }
    problems.throwIfAny();
  }

  private double leastDcW(int twta) {
    int needed =
        (int)
            Math.min(
                tables.chunks(),
                Arrays.stream(wiring.beamsOf(twta)).mapToLong(tables::minChunks).sum());
    double least = Double.POSITIVE_INFINITY;
    for (int point : allowed) {
      for (int inUse = needed; inUse <= tables.chunks(); inUse++) {
        least = Math.min(least, tables.dcW(twta, point, inUse));
      }
    }
    return least;
  }

  private String noPoint() {
    var drives = tables.points().stream().mapToDouble(OperatingPoint::driveDb).summaryStatistics();
    var powers = tables.points().stream().mapToDouble(OperatingPoint::dcW).summaryStatistics();
    return Wording.format(
        "no operating point meets twtaDcW, minDriveDb and maxDriveDb together; the amplifier"
            + " takes drives from %s to %s dB and draws from %s to %s W",
        PlanWording.number(drives.getMin()),
        PlanWording.number(drives.getMax()),
        PlanWording.number(powers.getMin()),
        PlanWording.number(powers.getMax()));
  }

  /** The feasible plan nearest to this one, as far as a simple rule finds it. */
  public Plan repaired(Plan start) {
    checkPossible();
    int[] points = IntStream.range(0, start.twtas()).map(start::point).toArray();
    int[] counts = FeasibilityRules.counts(start, wiring.beams());
    int[][] holders = holders(start);
    for (int twta = 0; tables.freedom().chunks() && twta < holders.length; twta++) {
      mendChunks(wiring.beamsOf(twta), holders[twta], counts);
    }
    Plan counted = new Plan(points, holders);
    BlockCounter blocks = new BlockCounter(tables);
    for (int twta = 0; tables.freedom().chunks() && twta < holders.length; twta++) {
      if (blocks.firstSplitBeam(counted, twta) != PlanView.NONE) {
        holders[twta] = joined(holders[twta]);
      }
    }
    int[] mended = tables.freedom().points() ? mendPoints(points, holders) : points;
    new GroupRepair(tables, mended, holders, counts).run();
    new DensityRepair(tables).run(mended, holders, counts);
    Plan plan = new Plan(mended, holders);

    Optional<String> fault = new FeasibilityRules(tables).fault(plan);
    if (fault.isPresent()) {
      throw new InputException(
          place,
          Wording.format(
              "impossible limits for %s: %s, and this payload cannot change that",
              tables.plugin(), fault.get()));
    }
    return plan;
  }

  /**
   * The plan with each TWTA that the safeguards call overdriven at the nearest point that is not.
   */
  public static Plan backedOff(PayloadTables tables, Plan plan) {
    IntPredicate safe = point -> tables.allows(point) && !tables.overdrives(point);
    int[] points =
        IntStream.range(0, plan.twtas())
            .map(plan::point)
            .map(point -> tables.overdrives(point) ? nearest(tables, point, safe) : point)
            .toArray();
    return new Plan(points, holders(plan));
  }

  /** A plan's holders, by TWTA and chunk. */
  static int[][] holders(Plan plan) {
    int[][] holders = new int[plan.twtas()][plan.chunks()];
    for (int twta = 0; twta < holders.length; twta++) {
      for (int chunk = 0; chunk < plan.chunks(); chunk++) {
        holders[twta][chunk] = plan.holder(twta, chunk);
      }
    }
    return holders;
  }

  /** The same holders with each one's chunks side by side, in the order of their first chunks. */
  private static int[] joined(int[] holders) {
    List<Integer> order = Arrays.stream(holders).boxed().toList();
    return order.stream()
        .sorted(Comparator.comparingInt(order::indexOf))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  private void mendChunks(int[] beams, int[] holders, int[] counts) {
    for (int chunk = holders.length - 1; chunk >= 0; chunk--) {
      int beam = holders[chunk];
      if (beam != PlanView.NONE && counts[beam] > tables.maxChunks(beam)) {
        holders[chunk] = PlanView.NONE;
        counts[beam]--;
      }
    }
    IntUnaryOperator surplus =
        chunk ->
            holders[chunk] == PlanView.NONE
                ? Integer.MAX_VALUE
                : counts[holders[chunk]] - tables.minChunks(holders[chunk]);
    for (int beam : beams) {
      while (counts[beam] < tables.minChunks(beam)) {
        int chunk =
            IntStream.range(0, holders.length)
                .boxed()
                .max(Comparator.comparingInt(surplus::applyAsInt))
                .orElseThrow();
        if (holders[chunk] != PlanView.NONE) {
          counts[holders[chunk]]--;
        }
        holders[chunk] = beam;
        counts[beam]++;
      }
    }
  }

  /** Bisects for a cap on each TWTA's DC power under which the payload meets its own limit. */
  private int[] mendPoints(int[] points, int[][] holders) {
    double[] caps =
        Arrays.stream(allowed).mapToDouble(point -> greatestDcW[point]).sorted().toArray();
    int met = 0;
    int broken = caps.length;
    for (int middle = broken - 1; middle > met; middle = (met + broken) / 2) {
      int[] capped = capped(points, caps[middle]);
      if (tables.affords(tables.dcW(new Plan(capped, holders)))) {
        met = middle;
      } else {
        broken = middle;
      }
    }
    return capped(points, caps[met]);
  }

  private int[] capped(int[] points, double capW) {
    Map<Integer, Integer> nearest = new HashMap<>();
    return Arrays.stream(points)
        .map(
            point ->
                nearest.computeIfAbsent(
                    point,
                    from ->
                        nearest(
                            tables,
                            from,
                            other -> tables.allows(other) && greatestDcW[other] <= capW)))
        .toArray();
  }

  private static int nearest(PayloadTables tables, int point, IntPredicate suitable) {
    OperatingPoint from = tables.points().get(point);
    return IntStream.range(0, tables.points().size())
        .filter(suitable)
        .boxed()
        .min(
            Comparator.comparingDouble(
                other -> {
                  OperatingPoint to = tables.points().get(other);
                  return Math.abs(to.driveDb() - from.driveDb())
                      + Math.abs(to.profile() - from.profile());
                }))
        .orElseThrow();
  }
}
