package org.beamplan.engine.internal.flight;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beamplan.api.InputException;
import org.beamplan.api.scenario.Scenario;
import org.beamplan.api.scenario.Slot;
import org.beamplan.api.search.Budget;
import org.beamplan.api.search.Freedom;
import org.beamplan.engine.OptionSetting;
import org.beamplan.engine.PluginKind;
import org.beamplan.engine.ScenarioInput;
import org.beamplan.engine.StandardKpi;
import org.beamplan.engine.Wording;
import org.beamplan.engine.internal.RequestCheck;
import org.beamplan.engine.internal.ResolvedRequest;
import org.beamplan.engine.internal.Resolver;
import org.beamplan.engine.internal.Runner;
import org.beamplan.engine.internal.Shortfalls;
import org.beamplan.engine.internal.plain.Delivery;
import org.beamplan.engine.internal.plain.Floors;
import org.beamplan.engine.internal.plain.Lack;
import org.beamplan.engine.internal.search.Supervisor;
import org.beamplan.run.Progress;
import org.beamplan.run.Request;
import org.beamplan.run.RunListener;
import org.beamplan.run.SavedPlan;
import org.beamplan.run.Sellable;
import org.beamplan.run.Shortfall;
import org.jspecify.annotations.Nullable;

/**
 * One run of {@code capacity}. A plan's links do not depend on the size of the demand, so the
 * largest scale that a given plan bears takes no search. The searches only look for better plans,
 * at a scale between the best that is known and the least at which one has failed.
 */
public final class LoadSearch {
  private static final double PRECISION = 1.01;
  private static final double FIRST_RISE = 1.5;
  private static final double LEAST_SCALE = 1e-6;
  private static final double MOST_SCALE = 1e9;
  private static final long MOVES_PER_BEAM = 2_000;

  private final Resolver resolver;
  private final Scenario scenario;
  private final Request request;
  private final double share;
  private final List<Slot> slots;
  private final List<String> warnings = new ArrayList<>();

  /** What the plan of the last search that failed delivers, at the scale for which it was made. */
  private @Nullable Delivery beyond;

  private double progress;
  private boolean cancelled;

  /** A plan for a slot, and the largest scale of the slot's demand that it bears. */
  private record Borne(Slot slot, SavedPlan plan, double scale) {}

  /** Checks the share. Without an objective from the caller, it takes "carried" with no spread. */
  public LoadSearch(Resolver original, Request given, double share) {
    ScenarioInput input = original.input();
    scenario = input.scenario();
    slots = original.slots(given);
    this.share = share;
    if (!(share > 0 && share <= 1)) {
      throw new InputException(
          input.caller().field("share"), "must be above 0 and at most 1, but is " + share);
    } else if (slots.stream().allMatch(slot -> slot.totalMbps() == 0)) {
      throw new InputException(
          input.place(), "nobody asks for anything, so the demand has no shape to scale");
    }
    boolean named =
        !given.objectives().isEmpty()
            || original
                .choices()
                .type(PluginKind.OBJECTIVE)
                .filter(type -> type.source() == OptionSetting.Source.COMMAND)
                .isPresent();
    OptionSetting noSpread =
        OptionSetting.of(
            "objective.carried.spread",
            "0",
            OptionSetting.Source.SCENARIO,
            "capacity",
            Path.of(""));
    resolver =
        named
            ? original
            : original.with(
                input.withSettings(
                    Stream.concat(input.settings().stream(), Stream.of(noSpread)).toList()));
    Budget usual =
        new Budget.Moves(MOVES_PER_BEAM * Math.max(50, Math.min(500, scenario.beams().size())));
    request =
        (named ? given : given.objective("carried"))
            .slot(slots.get(0).name())
            .budget(given.chosenBudget().orElse(usual));
  }

