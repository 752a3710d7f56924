package org.beamplan.engine.internal.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.beamplan.api.InputException;
import org.beamplan.api.model.OperatingPoint;
import org.beamplan.api.search.Plan;
import org.beamplan.api.search.PlanView;
import org.beamplan.engine.Problems;
import org.beamplan.engine.internal.link.BeamWiring;
import org.beamplan.engine.internal.link.PayloadTables;

/** Brings a payload's start within the scenario's limits, or says why nothing can. */
public final class LimitRepair {
  private final PayloadTables tables;
  private final BeamWiring wiring;
  private final PlanWording words;
  private final String place;
  private final int[] allowed;

  /** A repair whose errors name the given place. */
  public LimitRepair(PayloadTables tables, String place) {
    this.tables = tables;
    this.wiring = tables.wiring();
    this.words = new PlanWording(tables);
    this.place = place;
    allowed = IntStream.range(0, tables.points().size()).filter(tables::allows).toArray();
  }

  /** Throws if no plan could meet the limits, even with the freedom to change everything. */
  public void checkPossible() {
    Problems problems = new Problems();
    Consumer<String> impossible = cause -> problems.add(place, "impossible limits: " + cause);
    double leastDcW = Arrays.stream(allowed).mapToDouble(tables::dcW).min().orElse(0);
    if (allowed.length == 0) {
      impossible.accept(noPoint());
    } else if (!tables.affords(leastDcW * wiring.twtas())) {
      impossible.accept(
          "payloadDcW is %s W, but the %d TWTAs draw at least %s W"
              .formatted(
                  PlanWording.number(tables.scenario().limits().payloadDcW()),
                  wiring.twtas(),
                  PlanWording.number(leastDcW * wiring.twtas())));
    }
    List<String> crowded = new ArrayList<>();
    for (int twta = 0; twta < wiring.twtas(); twta++) {
      long needed = Arrays.stream(wiring.beamsOf(twta)).mapToLong(tables::minChunks).sum();
      if (needed > tables.chunks()) {
        crowded.add(
            "by minChunks the beams of %s need %s, but there are %d"
                .formatted(words.twta(twta), words.chunks(needed), tables.chunks()));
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
    problems.throwIfAny();
  }

  private String noPoint() {
    var drives = tables.points().stream().mapToDouble(OperatingPoint::driveDb).summaryStatistics();
    var powers = tables.points().stream().mapToDouble(OperatingPoint::dcW).summaryStatistics();
    return ("no operating point meets twtaDcW, minDriveDb and maxDriveDb together; the amplifier"
            + " takes drives from %s to %s dB and draws from %s to %s W")
        .formatted(
            PlanWording.number(drives.getMin()),
            PlanWording.number(drives.getMax()),
            PlanWording.number(powers.getMin()),
            PlanWording.number(powers.getMax()));
  }

  /** The feasible plan nearest to the payload's start, as far as a simple rule finds it. */
  public Plan repaired() {
    checkPossible();
    Plan start = tables.start();
    int[] points = IntStream.range(0, start.twtas()).map(start::point).toArray();
    int[] counts = FeasibilityRules.counts(start, wiring.beams());
    int[][] holders = new int[start.twtas()][start.chunks()];
    for (int twta = 0; twta < holders.length; twta++) {
      for (int chunk = 0; chunk < start.chunks(); chunk++) {
        holders[twta][chunk] = start.holder(twta, chunk);
      }
      if (tables.freedom().chunks()) {
        mendChunks(wiring.beamsOf(twta), holders[twta], counts);
      }
    }
    Plan plan = new Plan(tables.freedom().points() ? mendPoints(points) : points, holders);
    Optional<String> fault = new FeasibilityRules(tables).fault(plan);
    if (fault.isPresent()) {
      throw new InputException(
          place,
          "impossible limits for %s: %s, and this payload cannot change that"
              .formatted(tables.plugin(), fault.get()));
    }
    return plan;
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
  private int[] mendPoints(int[] points) {
    double[] caps = Arrays.stream(allowed).mapToDouble(tables::dcW).sorted().toArray();
    int met = 0;
    int broken = caps.length;
    for (int middle = broken - 1; middle > met; middle = (met + broken) / 2) {
      int[] capped = capped(points, caps[middle]);
      if (tables.affords(Arrays.stream(capped).mapToDouble(tables::dcW).sum())) {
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
        .map(point -> nearest.computeIfAbsent(point, from -> nearest(from, capW)))
        .toArray();
  }

  private int nearest(int point, double capW) {
    OperatingPoint from = tables.points().get(point);
    return Arrays.stream(allowed)
        .filter(other -> tables.dcW(other) <= capW)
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
