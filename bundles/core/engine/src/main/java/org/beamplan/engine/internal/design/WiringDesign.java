package org.beamplan.engine.internal.design;

import java.util.ArrayList;
import java.util.List;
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
import org.beamplan.engine.PlanningCase;
import org.beamplan.engine.PluginCatalog;
import org.beamplan.engine.PluginFault;
import org.beamplan.engine.PluginKind;
import org.beamplan.engine.ScenarioInput;
import org.beamplan.engine.SearchMonitor;
import org.beamplan.engine.SearchRun;
import org.beamplan.engine.Simulator;
import org.beamplan.engine.internal.CaseTables;
import org.beamplan.engine.internal.DefaultSimulator;
import org.beamplan.engine.internal.link.PayloadTables;
import org.beamplan.engine.internal.plain.Lack;
import org.beamplan.engine.internal.settings.PluginChoices;
import org.beamplan.engine.internal.settings.PluginSettings;
import org.beamplan.run.Design;
import org.beamplan.run.Provenance;
import org.beamplan.run.Result;
import org.beamplan.run.WiringRules;
import org.jspecify.annotations.Nullable;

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
  private final DefaultSimulator simulator;
  private final SearchRun pattern;
  private final WiredSearches searches;
  private final PluginSettings designer;
  private final SharedBudget budget;
  private final SearchMonitor monitor;
  private final List<String> warnings = new ArrayList<>();
  private boolean cancelled;

  /**
   * A design whose clock starts now.
   *
   * @param pattern gives the payload, objective, optimizer, seed and threads, and the whole budget
   * @param designerId null for the default
   */
  public WiringDesign(
      ScenarioInput input,
      PluginCatalog catalog,
      DefaultSimulator simulator,
      SearchRun pattern,
      @Nullable String designerId,
      SearchMonitor monitor) {
    this.input = input;
    this.simulator = simulator;
    this.pattern = pattern;
    this.monitor = monitor;
    budget = SharedBudget.of(pattern.budget());
    searches = new WiredSearches(input, catalog, simulator, pattern);
    PluginChoices choices = new PluginChoices(input, catalog);
    designer = choices.settings(choices.plugin(PluginKind.DESIGNER, designerId));
  }

  /** Designs for the named slots. */
  public Design run(List<String> slotNames, WiringRules userRules) {
    CaseTables first = simulator.tables(searches.target(slotNames.get(0)));
    requireWiringToMatter(first.payload());
    List<DesignSlot> slots =
        slotNames.stream()
            .map(this::exactName)
            .distinct()
            .<DesignSlot>map(
                name -> TabulatedSlot.of(name, simulator.tables(searches.target(name))))
            .toList();
    WiringConstraints rules = new WiringConstraints(input, userRules, first.space().chunks());
    ConnectionMatrix start = new WiringRepair(rules).start(pattern.seed());
    DesignTask task =
        new BudgetedTask(
            rules,
            start,
            first.space(),
            slots,
            searches,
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

  /** The engine also takes a slot's name in other spellings, such as 7:00 for 07:00. */
  private String exactName(String slot) {
    return input.scenario().slots().stream().anyMatch(each -> each.name().equals(slot))
        ? slot
        : simulator.evaluate(searches.target(slot)).slot();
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
    cancelled = cancelled || !monitor.proceed(progress, Double.NaN);
    return !cancelled;
  }

  /**
   * Searches all slots under both wirings. After a cancellation, it briefly searches the chosen
   * ones.
   */
  private List<Design.SlotGain> compare(ConnectionMatrix found, List<String> chosen) {
    Simulator rewired = searches.under(found);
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
      Simulator rewired,
      List<String> slots,
      List<String> chosen,
      SharedBudget purse,
      BooleanSupplier proceed) {
    List<Design.SlotGain> gains = new ArrayList<>();
    for (int index = 0; index < slots.size() && proceed.getAsBoolean(); index++) {
      String slot = slots.get(index);
      Budget each = purse.split(1.0 / (slots.size() - index)).pay(2, SEARCH_SHARE / 2);
      Result before =
          searches.search(simulator, slot, each, (fraction, score) -> proceed.getAsBoolean());
      Result after =
          rewired.equals(simulator)
              ? before
              : searches.search(rewired, slot, each, (fraction, score) -> proceed.getAsBoolean());
      gains.add(new Design.SlotGain(slot, chosen.contains(slot), before, after));
    }
    return gains;
  }

  private Design decide(
      ConnectionMatrix found, List<Design.SlotGain> gains, WiringConstraints rules) {
    Scenario scenario = input.scenario();
    ConnectionMatrix own = ConnectionMatrix.of(scenario);
    Optional<Problem> ownConflict = rules.firstConflict(own, beam -> true);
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
    ConnectionMatrix kept = changed ? found : own;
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
        IntStream.range(0, own.beams())
            .mapToObj(
                beam ->
                    new Design.BeamWiring(
                        scenario.beams().get(beam).id(),
                        scenario.twtas().get(own.twtaOf(beam)),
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
        lack(simulator, gains, Design.SlotGain::before)
            .compareTo(lack(searches.under(found), gains, Design.SlotGain::after));
    return lessLack != 0
        ? lessLack > 0
        : gains.stream().mapToDouble(gain -> gain.after().score() - gain.before().score()).sum()
            > 0;
  }

  private static Lack lack(
      DefaultSimulator wired, List<Design.SlotGain> gains, Function<Design.SlotGain, Result> side) {
    return gains.stream()
        .map(side)
        .map(
            result ->
                new PlanningCase(
                    result.slot(),
                    result.payload(),
                    result.objective(),
                    new PlanningCase.GivenPlan(result.plan(), "the design")))
        .map(target -> wired.delivery(target).lack())
        .reduce(Lack.NONE, Lack::plus);
  }
}
