package org.beamplan.engine.internal.design;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.LongSupplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beamplan.api.InputException;
import org.beamplan.api.Problem;
import org.beamplan.api.design.ConnectionMatrix;
import org.beamplan.api.design.DesignSlot;
import org.beamplan.api.design.DesignTask;
import org.beamplan.api.design.Designer;
import org.beamplan.api.scenario.Scenario;
import org.beamplan.api.scenario.Slot;
import org.beamplan.api.search.Budget;
import org.beamplan.api.search.Freedom;
import org.beamplan.engine.PluginFault;
import org.beamplan.engine.PluginKind;
import org.beamplan.engine.PluginSettings;
import org.beamplan.engine.ScenarioInput;
import org.beamplan.engine.StandardKpi;
import org.beamplan.engine.Wording;
import org.beamplan.engine.internal.PluginChoices;
import org.beamplan.engine.internal.ResolvedRequest;
import org.beamplan.engine.internal.Resolver;
import org.beamplan.engine.internal.Runner;
import org.beamplan.engine.internal.link.PayloadTables;
import org.beamplan.engine.internal.plain.Delivery;
import org.beamplan.engine.internal.plain.Lack;
import org.beamplan.engine.internal.search.Supervisor;
import org.beamplan.run.Design;
import org.beamplan.run.Provenance;
import org.beamplan.run.Request;
import org.beamplan.run.Result;
import org.beamplan.run.RunListener;
import org.beamplan.run.WiringRules;

/**
 * One design: asks the designer for a wiring, and then compares it with the scenario's own in every
 * slot.
 */
public final class WiringDesign {
  /**
   * The designer's part of the budget. The comparison gets what is left when the designer returns.
   */
  private static final double DESIGN_SHARE = 0.6;

  /** The part of the comparison's time that goes to searching, and not to setting searches up. */
  private static final double SEARCH_SHARE = 0.9;

  /** After a cancellation the chosen slots are still compared, with so many moves in all. */
  private static final Budget BRIEF = new Budget.Moves(200_000);

  /**
   * A design may always take this long, since the JVM's first searches are slow in any scenario.
   */
  private static final double ALLOWED_NANOS = 3e9;

  /** For that reason a design is not refused if it is expected to take less than this. */
  private static final double NEVER_REFUSED_NANOS = 10e9;

  /** Slots are left out of the comparison once the design has taken this multiple of its time. */
  private static final double LATENESS = 1.05;

  /** The advised budget is so many times the least one, since measured times vary. */
  private static final double ADVICE_FACTOR = 1.5;

  private final ScenarioInput input;
  private final Runner own;
  private final Request request;

  /** The request for the single searches, which report no progress of their own. */
  private final Request pattern;

  private final PluginSettings designer;
  private final SharedBudget budget;

  /** When a design with a budget of time must have ended. */
  private final double limitNanos;

  /**
   * What one search takes beyond its budget, to set it up and to score its plan, and what the first
   * one under a wiring takes. Both are 0 under a budget of moves.
   */
  private double searchNanos;

  private double firstSearchNanos;

  private final List<String> warnings = new ArrayList<>();
  private boolean cancelled;

  /** The runner for the wiring that was last asked for. Its trials share their tables. */
  private Map.Entry<ConnectionMatrix, Runner> last;

  /** A search's result, and what its plan lacks of the floors. */
  private record Scored(Result result, Lack lack) {}

  /** One slot under both wirings. */
  private record Compared(boolean chosen, Scored before, Scored after) {}

  /**
   * A design that starts now. The request's budget is for all of it.
   *
   * @param nanos gives nanoseconds, as {@link System#nanoTime} does
   */
  public WiringDesign(Resolver resolver, Request request, LongSupplier nanos) {
    input = resolver.input();
    own = new Runner(resolver);
    last = Map.entry(ConnectionMatrix.of(input.scenario()), own);
    this.request =
        resolver
            .withDefaults(request)
            .slot(resolver.slot(request.slots().stream().limit(1).toList()).name());
    pattern = request.listener(new RunListener() {});
    budget = SharedBudget.of(request.budget(), nanos);
    limitNanos =
        request.budget() instanceof Budget.Time time
            ? Math.max(ALLOWED_NANOS, (double) TimeUnit.NANOSECONDS.convert(time.limit()))
            : Double.POSITIVE_INFINITY;
    PluginChoices choices = resolver.choices();
    designer =
        choices.settings(choices.plugin(PluginKind.DESIGNER, request.designer().stream().toList()));
  }

  private Runner under(ConnectionMatrix wiring) {
    if (wiring.equals(ConnectionMatrix.of(input.scenario()))) {
      return own;
    }
    if (!wiring.equals(last.getKey())) {
      last =
          Map.entry(
              wiring,
              new Runner(own.resolver().with(input.with(wiring.applyTo(input.scenario())))));
    }
    return last.getValue();
  }