  /** Finds each payload's load. If it is cancelled, the later payloads are left out. */
  public Sellable run(List<String> payloads) {
    List<Request> runs =
        payloads.stream().distinct().map(request::payload).map(resolver::withDefaults).toList();
    new RequestCheck(resolver).check(runs, Set.of(PluginKind.OPTIMIZER));
    if (scenario.demandByTerminal()) {
      resolver.models().links().keepGains();
    }
    List<Sellable.Load> loads = new ArrayList<>();
    for (int index = 0; index < runs.size() && !cancelled; index++) {
      Request run = runs.get(index);
      loads.add(
          load(
              run,
              search(
                  run.listener(
                      new RunListener() {
                        @Override
                        public void progress(Progress search) {
                          Supervisor.report(
                              run, (loads.size() + progress) / runs.size(), Double.NaN);
                        }
                      }))));
    }
    if (cancelled) {
      warnings.add(
          "the searches stopped early, so "
              + loads.get(loads.size() - 1).payload()
              + " may carry more than is shown"
              + (loads.size() < runs.size() ? ", and the later payloads are left out" : ""));
    }
    return new Sellable(
        scenario.name(),
        resolver.models().assumptions(),
        share,
        cancelled ? "cancelled" : null,
        warnings,
        loads,
        new Runner(resolver).provenance(runs));
  }

  /** The best plan of each slot, with the slot that bears least first. */
  private List<Borne> search(Request run) {
    Comparator<Borne> byScale = Comparator.comparingDouble(Borne::scale);
    ResolvedRequest first = resolver.resolve(run);
    boolean free = first.tables().freedom() != Freedom.NONE;
    if (first.breach() != null && !free) {
      warnings.add("payload " + run.payloads().get(0) + " breaks a limit: " + first.breach());
    }
    List<Borne> best =
        new ArrayList<>(
            slots.stream()
                .map(slot -> borne(run, slot, first.startWithinLimits()))
                .sorted(byScale)
                .toList());
    beyond = null;
    double failed = Double.POSITIVE_INFINITY;
    for (int round = 0;
        free
            && !cancelled
            && failed > Math.max(PRECISION * best.get(0).scale, 1e-3)
            && best.get(0).scale < MOST_SCALE / 2;
        round++) {
      progress = 1 - Math.pow(0.75, round);
      double known = best.get(0).scale;
      double target =
          known == 0
              ? Math.min(1, failed / 4)
              : Math.min(FIRST_RISE * known, Math.sqrt(known * failed));
      SavedPlan latest = best.get(0).plan;
      for (int index = 0;
          index < best.size() && best.get(index).scale < target && target < failed && !cancelled;
          index++) {
        Borne own = best.get(index);
        Borne start =
            index == 0 ? own : Collections.max(List.of(own, borne(run, own.slot, latest)), byScale);
        if (start.scale < target) {
          Request search = run.slot(own.slot.name()).seed(run.seed() + round).plan(start.plan);
          latest = new Runner(resolver).optimize(scaled(search, own.slot, target)).plan();
          cancelled = run.cancelled();
          start = Collections.max(List.of(borne(run, own.slot, latest), start), byScale);
        }
        best.set(index, start);
        if (start.scale < target) {
          failed = target;
          beyond = delivery(run, own.slot, latest, target);
        }
      }
      best.sort(byScale);
    }
    return best;
  }

  private ResolvedRequest scaled(Request run, Slot slot, double scale) {
    return resolver
        .resolve(run)
        .at(resolver.models().snapshot(slot.scaled(beam -> scale, scenario.terminals())));
  }

