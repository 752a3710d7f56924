package org.beamplan.engine.internal.flight;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.stream.IntStream;
import org.beamplan.api.InputException;
import org.beamplan.api.scenario.Failures;
import org.beamplan.api.scenario.Scenario;
import org.beamplan.api.scenario.Slot;
import org.beamplan.engine.Caller;
import org.beamplan.engine.FailureIds;
import org.beamplan.engine.PluginKind;
import org.beamplan.engine.UserText;
import org.beamplan.engine.Wording;
import org.beamplan.engine.internal.RequestCheck;
import org.beamplan.engine.internal.Resolver;
import org.beamplan.engine.internal.Runner;
import org.beamplan.engine.internal.link.Snapshot;
import org.beamplan.engine.internal.search.InnerSearches;
import org.beamplan.engine.internal.search.Supervisor;
import org.beamplan.run.Comparison;
import org.beamplan.run.Flight;
import org.beamplan.run.FlightOptions;
import org.beamplan.run.Request;
import org.beamplan.run.Result;
import org.beamplan.run.RunOutcome;

/**
 * One run of {@code simulate}. It goes through time in blocks of steps. While the plans of one
 * block are chosen and graded, another thread draws the weather of the next.
 */
public final class FlightRun {
  private static final String CONVENTIONAL = "conventional";

  private final Resolver resolver;
  private final Scenario scenario;
  private final Caller caller;
  private final Request request;
  private final FlightOptions options;
  private final Timetable times;
  private final Map<Failures, Resolver> resolvers = new HashMap<>();
  private final List<Pilot> pilots = new ArrayList<>();
  private final List<Slot> slots;
  private long flown;
  private boolean cancelled;

  /** Checks the options. */
  public FlightRun(Resolver resolver, Request request, FlightOptions options) {
    this.resolver = resolver;
    this.request = request;
    this.options = options;
    scenario = resolver.input().scenario();
    caller = resolver.input().caller();
    slots = resolver.slots(request);
    times = new Timetable(resolver.input(), slots, options);
    resolvers.put(scenario.failed(), resolver);
  }

  /** A request for each payload, the conventional one first. */
  private List<Request> runs() {
    List<String> followed = options.followed().stream().map(Result::payload).distinct().toList();
    List<String> named =
        request.payloads().isEmpty() && !followed.isEmpty()
            ? followed
            : resolver.withDefaults(request).payloads();
    Request pattern = request.slot(times.slotAt(0).name());
    List<Request> runs = new ArrayList<>(List.of(pattern.withoutPlan().payload(CONVENTIONAL)));
    for (String payload :
        named.stream().distinct().filter(id -> !id.equals(CONVENTIONAL)).toList()) {
      runs.add(pattern.payload(payload));
      for (Slot slot : followed.isEmpty() ? List.<Slot>of() : slots) {
        long plans =
            options.followed().stream()
                .filter(
                    result -> result.payload().equals(payload) && result.slot().equals(slot.name()))
                .count();
        if (plans != 1) {
          throw new InputException(
              caller.field("plan"),
              Wording.format(
                  "has %s of payload '%s' for the slot %s; it needs one for each slot that is flown",
                  plans == 0 ? "no plan" : plans + " plans",
                  payload,
                  UserText.quoted(slot.name())));
        }
      }
    }
    if (!followed.isEmpty() && (options.replan() != null || request.plan().isPresent())) {
      throw new InputException(
          caller.field("plan"),
          "a day's plans are followed as they are; give a single plan as the start of "
              + caller.field("replan"));
    }
    new RequestCheck(resolver)
        .check(
            request.plan().isPresent() && runs.size() == 1
                ? List.of(pattern.payload(CONVENTIONAL))
                : runs,
            Set.of(PluginKind.OPTIMIZER));
    return runs.stream().map(resolver::withDefaults).toList();
  }