  /** Designs for the named slots. */
  public Design run(List<String> slotNames, WiringRules userRules) {
    Resolver resolver = own.resolver();
    ResolvedRequest first = resolver.resolve(pattern.slot(slotNames.get(0)));
    requireWiringToMatter(first.tables());
    WiringConstraints rules = new WiringConstraints(input, userRules, first.tables().chunks());
    if (request.budget() instanceof Budget.Time) {
      requireEnoughTime();
    }
    List<DesignSlot> slots =
        slotNames.stream()
            .map(name -> resolver.slot(List.of(name)).name())
            .distinct()
            .<DesignSlot>map(name -> TabulatedSlot.of(resolver.resolve(pattern.slot(name))))
            .toList();

    ConnectionMatrix start = new WiringRepair(rules).start(pattern.seed());
    DesignTask task =
        new BudgetedTask(
            rules,
            start,
            first.space(),
            slots,
            this::under,
            pattern,
            budget.split(DESIGN_SHARE, overheadNanos()),
            progress -> proceed(DESIGN_SHARE * progress),
            new SplittableRandom(pattern.seed()));
    ConnectionMatrix found =
        designer.ask(() -> ((Designer) designer.plugin().plugin()).design(task, designer));
    if (!rules.allows(found)) {
      throw new PluginFault(designer.plugin(), "returned a wiring that its task does not allow");
    }
    return decide(
        found,
        compare(found, slots.stream().map(DesignSlot::name).toList()),
        rules,
        userRules.changes().contains("terminals")
            ? result -> result.kpi(StandardKpi.CARRIED.id())
            : Result::score);
  }

  private void requireWiringToMatter(PayloadTables payload) {
    String fault =
        payload.freedom() == Freedom.NONE
            ? "changes nothing"
            : !payload.wiring().equals(payload.models().wiring()) ? "brings its own wiring" : null;
    if (fault != null) {
      throw new InputException(
          input.caller().field("payload"),
          payload.plugin()
              + " "
              + fault
              + ", so no wiring of the scenario is better than another; choose one such as full or beam-hopping, or "
              + input.caller().field("change")
              + " terminals");
    }
  }

  /**
   * Measures the shortest searches in the busiest slots, and refuses a budget that cannot be kept.
   */
  private void requireEnoughTime() {
    List<Slot> slots =
        input.scenario().slots().stream()
            .sorted(Comparator.comparingDouble(Slot::totalMbps).reversed())
            .toList();
    firstSearchNanos = shortestSearchNanos(slots.get(0));
    double allowed = Math.max(limitNanos, NEVER_REFUSED_NANOS);
    int next = 1;
    // Searches get quicker while the JVM compiles them, so a refusal rests on several if they are
    // short.
    do {
      searchNanos = shortestSearchNanos(slots.get(next++ % slots.size()));
    } while (leastNanos() > allowed && budget.elapsedNanos() < ALLOWED_NANOS / 2 && proceed(0));
    if (leastNanos() > allowed && proceed(0)) {
      throw new InputException(
          input.caller().field("time"),
          Wording.format(
              "is too short. A design searches %s under two wirings, and here it takes %.2f s to set up and score one search. Give it at least %.0fs, and several times that for a good wiring",
              Wording.count(slots.size(), "slot"),
              searchNanos / 1e9,
              Math.ceil(ADVICE_FACTOR * leastNanos() / 1e9)));
    }
  }

  private double shortestSearchNanos(Slot slot) {
    SharedBudget nothing = budget.split(0);
    search(own, pattern.slot(slot.name()).budget(nothing.pay(1, 1)));
    return nothing.unpaidNanos();
  }

  /** When the design would end if no search had any time. */
  private double leastNanos() {
    return budget.elapsedNanos() + overheadNanos();
  }

  /** What the comparison takes beyond its searches' budgets, and so does a trial that ends late. */
  private double overheadNanos() {
    return 2 * (firstSearchNanos + input.scenario().slots().size() * searchNanos);
  }

  private static Scored search(Runner wired, Request search) {
    Result result = wired.optimize(search);
    Delivery delivery = wired.resolver().resolve(search.plan(result.plan())).delivery();
    return new Scored(result, delivery.lack());
  }

  private boolean proceed(double progress) {
    Supervisor.report(request, progress, Double.NaN);
    cancelled = cancelled || request.cancelled();
    return !cancelled;
  }

