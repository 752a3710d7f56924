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
import org.beamplan.engine.Case;
import org.beamplan.engine.Installed;
import org.beamplan.engine.Kind;
import org.beamplan.engine.Names;
import org.beamplan.engine.ObjectiveOptions;
import org.beamplan.engine.PluginException;
import org.beamplan.engine.Problems;
import org.beamplan.engine.internal.link.Models;
import org.beamplan.engine.internal.link.Platform;
import org.beamplan.engine.internal.plain.Goal;
import org.beamplan.engine.internal.plan.Repair;
import org.beamplan.engine.internal.plan.Rules;
import org.beamplan.engine.internal.plan.SavedPlans;
import org.beamplan.engine.internal.settings.Choices;
import org.beamplan.engine.internal.settings.PluginSettings;
import org.jspecify.annotations.Nullable;

/** Turns cases into setups. It asks each payload once, and may be used from several threads. */
final class Setups {
  private final String place;
  private final Scenario scenario;
  private final Choices choices;
  private final Models models;
  private final Map<String, Designed> designs = new ConcurrentHashMap<>();
  private final Conventional conventional;

  private record Designed(Platform platform, PluginSettings settings) {}

  Setups(String place, Choices choices, Models models, Conventional conventional) {
    this.place = place;
    this.scenario = models.links().scenario();
    this.choices = choices;
    this.models = models;
    this.conventional = conventional;
  }

  /** The payload that the case names, or its plan does, or the default one. */
  Installed payload(Case target) {
    Case.GivenPlan given = target.plan();
    return target.payload() == null && given != null
        ? choices.named(Kind.PAYLOAD, given.plan().payload(), given.place() + ", payload")
        : choices.plugin(Kind.PAYLOAD, target.payload());
  }

  Setup of(Case target) {
    Problems problems = new Problems();
    Optional<Slot> slot = problems.result(() -> slot(target.slot()));
    Optional<Designed> designed = problems.result(() -> design(payload(target)));
    Optional<PluginSettings> objective =
        problems.result(() -> choices.settings(choices.plugin(Kind.OBJECTIVE, target.objective())));
    problems.throwIfAny();
    Platform platform = designed.orElseThrow().platform();
    Case.GivenPlan given = target.plan();
    Plan before = given == null ? null : load(given, platform);
    Plan plan = before == null ? platform.start() : before;
    List<PluginSettings> asked = new ArrayList<>(models.asked());
    asked.add(designed.orElseThrow().settings());
    asked.add(objective.orElseThrow());
    return new Setup(
        slot.orElseThrow(),
        platform,
        goal(slot.orElseThrow(), objective.orElseThrow(), before),
        plan,
        asked,
        new Rules(platform).limitFault(plan).orElse(null));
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
      throw new InputException("--slot", Names.unknown("slot", name, names));
    }
    return alike.get(0);
  }

  /** People change a header's case, and spreadsheets save 07:00 as 7:00 or 07:00:00. */
  private static String loose(String slot) {
    return slot.toLowerCase(Locale.ROOT).replaceFirst("^0?(\\d{1,2}:\\d\\d)(:00)?$", "$1");
  }

  Platform platform(Installed payload) {
    return design(payload).platform();
  }

  private Designed design(Installed payload) {
    return designs.computeIfAbsent(
        payload.id(),
        id -> {
          PluginSettings settings = choices.settings(payload);
          PayloadDesign design =
              settings.ask(
                  () -> ((Payload) payload.plugin()).design(scenario, models.tube(), settings));
          Platform platform = settings.ask(() -> new Platform(models, design, payload));
          Optional<String> fault = new Rules(platform).payloadFault(platform.start());
          if (fault.isPresent()) {
            throw new PluginException(payload, "gave an infeasible start: " + fault.get());
          }
          new Repair(platform, limitsPlace()).checkPossible();
          return new Designed(platform, settings);
        });
  }

  /** Where errors about the limits point. */
  String limitsPlace() {
    return place + ", limits";
  }

  private Plan load(Case.GivenPlan given, Platform platform) {
    checkSameResources(given, platform);
    Plan plan = new SavedPlans(platform).load(given.plan(), given.place());
    Rules rules = new Rules(platform);
    // A payload that can change nothing is the yardstick, and is shown even beyond the limits.
    Optional<String> fault =
        platform.freedom() == Freedom.NONE ? rules.payloadFault(plan) : rules.fault(plan);
    if (fault.isPresent()) {
      throw new InputException(given.place(), "infeasible plan: " + fault.get());
    }
    return plan;
  }

  /** Time slots must not be read as chunks. */
  private void checkSameResources(Case.GivenPlan given, Platform platform) {
    for (Installed other : choices.installed()) {
      if (other.kind() == Kind.PAYLOAD && other.id().equals(given.plan().payload())) {
        String theirs = platform(other).resources().name();
        if (!theirs.equals(platform.resources().name())) {
          throw new InputException(
              given.place() + ", payload",
              "the plan is for %s, which shares %ss, but %s shares %ss"
                  .formatted(other, theirs, platform.plugin(), platform.resources().name()));
        }
      }
    }
  }

  private Goal goal(Slot slot, PluginSettings objective, @Nullable Plan before) {
    double betaMbps = objective.find(ObjectiveOptions.BETA).orElseGet(conventional::meanMbps);
    if (betaMbps == 0) {
      throw new InputException(
          place,
          "the conventional plan carries nothing, so SGM's beta has no default; check the link"
              + " budget, or give one with --set objective.betaMbps=VALUE");
    }
    Demand demand =
        new Demand(
            slot.requestedMbps().stream().mapToDouble(Double::doubleValue).toArray(), betaMbps);
    Objective plugin = (Objective) objective.plugin().plugin();
    return new Goal(
        demand,
        objective.ask(() -> plugin.scorer(demand, objective)),
        objective.plugin(),
        objective.get(ObjectiveOptions.DC_COST),
        objective.get(ObjectiveOptions.CHANGE_COST),
        before);
  }
}
