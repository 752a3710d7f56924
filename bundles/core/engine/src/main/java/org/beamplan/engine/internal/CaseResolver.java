package org.beamplan.engine.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.beamplan.api.InputException;
import org.beamplan.api.scenario.Scenario;
import org.beamplan.api.scenario.Slot;
import org.beamplan.api.search.Demand;
import org.beamplan.api.search.Freedom;
import org.beamplan.api.search.Objective;
import org.beamplan.api.search.Payload;
import org.beamplan.api.search.PayloadDesign;
import org.beamplan.api.search.Plan;
import org.beamplan.api.search.Scorer;
import org.beamplan.engine.Caller;
import org.beamplan.engine.InstalledPlugin;
import org.beamplan.engine.ObjectiveOptions;
import org.beamplan.engine.PlanningCase;
import org.beamplan.engine.PluginFault;
import org.beamplan.engine.PluginKind;
import org.beamplan.engine.Problems;
import org.beamplan.engine.ScenarioDetails;
import org.beamplan.engine.UnknownNames;
import org.beamplan.engine.Wording;
import org.beamplan.engine.internal.link.ModelAnswers;
import org.beamplan.engine.internal.link.PayloadTables;
import org.beamplan.engine.internal.plain.Capacity;
import org.beamplan.engine.internal.plain.Floors;
import org.beamplan.engine.internal.plain.ScoreFunction;
import org.beamplan.engine.internal.plan.FeasibilityRules;
import org.beamplan.engine.internal.plan.LimitRepair;
import org.beamplan.engine.internal.plan.RadiatedPower;
import org.beamplan.engine.internal.plan.SavedPlans;
import org.beamplan.engine.internal.settings.PluginChoices;
import org.beamplan.engine.internal.settings.PluginSettings;
import org.jspecify.annotations.Nullable;

/**
 * Fills in the defaults of cases. It asks each payload once, and may be used from several threads.
 */
final class CaseResolver {
  private final String place;
  private final Caller caller;
  private final Scenario scenario;
  private final PluginChoices choices;
  private final ModelAnswers models;
  private final Map<String, Designed> designs = new ConcurrentHashMap<>();
  private final SlotTables slots;

  private record Designed(PayloadTables tables, PluginSettings settings) {}

  CaseResolver(
      String place, Caller caller, PluginChoices choices, ModelAnswers models, SlotTables slots) {
    this.place = place;
    this.caller = caller;
    this.scenario = models.links().scenario();
    this.choices = choices;
    this.models = models;
    this.slots = slots;
  }

  /** The payload that the case names, or its plan does, or the default one. */
  InstalledPlugin payload(PlanningCase target) {
    PlanningCase.GivenPlan given = target.plan();
    return target.payload() == null && given != null
        ? choices.named(PluginKind.PAYLOAD, given.plan().payload(), given.place() + ", payload")
        : choices.plugin(PluginKind.PAYLOAD, target.payload());
  }

  ResolvedCase of(PlanningCase target) {
    Problems problems = new Problems();
    Optional<Slot> slot = problems.result(() -> slot(target.slot()));
    Optional<Designed> designed = problems.result(() -> design(payload(target)));
    Optional<PluginSettings> objective =
        problems.result(
            () -> choices.settings(choices.plugin(PluginKind.OBJECTIVE, target.objective())));
    problems.throwIfAny();
    PayloadTables tables = designed.orElseThrow().tables();
    PlanningCase.GivenPlan given = target.plan();
    Plan before = given == null ? null : load(given, tables);
    Plan plan = before == null ? tables.start() : before;
    List<PluginSettings> asked = new ArrayList<>(models.asked());
    asked.add(designed.orElseThrow().settings());
    asked.add(objective.orElseThrow());
    return new ResolvedCase(
        slot.orElseThrow(),
        tables,
        objective.orElseThrow(),
        plan,
        before != null,
        asked,
        new FeasibilityRules(tables).limitFault(plan).orElse(null));
  }

  /** The slot with this name, or the busiest one. */
  Slot slot(@Nullable String name) {
    if (name == null) {
      return scenario.busiestSlot();
    }
    List<String> names = scenario.slots().stream().map(Slot::name).toList();
    if (names.contains(name)) {
      return scenario.slots().get(names.indexOf(name));
    }
    List<Slot> alike =
        scenario.slots().stream().filter(slot -> loose(slot.name()).equals(loose(name))).toList();
    if (alike.size() != 1) {
      throw new InputException(caller.field("slot"), UnknownNames.unknown("slot", name, names));
    }
    return alike.get(0);
  }