  /** Flies. If it is cancelled, it returns the steps so far, which are at least one. */
  public Flight run() {
    List<Request> runs = runs();
    if (options.replan() != null || !options.faults().isEmpty() || scenario.demandByTerminal()) {
      resolver.models().links().keepGains();
    }
    Moments moments = new Moments(resolver.models(), times, options.spread(), request.seed());
    Moments.Block[] blocks = {moments.new Block(), moments.new Block()};
    Request last = runs.get(runs.size() - 1);
    for (Request run : runs) {
      pilots.add(
          new Pilot(
              this::under,
              resolver,
              InnerSearches.reportingTo(run.threads(1), search -> report(last)),
              options,
              times,
              new Ledger(scenario, times, blocks[0].noise.length)));
    }
    ForkJoinPool pool = new ForkJoinPool(request.threads());
    try {
      blocks[0].drawFades(0, times.batchEnd(0));
      for (int turn = 0; flown < times.steps && !cancelled; turn = 1 - turn) {
        Moments.Block block = blocks[turn];
        Moments.Block next = blocks[1 - turn];
        long end = block.first + block.length;
        ForkJoinTask<?> drawing = pool.submit(() -> next.drawFades(end, times.batchEnd(end)));
        fly(block, pool);
        drawing.join();
        report(last);
        cancelled = flown < times.steps && (cancelled || request.cancelled());
        if (cancelled || flown == times.batchEnd(block.first)) {
          pilots.forEach(pilot -> pilot.ledger.closeBatch(pilots.get(0).ledger));
        }
      }
    } finally {
      pool.shutdown();
    }
    return result(runs);
  }

  private void report(Request run) {
    Supervisor.report(run, (double) flown / times.steps, Double.NaN);
  }

  private Resolver under(Failures failures) {
    return resolvers.computeIfAbsent(
        failures, first -> resolver.with(resolver.input().with(scenario.with(failures))));
  }

  private void fly(Moments.Block block, ForkJoinPool pool) {
    block.drawDemand();
    for (int index = 0; index < block.length; index++) {
      int step = index;
      Slot slot = times.slotAt(flown);
      Failures failures = times.failuresAt(flown);
      // All payloads share one snapshot, and so its tables.
      List<Snapshot> moment = new ArrayList<>();
      long searches = searches();
      for (Pilot pilot : pilots) {
        pilot.ledger.links[step] =
            pilot.linksAt(
                flown,
                slot,
                failures,
                () -> {
                  if (moment.isEmpty()) {
                    moment.add(
                        new Snapshot(
                            slot.scaled(beam -> block.demand[step][beam], scenario.terminals()),
                            scenario.terminals(),
                            block.fades(step),
                            FailureIds.beams(scenario.with(failures))));
                  }
                  return moment.get(0);
                });
      }
      flown++;
      if (searches() > searches && request.cancelled()) {
        cancelled = true;
        block.length = step + 1;
      }
    }
    int groups = pilots.get(0).ledger.groups();
    pool.submit(
            () ->
                IntStream.range(0, groups * pilots.size())
                    .parallel()
                    .forEach(task -> pilots.get(task / groups).ledger.grade(task % groups, block)))
        .join();
    pilots.forEach(pilot -> pilot.ledger.sum(block));
  }

  private long searches() {
    long count = 0;
    for (Pilot pilot : pilots) {
      count += pilot.searched.size() + pilot.replans;
    }
    return count;
  }

  private Flight result(List<Request> runs) {
    boolean predicts = resolver.models().outlook().hasStatistics();
    List<Flight.Flown> results =
        pilots.stream()
            .map(pilot -> pilot.ledger.result(pilot.request.payloads().get(0), predicts))
            .toList();
    double days = (double) flown * times.stepMillis / Timetable.DAY;
    List<String> warnings = new ArrayList<>(times.warnings);
    warnings.addAll(
        new Comparison(
                pilots.stream().<RunOutcome>flatMap(pilot -> pilot.searched.stream()).toList())
            .warnings());
    pilots.stream()
        .filter(pilot -> pilot.shortReplans > 0)
        .forEach(
            pilot ->
                warnings.add(
                    Wording.format(
                        "payload %s: %,d of the %,d new plans miss a floor or a safeguard at the moment for which they were made; a larger budget may help",
                        pilot.request.payloads().get(0), pilot.shortReplans, pilot.replans)));
    if (searches() == 0
        && runs.size() > 1
        && (request.chosenBudget().isPresent() || !request.optimizers().isEmpty())) {
      warnings.add(
          "the given plans are flown as they are, so the optimizer and its budget have no effect");
    }
    if (cancelled) {
      warnings.add(
          Wording.format(
              "the run stopped early, after %.4g days; its figures are for that time", days));
    }
    if (predicts) {
      RunLength.warning(results, days).ifPresent(warnings::add);
    }
    Duration replan = options.replan();
    return new Flight(
        scenario.name(),
        resolver.models().assumptions(),
        days,
        times.stepMillis / 1e3,
        times.start.equals(Instant.EPOCH) ? null : times.start.toString(),
        options.spread(),
        request.seed(),
        replan == null ? null : Double.valueOf(replan.toMillis() / 1e3),
        options.faults(),
        cancelled ? "cancelled" : null,
        warnings,
        results,
        new Runner(resolver).provenance(runs));
  }
}