  private Borne borne(Request run, Slot slot, SavedPlan plan) {
    ResolvedRequest resolved = resolver.resolve(run.slot(slot.name()).plan(plan));
    Delivery delivery = resolved.delivery(resolved.scoring(false));
    Lack lack = delivery.lack();
    double low = LEAST_SCALE;
    if (lack.lowMarginTerminals() + lack.overdrivenTwtas() > 0 || !bears(delivery, low)) {
      return new Borne(slot, plan, 0);
    }
    for (double high = MOST_SCALE; high > low * (1 + 1e-5); ) {
      double middle = Math.sqrt(low * high);
      if (bears(delivery, middle)) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return new Borne(slot, plan, low);
  }

  private boolean bears(Delivery delivery, double scale) {
    Slot slot = delivery.slot();
    Floors floors =
        new Floors(
            resolver.models(),
            new Slot(slot.name(), slot.requestedMbps().stream().map(mbps -> scale * mbps).toList()),
            delivery.floors().conventional());
    return delivery.carriedMbps(scale) >= share * scale * slot.totalMbps() * (1 - 1e-12)
        && IntStream.range(0, delivery.beams())
            .allMatch(
                beam ->
                    StandardKpi.shortfallMbps(floors.mbps(beam), delivery.offeredMbps(beam)) == 0);
  }

  private Delivery delivery(Request run, Slot slot, SavedPlan plan, double scale) {
    ResolvedRequest resolved = scaled(run.slot(slot.name()).plan(plan), slot, scale);
    return resolved.delivery(resolved.scoring(false));
  }

  private Sellable.Load load(Request run, List<Borne> best) {
    // It is rounded down, so that the printed figure is one that the plans bear.
    double stated =
        new BigDecimal(
                best.get(0).scale * scenario.demandScale(), new MathContext(4, RoundingMode.DOWN))
            .doubleValue();
    double scale = stated / scenario.demandScale();
    Map<String, SavedPlan> plans = new LinkedHashMap<>();
    DoubleSummaryStatistics outages = new DoubleSummaryStatistics();
    double requestedMbps = 0;
    double carriedMbps = 0;
    double dcPowerW = 0;
    for (Borne borne :
        best.stream().sorted(Comparator.comparingInt(each -> slots.indexOf(each.slot))).toList()) {
      Delivery delivery = delivery(run, borne.slot, borne.plan, 1);
      plans.put(borne.slot.name(), borne.plan);
      dcPowerW = Math.max(dcPowerW, delivery.dcPowerW());
      if (scale * borne.slot.totalMbps() > requestedMbps) {
        requestedMbps = scale * borne.slot.totalMbps();
        carriedMbps = delivery.carriedMbps(scale);
      }
      IntStream.range(0, delivery.terminals().size())
          .filter(rank -> delivery.terminals().get(rank).requestedMbps() > 0)
          .mapToObj(delivery::outagePercent)
          .filter(Objects::nonNull)
          .forEach(outages::accept);
    }
    Borne least = best.get(0);
    Delivery limit =
        beyond != null
            ? beyond
            : delivery(run, least.slot, least.plan, Math.max(LEAST_SCALE, PRECISION * least.scale));
    boolean predicts = outages.getCount() > 0;
    return new Sellable.Load(
        run.payloads().get(0),
        stated,
        requestedMbps,
        carriedMbps,
        dcPowerW,
        limit.slot().name(),
        cause(limit),
        predicts ? Double.valueOf(outages.getAverage()) : null,
        predicts ? Double.valueOf(outages.getMax()) : null,
        plans);
  }

  /** What goes wrong with a little more demand. */
  private static String cause(Delivery beyond) {
    Shortfalls shortfalls = new Shortfalls(beyond);
    Lack lack = beyond.lack();
    long cutOff = (long) StandardKpi.CUT_OFF_TERMINALS.value(beyond);
    List<Shortfall> belowFloors = shortfalls.below(beyond::floorMbps);
    List<Shortfall> full = shortfalls.below(beyond.demand()::requestedMbps);
    if (lack.lowMarginTerminals() + lack.overdrivenTwtas() > 0) {
      return "no plan was found that keeps the margins and the drive";
    } else if (cutOff > 0
        && beyond.slot().totalMbps() > 0
        && (full.isEmpty() || full.get(0).offeredMbps() == 0)) {
      return "there is no link to " + Wording.count(cutOff, "terminal");
    }
    List<Shortfall> limiting = belowFloors.isEmpty() ? full : belowFloors;
    return limiting.isEmpty()
        ? "the weakest terminals use up their beams' time"
        : Wording.format(
            "%s would %s, above all %s: %s",
            Wording.count(limiting.size(), "beam"),
            belowFloors.isEmpty() ? "be full" : "miss the floors",
            limiting.get(0).beam(),
            limiting.get(0).cause());
  }
}