  /** People change a header's case, and spreadsheets save 07:00 as 7:00 or 07:00:00. */
  private static String loose(String slot) {
    return slot.toLowerCase(Locale.ROOT).replaceFirst("^0?(\\d{1,2}:\\d\\d)(:00)?$", "$1");
  }

  PayloadTables tables(InstalledPlugin payload) {
    return design(payload).tables();
  }

  private Designed design(InstalledPlugin payload) {
    return designs.computeIfAbsent(
        payload.id(),
        id -> {
          PluginSettings settings = choices.settings(payload);
          PayloadDesign design =
              settings.ask(
                  () ->
                      ((Payload) payload.plugin())
                          .design(scenario, models.tube(), models.singleCarrier(), settings));
          PayloadTables tables = settings.ask(() -> new PayloadTables(models, design, payload));
          Optional<String> fault = new FeasibilityRules(tables).payloadFault(tables.start());
          if (fault.isPresent()) {
            throw new PluginFault(payload, "gave an infeasible start: " + fault.get());
          }
          new LimitRepair(tables, limitsPlace()).checkPossible();
          new RadiatedPower(tables).checkDesign();
          return new Designed(tables, settings);
        });
  }

  /** Where errors about the limits point. */
  String limitsPlace() {
    return place + ", limits";
  }

  private Plan load(PlanningCase.GivenPlan given, PayloadTables tables) {
    checkSameResources(given, tables);
    Plan plan = new SavedPlans(tables).load(given.plan(), given.place());
    FeasibilityRules rules = new FeasibilityRules(tables);
    // A payload that can change nothing serves for comparison, so it may break the limits.
    Optional<String> fault =
        tables.freedom() == Freedom.NONE ? rules.payloadFault(plan) : rules.fault(plan);
    if (fault.isPresent()) {
      throw new InputException(given.place(), "infeasible plan: " + fault.get());
    }
    return plan;
  }

  /** Hops must not be read as chunks. */
  private void checkSameResources(PlanningCase.GivenPlan given, PayloadTables tables) {
    for (InstalledPlugin other : choices.installed()) {
      if (other.kind() == PluginKind.PAYLOAD && other.id().equals(given.plan().payload())) {
        String theirs = tables(other).resources().name();
        if (!theirs.equals(tables.resources().name())) {
          throw new InputException(
              given.place() + ", payload",
              Wording.format(
                  "the plan is for %s, which shares %ss, but %s shares %ss",
                  other, theirs, tables.plugin(), tables.resources().name()));
        }
      }
    }
  }

  /**
   * What the case's plans are rated by.
   *
   * @param needsBeta false if no figure that depends on β is going to be shown
   */
  ScoreFunction scoring(ResolvedCase resolved, boolean needsBeta) {
    Slot slot = resolved.slot();
    PluginSettings objective = resolved.objective();
    Capacity conventional = slots.conventional(slot);
    double betaMbps =
        objective
            .find(ObjectiveOptions.BETA)
            .orElseGet(
                () -> Arrays.stream(conventional.offeredMbps()).sum() / scenario.beams().size());
    // With demand by terminal this can be true of one quiet slot, which must not fail the others.
    if (betaMbps == 0 && needsBeta && !details().demandByTerminal()) {
      throw new InputException(
          place,
          "the conventional plan carries nothing, so SGM's beta has no default; check the link"
              + " budget, or give one with "
              + caller.setting("objective.betaMbps=VALUE"));
    }
    Demand demand = demand(slot, betaMbps);
    return new ScoreFunction(
        slot,
        demand,
        new Floors(details(), slot, conventional),
        scorer(objective, demand),
        objective.plugin(),
        objective.get(ObjectiveOptions.DC_COST),
        objective.get(ObjectiveOptions.CHANGE_COST),
        resolved.given() ? resolved.plan() : null);
  }

  /** Lets the objective check its settings. It evaluates no links of a slot's own terminals. */
  void checkScoring(ResolvedCase resolved, boolean needsBeta) {
    if (details().demandByTerminal()) {
      scorer(
          resolved.objective(),
          demand(resolved.slot(), resolved.objective().find(ObjectiveOptions.BETA).orElse(0.0)));
    } else {
      scoring(resolved, needsBeta);
    }
  }

  private ScenarioDetails details() {
    return models.links().details();
  }

  /** A β of 0 is replaced by the capacity of one chunk at one bit per symbol. */
  private Demand demand(Slot slot, double betaMbps) {
    return new Demand(
        slot.requestedMbps().stream().mapToDouble(Double::doubleValue).toArray(),
        betaMbps > 0 ? betaMbps : scenario.band().chunkRateMBaud());
  }

  private static Scorer scorer(PluginSettings objective, Demand demand) {
    return objective.ask(() -> ((Objective) objective.plugin().plugin()).scorer(demand, objective));
  }
}
