package org.beamplan.engine.internal.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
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
import org.beamplan.engine.internal.PluginChoices;
import org.beamplan.engine.internal.ResolvedRequest;
import org.beamplan.engine.internal.Resolver;
import org.beamplan.engine.internal.Runner;
import org.beamplan.engine.internal.link.PayloadTables;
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

  private final ScenarioInput input;
  private final Runner own;
  private final Request request;

  /** The request for the single searches, which report no progress of their own. */
  private final Request pattern;

  private final PluginSettings designer;
  private final SharedBudget budget;

  private final List<String> warnings = new ArrayList<>();
  private boolean cancelled;

  /** The runner for the wiring that was last asked for. Its trials share their tables. */
  private Map.Entry<ConnectionMatrix, Runner> last;

  /** A design whose clock starts now. The request's budget is for all of it. */
  public WiringDesign(Resolver resolver, Request request) {
    input = resolver.input();
    own = new Runner(resolver);
    last = Map.entry(ConnectionMatrix.of(input.scenario()), own);
    this.request =
        resolver
            .withDefaults(request)
            .slot(resolver.slot(request.slots().stream().limit(1).toList()).name());
    pattern = request.listener(new RunListener() {});
    budget = SharedBudget.of(request.budget());
    PluginChoices choices = resolver.choices();
    designer =
        choices.settings(choices.plugin(PluginKind.DESIGNER, request.designer().stream().toList()));
  }

  private Runner under(ConnectionMatrix wiring) {
    if (wiring.equals(ConnectionMatrix.of(input.scenario()))) {
      return own;
    }
    if (!wiring.equals(last.getKey())) {
      last = Map.entry(wiring, new Runner(new Resolver(own.resolver(), wiring)));
    }
    return last.getValue();
  }

  /** Designs for the named slots. */
  public Design run(List<String> slotNames, WiringRules userRules) {
    Resolver resolver = own.resolver();
    ResolvedRequest first = resolver.resolve(pattern.slot(slotNames.get(0)));
    requireWiringToMatter(first.tables());
    List<DesignSlot> slots =
        slotNames.stream()
            .map(name -> resolver.slot(List.of(name)).name())
            .distinct()
            .<DesignSlot>map(name -> TabulatedSlot.of(resolver.resolve(pattern.slot(name))))
            .toList();
    WiringConstraints rules = new WiringConstraints(input, userRules, first.tables().chunks());
    ConnectionMatrix start = new WiringRepair(rules).start(pattern.seed());
    DesignTask task =
        new BudgetedTask(
            rules,
            start,
            first.space(),
            slots,
            this::under,
            pattern,
            budget.split(DESIGN_SHARE),
            progress -> proceed(DESIGN_SHARE * progress),
            new SplittableRandom(pattern.seed()));
    ConnectionMatrix found =
        designer.ask(() -> ((Designer) designer.plugin().plugin()).design(task, designer));
    if (!rules.allows(found)) {
      throw new PluginFault(designer.plugin(), "returned a wiring that its task does not allow");
    }
    return decide(found, compare(found, slots.stream().map(DesignSlot::name).toList()), rules);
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
              + ", so no wiring of the scenario is better than another; choose one such as full or beam-hopping");
    }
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
  private List<Design.SlotGain> compare(ConnectionMatrix found, List<String> chosen) {
    Runner rewired = under(found);
    List<String> all = input.scenario().slots().stream().map(Slot::name).toList();
    List<Design.SlotGain> gains =
        compare(rewired, all, chosen, budget.split(1), () -> proceed(budget.progress()));
    if (!cancelled) {
      return gains;
    }
    // An interrupt would stop these searches too, so it waits until they are done.
    boolean interrupted = Thread.interrupted();
    try {
      return compare(rewired, chosen, chosen, SharedBudget.of(BRIEF), () -> true);
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private List<Design.SlotGain> compare(
      Runner rewired,
      List<String> slots,
      List<String> chosen,
      SharedBudget purse,
      BooleanSupplier proceed) {
    List<Design.SlotGain> gains = new ArrayList<>();
    for (int index = 0; index < slots.size() && proceed.getAsBoolean(); index++) {
      String slot = slots.get(index);
      Request each =
          pattern
              .slot(slot)
              .budget(purse.split(1.0 / (slots.size() - index)).pay(2, SEARCH_SHARE / 2))
              .cancelWhen(() -> !proceed.getAsBoolean());
      Result before = own.optimize(each);
      Result after = rewired.equals(own) ? before : rewired.optimize(each);
      gains.add(new Design.SlotGain(slot, chosen.contains(slot), before, after));
    }
    return gains;
  }

  private Design decide(
      ConnectionMatrix found, List<Design.SlotGain> gains, WiringConstraints rules) {
    Scenario scenario = input.scenario();
    ConnectionMatrix given = ConnectionMatrix.of(scenario);
    Optional<Problem> ownConflict = rules.firstConflict(given, beam -> true);
    boolean better = isBetter(found, gains.stream().filter(Design.SlotGain::chosen).toList());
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
    }
    ConnectionMatrix kept = changed ? found : given;
    Result first = gains.get(0).before();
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
                    changed
                        ? gain
                        : new Design.SlotGain(
                            gain.slot(), gain.chosen(), gain.before(), gain.before()))
            .toList(),
        new Provenance(
            used.command(),
            used.random(),
            input.inputs().hashes(),
            Stream.concat(used.plugins().stream(), Stream.of(designer.use())).toList()));
  }

  /**
   * The wiring whose plans lack less of their floors is better. Otherwise the sum of scores
   * decides.
   */
  private boolean isBetter(ConnectionMatrix found, List<Design.SlotGain> gains) {
    int lessLack =
        lack(own, gains, Design.SlotGain::before)
            .compareTo(lack(under(found), gains, Design.SlotGain::after));
    return lessLack != 0
        ? lessLack > 0
        : gains.stream().mapToDouble(gain -> gain.after().score() - gain.before().score()).sum()
            > 0;
  }

  private Lack lack(
      Runner wired, List<Design.SlotGain> gains, Function<Design.SlotGain, Result> side) {
    return gains.stream()
        .map(side)
        .map(result -> wired.resolver().resolve(pattern.slot(result.slot()).plan(result.plan())))
        .map(run -> run.delivery(run.scoring(false)).lack())
        .reduce(Lack.NONE, Lack::plus);
  }
}
