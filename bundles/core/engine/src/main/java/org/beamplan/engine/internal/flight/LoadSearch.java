package org.beamplan.engine.internal.flight;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beamplan.api.InputException;
import org.beamplan.api.scenario.Scenario;
import org.beamplan.api.scenario.Slot;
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
import org.beamplan.engine.internal.link.Snapshot;
import org.beamplan.engine.internal.plain.Delivery;
import org.beamplan.engine.internal.plain.Floors;
import org.beamplan.engine.internal.plain.Lack;
import org.beamplan.engine.internal.search.InnerSearches;
import org.beamplan.engine.internal.search.Supervisor;
import org.beamplan.run.Progress;
import org.beamplan.run.Request;
import org.beamplan.run.SavedPlan;
import org.beamplan.run.Sellable;
import org.beamplan.run.Shortfall;

/**
 * One run of {@code capacity}. A plan's links do not depend on the size of the demand, so the
 * largest scale that a given plan bears takes no search. The searches only look for better plans,
 * always for the slot that bears least, at a scale a little above its own.
 */
public final class LoadSearch {
  /**
   * A slot's searches aim so much above its scale at first. The rise halves whenever they miss it.
   */
  private static final double FIRST_RISE = 0.64;

  private static final double LEAST_RISE = 0.01;

  /** The work ends once the weakest slot's searches have missed so often. */
  private static final int MOST_MISSES = 9;

  private static final double LEAST_SCALE = 1e-6;
  private static final double MOST_SCALE = 1e9;
  private static final long MOVES_PER_BEAM = 2_000;

  private final Resolver resolver;
  private final Scenario scenario;
  private final Request request;
  private final double share;
  private final List<Slot> slots;
  private final List<String> warnings = new ArrayList<>();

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
    Request first = (named ? given : given.objective("carried")).slot(slots.get(0).name());
    request = InnerSearches.budgeted(first, MOVES_PER_BEAM, scenario.beams().size());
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
      progress = 0;
      Consumer<Progress> report =
          search -> Supervisor.report(run, (loads.size() + progress) / runs.size(), Double.NaN);
      loads.add(load(run, search(InnerSearches.reportingTo(run, report))));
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
    Map<String, Integer> misses = new HashMap<>();
    SavedPlan latest = best.get(0).plan;
    for (int round = 0; free && !cancelled && best.get(0).scale < MOST_SCALE / 2; round++) {
      Borne weakest = best.get(0);
      int missed = misses.getOrDefault(weakest.slot.name(), 0);
      if (missed == MOST_MISSES) {
        break;
      }
      progress = Math.max(progress, (double) missed / MOST_MISSES);
      Borne next = borne(run, weakest.slot, latest);
      if (next.scale <= weakest.scale) {
        double target =
            weakest.scale == 0
                ? Math.pow(2, -missed)
                : weakest.scale * (1 + Math.max(LEAST_RISE, FIRST_RISE / (1 << missed)));
        Request search = run.slot(weakest.slot.name()).seed(run.seed() + round).plan(weakest.plan);
        latest = new Runner(resolver).optimize(aimed(search, weakest.slot, target)).plan();
        cancelled = run.cancelled();
        next = borne(run, weakest.slot, latest);
        misses.put(weakest.slot.name(), missed + (next.scale < target ? 1 : 0));
      }
      best.set(0, next.scale > weakest.scale ? next : weakest);
      best.sort(byScale);
    }
    return best;
  }

  /**
   * An objective sees a beam as served once its capacity equals its demand, but its weaker
   * terminals need more. So each beam asks for as much more as they do under the plan so far.
   */
  private ResolvedRequest aimed(Request run, Slot slot, double scale) {
    ResolvedRequest resolved = resolver.resolve(run);
    Delivery present = resolved.delivery();
    double[] factors =
        IntStream.range(0, present.beams())
            .mapToDouble(beam -> scale * present.capacityPerDemand(beam))
            .toArray();
    return resolved.at(
        resolver.models().snapshot(slot.scaled(beam -> factors[beam], scenario.terminals())));
  }

  private Borne borne(Request run, Slot slot, SavedPlan plan) {
    Delivery delivery = resolver.resolve(run.slot(slot.name()).plan(plan)).delivery();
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
    Snapshot scaled = resolver.models().snapshot(slot.scaled(beam -> scale, scenario.terminals()));
    return resolver.resolve(run.slot(slot.name()).plan(plan)).at(scaled).delivery();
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
    Delivery limit = delivery(run, least.slot, least.plan, Math.max(LEAST_SCALE, least.scale));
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

  /** What keeps a plan from bearing more, given what it delivers at its largest scale. */
  private static String cause(Delivery limit) {
    Shortfalls shortfalls = new Shortfalls(limit);
    Lack lack = limit.lack();
    long cutOff = (long) StandardKpi.CUT_OFF_TERMINALS.value(limit);
    List<Shortfall> belowFloors = shortfalls.below(limit::floorMbps);
    List<Shortfall> full =
        shortfalls.below(
            beam -> limit.demand().requestedMbps(beam) * limit.capacityPerDemand(beam));
    List<Shortfall> limiting = belowFloors.isEmpty() ? full : belowFloors;
    if (lack.lowMarginTerminals() + lack.overdrivenTwtas() > 0) {
      return "no plan was found that keeps the margins and the drive";
    }
    List<String> causes = new ArrayList<>();
    if (cutOff > 0) {
      causes.add("there is no link to " + Wording.count(cutOff, "terminal"));
    }
    if (!limiting.isEmpty()) {
      causes.add(
          Wording.format(
              "%s %s, above all %s: %s",
              belowFloors.isEmpty() ? "capacity is short in" : "the floors are missed in",
              Wording.count(limiting.size(), "beam"),
              limiting.get(0).beam(),
              limiting.get(0).cause()));
    }
    return causes.isEmpty()
        ? "more demand would raise a floor above its beam's capacity"
        : String.join("; ", causes);
  }
}
