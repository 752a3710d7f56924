package org.beamplan.engine.internal.flight;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import org.beamplan.api.scenario.Failures;
import org.beamplan.api.scenario.Slot;
import org.beamplan.api.search.Freedom;
import org.beamplan.api.search.Plan;
import org.beamplan.api.search.PlanView;
import org.beamplan.engine.internal.ResolvedRequest;
import org.beamplan.engine.internal.Resolver;
import org.beamplan.engine.internal.Runner;
import org.beamplan.engine.internal.link.PayloadTables;
import org.beamplan.engine.internal.link.Snapshot;
import org.beamplan.engine.internal.plain.BeamLinks;
import org.beamplan.engine.internal.plan.SavedPlans;
import org.beamplan.engine.internal.search.InnerSearches;
import org.beamplan.run.FlightOptions;
import org.beamplan.run.Request;
import org.beamplan.run.Result;
import org.beamplan.run.Warning;

/** Decides which plan one payload has in force at each step, and counts what changes. */
final class Pilot {
  /** Without a budget from the user, the searches of a day share so many moves for each beam. */
  private static final int MOVES_PER_BEAM = 10_000;

  /** The least moves for each beam in a search for a slot's forecast. */
  private static final int LEAST_FOR_FORECAST = 500;

  /** The least moves for each beam in a search under {@code --replan}. */
  private static final int LEAST_FOR_REPLAN = 100;

  /** The links of plans that come again are kept up to so many numbers, which is 128 MB. */
  private static final long MOST_KEPT = 1 << 24;

  final Request request;
  final Ledger ledger;

  /** The results of the searches from the forecast. */
  final List<Result> searched = new ArrayList<>();

  long replans;

  /** How many of those did not keep the floors or the safeguards. */
  long shortReplans;

  private final Function<Failures, Resolver> resolvers;
  private final Resolver resolver;
  private final PayloadTables tables;
  private final Timetable times;
  private final long replanMillis;
  private final long delayMillis;
  private final Map<String, Plan> bySlot = new HashMap<>();
  private final Deque<Map.Entry<Long, Plan>> waiting = new ArrayDeque<>();
  private final Map<List<Object>, BeamLinks[]> kept = new HashMap<>();
  private long keptNumbers;
  private Plan inForce;
  private List<Object> state = List.of();
  private BeamLinks[] links = {};

  /**
   * A pilot for the request's payload. It holds the request's plan, or else follows the given ones.
   */
  Pilot(
      Function<Failures, Resolver> resolvers,
      Resolver resolver,
      Request request,
      FlightOptions options,
      Timetable times,
      Ledger ledger) {
    this.resolvers = resolvers;
    this.resolver = resolver;
    this.request = request;
    this.times = times;
    this.ledger = ledger;
    ResolvedRequest run = resolver.resolve(request);
    tables = run.tables();
    inForce = run.plan();
    Duration replan = options.replan();
    replanMillis = replan == null || tables.freedom() == Freedom.NONE ? 0 : replan.toMillis();
    delayMillis = options.delay().toMillis();
    options.followed().stream()
        .filter(result -> result.payload().equals(tables.plugin().id()))
        .forEach(
            result ->
                bySlot.put(
                    result.slot(),
                    resolver
                        .resolve(request.plan(result.plan(), "the plan for " + result.slot()))
                        .plan()));
  }

  /** The links at the next step. {@code moment} gives its true demand and fades. */
  @SuppressWarnings("ReferenceEquality") // Slots and plans are large, and each exists once.
  BeamLinks[] linksAt(long step, Slot slot, Failures failures, Supplier<Snapshot> moment) {
    Plan next = inForce;
    if (request.plan().isEmpty()
        && tables.freedom() != Freedom.NONE
        && (step == 0 || replanMillis == 0)) {
      next = bySlot.computeIfAbsent(slot.name(), name -> searchForecast(name, step));
    }
    if (step == 0) {
      inForce = next;
    }
    long now = step * times.stepMillis;
    if (replanMillis > 0 && now % replanMillis < times.stepMillis) {
      waiting.add(
          Map.entry(
              times.stepAt((double) now + delayMillis), replan(step, failures, moment.get())));
    }
    while (!waiting.isEmpty() && waiting.element().getKey() <= step) {
      next = waiting.remove().getValue();
    }
    if (next != inForce) {
      countChanges(next, step);
      inForce = next;
    }
    if (state.isEmpty()
        || state.get(0) != inForce
        || !state.get(1).equals(slot.name())
        || state.get(2) != failures) {
      state = List.of(inForce, slot.name(), failures);
      links = Objects.requireNonNullElseGet(kept.get(state), () -> workOutLinks(slot, failures));
    }
    return links;
  }

  private BeamLinks[] workOutLinks(Slot slot, Failures failures) {
    BeamLinks[] fresh = BeamLinks.of(tables, resolvers.apply(failures).links(slot), inForce, slot);
    keptNumbers += Arrays.stream(fresh).mapToLong(BeamLinks::size).sum();
    if (replanMillis == 0 && keptNumbers < MOST_KEPT) {
      kept.put(state, fresh);
    }
    return fresh;
  }

  private Plan searchForecast(String slot, long step) {
    Request search =
        budgeted(replanMillis > 0 ? 1 : times.slotCount(), LEAST_FOR_FORECAST).slot(slot);
    Result result = new Runner(resolver).optimize(step == 0 ? search : fromPlanInForce(search));
    searched.add(result);
    return new SavedPlans(tables).load(result.plan(), "the plan");
  }

  private Plan replan(long step, Failures failures, Snapshot moment) {
    Resolver present = resolvers.apply(failures);
    Request budgeted = budgeted(Timetable.DAY / replanMillis, LEAST_FOR_REPLAN);
    Request search = fromPlanInForce(budgeted).seed(request.seed() + step + 1);
    Result result = new Runner(present).optimize(present.resolve(search).at(moment));
    replans++;
    shortReplans +=
        result.notices().stream()
                .map(Warning::kind)
                .anyMatch(kind -> kind.isFaultOfPlan() && kind != Warning.Kind.CUT_OFF)
            ? 1
            : 0;
    return new SavedPlans(tables).load(result.plan(), "the plan");
  }

  private Request budgeted(long searchesPerDay, int leastPerBeam) {
    long perBeam = Math.max(leastPerBeam, MOVES_PER_BEAM / Math.max(2, searchesPerDay));
    return InnerSearches.budgeted(request, perBeam, tables.wiring().beams());
  }

  private Request fromPlanInForce(Request search) {
    return search.plan(new SavedPlans(tables).save(inForce), "the plan in force");
  }

  private void countChanges(Plan next, long step) {
    for (int twta = 0; twta < next.twtas(); twta++) {
      if (next.point(twta) != inForce.point(twta)) {
        countChange(step, tables.wiring().beamsOf(twta));
      }
      for (int chunk = 0; chunk < next.chunks(); chunk++) {
        if (next.holder(twta, chunk) != inForce.holder(twta, chunk)) {
          countChange(step, next.holder(twta, chunk), inForce.holder(twta, chunk));
        }
      }
    }
  }

  private void countChange(long step, int... beams) {
    ledger.timeline.at(step)[Tally.CHANGES]++;
    Arrays.stream(beams)
        .filter(beam -> beam != PlanView.NONE)
        .forEach(beam -> ledger.beams[beam].at(step)[Tally.CHANGES]++);
  }
}