  /**
   * Searches all slots under both wirings. After a cancellation, it briefly searches the chosen
   * ones.
   */
  private List<Compared> compare(ConnectionMatrix found, List<String> chosen) {
    Runner rewired = under(found);
    List<String> all = input.scenario().slots().stream().map(Slot::name).toList();
    List<Compared> gains =
        compare(rewired, all, chosen, budget.split(1), () -> proceed(budget.progress()));
    if (!cancelled) {
      return gains;
    }
    // An interrupt would stop these searches too, so it waits until they are done.
    boolean interrupted = Thread.interrupted();
    try {
      return compare(rewired, chosen, chosen, SharedBudget.of(BRIEF, System::nanoTime), () -> true);
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private List<Compared> compare(
      Runner rewired,
      List<String> slots,
      List<String> chosen,
      SharedBudget purse,
      BooleanSupplier proceed) {
    List<Compared> gains = new ArrayList<>();
    for (int index = 0; index < slots.size() && proceed.getAsBoolean(); index++) {
      String slot = slots.get(index);
      // If searches have become slower than was measured, only the first chosen slot may end late.
      if (budget.elapsedNanos() > LATENESS * limitNanos
          && (!chosen.contains(slot) || gains.stream().anyMatch(Compared::chosen))) {
        continue;
      }
      int left = slots.size() - index;
      SharedBudget part = purse.split(1.0 / left, cancelled ? 0 : 2 * left * searchNanos);
      Request each =
          pattern
              .slot(slot)
              .budget(part.pay(2, SEARCH_SHARE / 2))
              .cancelWhen(() -> !proceed.getAsBoolean());
      Scored before = search(own, each);
      Scored after = rewired.equals(own) ? before : search(rewired, each);
      gains.add(new Compared(chosen.contains(slot), before, after));
      searchNanos = part.unpaidNanos() / 2;
    }
    return gains;
  }

  private Design decide(
      ConnectionMatrix found,
      List<Compared> gains,
      WiringConstraints rules,
      ToDoubleFunction<Result> merit) {
    Scenario scenario = input.scenario();
    ConnectionMatrix given = ConnectionMatrix.of(scenario);
    Optional<Problem> ownConflict = rules.firstConflict(given, beam -> true);
    boolean better = isBetter(gains.stream().filter(Compared::chosen).toList(), merit);
    boolean changed = better || ownConflict.isPresent();
    if (!changed) {
      warnings.add("no better wiring was found, so the scenario's own is kept");
    } else if (!better) {
      warnings.add(
          "the new wiring scores no better than the scenario's own, but that one breaks "
              + ownConflict.orElseThrow());
    }
    if (cancelled) {
      warnings.add(
          "the design stopped early and keeps its best wiring so far; only the chosen slots were compared, by short searches");
    } else if (gains.size() < scenario.slots().size()) {
      warnings.add(
          Wording.format(
              "the time ran out, so only %d of the %d slots were compared; give the design more time",
              gains.size(), scenario.slots().size()));
    }
    ConnectionMatrix kept = changed ? found : given;
    Result first = gains.get(0).before().result();
    Provenance used = first.provenance();
    return new Design(
        scenario.name(),
        first.payload(),
        first.optimizer(),
        first.objective(),
        designer.plugin().id(),
        changed,
        cancelled ? "cancelled" : null,
        warnings,
        IntStream.range(0, given.beams())
            .mapToObj(
                beam ->
                    new Design.BeamWiring(
                        scenario.beams().get(beam).id(),
                        scenario.twtas().get(given.twtaOf(beam)),
                        scenario.twtas().get(kept.twtaOf(beam))))
            .toList(),
        gains.stream()
            .map(
                gain ->
                    new Design.SlotGain(
                        gain.before().result().slot(),
                        gain.chosen(),
                        gain.before().result(),
                        (changed ? gain.after() : gain.before()).result()))
            .toList(),
        new Provenance(
            used.command(),
            used.random(),
            input.inputs().hashes(),
            Stream.concat(used.plugins().stream(), Stream.of(designer.use())).toList()),
        List.of("wiring"),
        List.of());
  }

  /**
   * The wiring whose plans lack less of their floors is better. Otherwise the sum of the merits
   * decides.
   */
  private static boolean isBetter(List<Compared> gains, ToDoubleFunction<Result> merit) {
    int lessLack = lack(gains, Compared::before).compareTo(lack(gains, Compared::after));
    return lessLack != 0
        ? lessLack > 0
        : gains.stream()
                .mapToDouble(
                    gain ->
                        merit.applyAsDouble(gain.after().result())
                            - merit.applyAsDouble(gain.before().result()))
                .sum()
            > 0;
  }

  private static Lack lack(List<Compared> gains, Function<Compared, Scored> side) {
    return gains.stream().map(side).map(Scored::lack).reduce(Lack.NONE, Lack::plus);
  }
}
