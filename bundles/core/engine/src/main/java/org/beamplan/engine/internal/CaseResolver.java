package org.beamplan.engine.internal;

import java.util.ArrayList;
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
import org.beamplan.engine.Caller;
import org.beamplan.engine.InstalledPlugin;
import org.beamplan.engine.ObjectiveOptions;
import org.beamplan.engine.PlanningCase;
import org.beamplan.engine.PluginFault;
import org.beamplan.engine.PluginKind;
import org.beamplan.engine.Problems;
import org.beamplan.engine.UnknownNames;
import org.beamplan.engine.internal.link.ModelAnswers;
import org.beamplan.engine.internal.link.PayloadTables;
import org.beamplan.engine.internal.plain.ScoreFunction;
import org.beamplan.engine.internal.plan.FeasibilityRules;
import org.beamplan.engine.internal.plan.LimitRepair;
import org.beamplan.engine.internal.plan.SavedPlans;
import org.beamplan.engine.internal.settings.PluginChoices;
import org.beamplan.engine.internal.settings.PluginSettings;
import org.jspecify.annotations.Nullable;

/** Turns cases into setups. It asks each payload once, and may be used from several threads. */
final class CaseResolver {
  private final String place;
  private final Caller caller;
  private final Scenario scenario;
  private final PluginChoices choices;
  private final ModelAnswers models;
  private final Map<String, Designed> designs = new ConcurrentHashMap<>();
  private final ConventionalBaseline conventional;

  private record Designed(PayloadTables tables, PluginSettings settings) {}

  CaseResolver(
      String place,
      Caller caller,
      PluginChoices choices,
      ModelAnswers models,
      ConventionalBaseline conventional) {
    this.place = place;
    this.caller = caller;
    this.scenario = models.links().scenario();
    this.choices = choices;
    this.models = models;
    this.conventional = conventional;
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
        scoring(slot.orElseThrow(), objective.orElseThrow(), before),
        plan,
        asked,
        new FeasibilityRules(tables).limitFault(plan).orElse(null));
  }

  private Slot slot(@Nullable String name) {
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
    // A payload that can change nothing is the yardstick, and is shown even beyond the limits.
    Optional<String> fault =
        tables.freedom() == Freedom.NONE ? rules.payloadFault(plan) : rules.fault(plan);
    if (fault.isPresent()) {
      throw new InputException(given.place(), "infeasible plan: " + fault.get());
    }
    return plan;
  }

  /** Time slots must not be read as chunks. */
  private void checkSameResources(PlanningCase.GivenPlan given, PayloadTables tables) {
    for (InstalledPlugin other : choices.installed()) {
      if (other.kind() == PluginKind.PAYLOAD && other.id().equals(given.plan().payload())) {
        String theirs = tables(other).resources().name();
        if (!theirs.equals(tables.resources().name())) {
          throw new InputException(
              given.place() + ", payload",
              "the plan is for %s, which shares %ss, but %s shares %ss"
                  .formatted(other, theirs, tables.plugin(), tables.resources().name()));
        }
      }
    }
  }

  private ScoreFunction scoring(Slot slot, PluginSettings objective, @Nullable Plan before) {
    double betaMbps = objective.find(ObjectiveOptions.BETA).orElseGet(conventional::meanMbps);
    if (betaMbps == 0) {
      throw new InputException(
          place,
          "the conventional plan carries nothing, so SGM's beta has no default; check the link"
              + " budget, or give one with "
              + caller.setting("objective.betaMbps=VALUE"));
    }
    Demand demand =
        new Demand(
            slot.requestedMbps().stream().mapToDouble(Double::doubleValue).toArray(), betaMbps);
    Objective plugin = (Objective) objective.plugin().plugin();
    return new ScoreFunction(
        demand,
        objective.ask(() -> plugin.scorer(demand, objective)),
        objective.plugin(),
        objective.get(ObjectiveOptions.DC_COST),
        objective.get(ObjectiveOptions.CHANGE_COST),
        before);
  }
}
