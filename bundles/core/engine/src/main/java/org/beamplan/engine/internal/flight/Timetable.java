package org.beamplan.engine.internal.flight;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.beamplan.api.InputException;
import org.beamplan.api.scenario.Failures;
import org.beamplan.api.scenario.Scenario;
import org.beamplan.api.scenario.Slot;
import org.beamplan.engine.Caller;
import org.beamplan.engine.FailureIds;
import org.beamplan.engine.Problems;
import org.beamplan.engine.ScenarioInput;
import org.beamplan.engine.UserText;
import org.beamplan.engine.Wording;
import org.beamplan.run.FlightOptions;

/**
 * Which slot and which failures hold at each step of a run. Times are milliseconds from its start.
 */
final class Timetable {
  static final long DAY = 86_400_000;
  private static final double USUAL_DAYS = 30;
  private static final double MOST_DAYS = 3_650_000;
  private static final int MOST_BATCHES = 20;

  final Instant start;
  final long stepMillis;
  final long steps;
  final List<String> warnings = new ArrayList<>();

  private final NavigableMap<Long, Slot> slots = new TreeMap<>();
  private final boolean daily;

  /** By the step from which they hold. */
  private final NavigableMap<Long, Failures> failures = new TreeMap<>();

  /** The timetable of these slots. It throws with all problems of the options. */
  Timetable(ScenarioInput input, List<Slot> chosen, FlightOptions options) {
    Caller caller = input.caller();
    check(options, caller);
    if (chosen.size() > 1 && chosen.get(0).time().isEmpty()) {
      throw new InputException(
          input.place(),
          "the slots "
              + UserText.list(chosen.stream().map(Slot::name).toList(), 3)
              + " have no order in time; name them by times such as 19:00, or choose one with "
              + caller.field("slot"));
    }
    chosen.forEach(slot -> slots.put(slot.time().orElse(Instant.EPOCH).toEpochMilli(), slot));
    daily =
        slots.size() == 1 || (slots.firstKey() < DAY && slots.lastKey() - slots.firstKey() < DAY);
    start = Instant.ofEpochMilli(daily && slots.firstKey() < 2 * DAY ? 0 : slots.firstKey());
    stepMillis = options.step().toMillis();
    // The last of the slots that are played once lasts as long as the one before it.
    double span =
        daily
            ? Double.POSITIVE_INFINITY
            : 2.0 * slots.lastKey()
                - Objects.requireNonNull(slots.lowerKey(slots.lastKey()))
                - slots.firstKey();
    double days = Objects.requireNonNullElse(options.days(), daily ? USUAL_DAYS : span / DAY);
    if (Math.round(days * DAY) > span) {
      warnings.add(
          Wording.format(
              "the slots have dates and are played once, so the run ends after %.4g days",
              span / DAY));
    }
    steps = Math.max(1, stepAt(Math.min(span, days * DAY)));
    placeFaults(input.scenario(), options.faults(), caller.field("fail"));
  }

  private static void check(FlightOptions options, Caller caller) {
    Problems problems = new Problems();
    Double days = options.days();
    Duration replan = options.replan();
    if (days != null && !(days > 0 && days <= MOST_DAYS)) {
      problems.add(
          caller.field("days"),
          Wording.format("must be above 0 and at most %,.0f, but is %s", MOST_DAYS, days));
    }
    if (options.step().toSeconds() < 1) {
      problems.add(caller.field("step"), "must be at least 1s");
    }
    if (!(options.spread() >= 0 && options.spread() <= 10)) {
      problems.add(caller.field("spread"), "must be from 0 to 10, but is " + options.spread());
    }
    if (replan != null && replan.compareTo(options.step()) < 0) {
      problems.add(
          caller.field("replan"),
          "is shorter than a step; give " + caller.field("step") + " a span that is no longer");
    }
    if (options.delay().isNegative()) {
      problems.add(caller.field("delay"), "must not be negative");
    }
    problems.throwIfAny();
  }

  private void placeFaults(Scenario scenario, List<FlightOptions.Fault> faults, String place) {
    failures.put(0L, scenario.failed());
    for (FlightOptions.Fault fault : faults) {
      Failures parts = FailureIds.named(scenario, fault.id(), place);
      long first = Math.max(0, stepAt(1e3 * fault.startSeconds()));
      long end = stepAt(1e3 * (fault.startSeconds() + fault.seconds()));
      if (first >= Math.min(end, steps)) {
        throw new InputException(
            place,
            "the failure of "
                + UserText.quoted(fault.id())
                + (first >= steps
                    ? " begins after the run's last step"
                    : " lies between two steps; take shorter steps"));
      }
      failures.put(first, failuresAt(first));
      failures.put(end, failuresAt(end));
      failures.subMap(first, end).replaceAll((step, others) -> others.and(parts));
    }
  }

  /** The first step at or after this time. */
  long stepAt(double millis) {
    return (long) Math.ceil(Math.rint(millis) / stepMillis);
  }

  int slotCount() {
    return slots.size();
  }

  Slot slotAt(long step) {
    long time = start.toEpochMilli() + step * stepMillis;
    long first = slots.firstKey();
    return Objects.requireNonNull(
            slots.floorEntry(daily ? first + Math.floorMod(time - first, DAY) : time))
        .getValue();
  }

  Failures failuresAt(long step) {
    return Objects.requireNonNull(failures.floorEntry(step)).getValue();
  }

  /** Where the batch that holds this step ends. Batches are whole days, and about equally long. */
  long batchEnd(long step) {
    long days = steps * stepMillis / DAY;
    long batches = Math.min(MOST_BATCHES, days);
    for (long batch = 1; batch < batches; batch++) {
      long day = days * batch / batches;
      if (stepAt((double) day * DAY) > step) {
        return stepAt((double) day * DAY);
      }
    }
    return steps;
  }

  /**
   * The steps in each of at most so many spans of the run. A span fits into a day, or is whole
   * days.
   */
  long stepsPerSpan(int mostSpans) {
    long count = (steps + mostSpans - 1) / mostSpans;
    while (DAY % stepMillis == 0
        && DAY % (count * stepMillis) != 0
        && count * stepMillis % DAY != 0) {
      count++;
    }
    return count;
  }
}
