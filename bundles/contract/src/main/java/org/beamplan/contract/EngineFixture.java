package org.beamplan.contract;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.beamplan.api.Plugin;
import org.beamplan.api.Settings;
import org.beamplan.api.scenario.Scenario;
import org.beamplan.api.scenario.Slot;
import org.beamplan.api.search.Budget;
import org.beamplan.engine.Caller;
import org.beamplan.engine.FloorRules;
import org.beamplan.engine.InstalledPlugin;
import org.beamplan.engine.ObjectiveOptions;
import org.beamplan.engine.OptionSetting;
import org.beamplan.engine.PlanningCase;
import org.beamplan.engine.PluginCatalog;
import org.beamplan.engine.PluginKind;
import org.beamplan.engine.ScenarioDetails;
import org.beamplan.engine.ScenarioInput;
import org.beamplan.engine.SearchMonitor;
import org.beamplan.engine.SearchRun;
import org.beamplan.engine.Simulator;
import org.beamplan.run.Result;
import org.beamplan.run.SavedPlan;
import org.beamplan.run.WiringRules;
import org.jspecify.annotations.Nullable;

/**
 * The engine on a plain class path, with one plug-in of each kind.
 *
 * @param slot null for the busiest
 * @param plan null for the payload's own start
 */
record EngineFixture(
    Scenario scenario,
    ScenarioDetails details,
    PlainInputs inputs,
    Map<PluginKind, Part> parts,
    @Nullable String slot,
    @Nullable SavedPlan plan) {
  private static final String PLACE = "the contract test";
  private static final long SEED = 1;

  /** A plug-in with the values of its options. */
  record Part(Plugin plugin, Map<String, String> options) {}

  /** The scenario with the sample plug-ins. */
  static EngineFixture of(Scenario scenario) {
    return of(scenario, ScenarioDetails.of(scenario, FloorRules.NONE), Map.of());
  }

  static EngineFixture of(
      Scenario scenario, ScenarioDetails details, Map<String, List<String>> beamColumns) {
    EngineFixture fixture =
        new EngineFixture(
            scenario, details, new PlainInputs(scenario, beamColumns), Map.of(), null, null);
    for (Plugin sample : SamplePlugins.all()) {
      fixture = fixture.with(sample);
    }
    return fixture;
  }

  EngineFixture with(Plugin plugin) {
    return with(plugin, Map.of());
  }

  EngineFixture with(Plugin plugin, Map<String, String> options) {
    Map<PluginKind, Part> changed = new EnumMap<>(PluginKind.class);
    changed.putAll(parts);
    changed.put(InstalledPlugin.of(plugin).kind(), new Part(plugin, options));
    return new EngineFixture(scenario, details, inputs, changed, slot, plan);
  }

  EngineFixture in(Slot other) {
    return new EngineFixture(scenario, details, inputs, parts, other.name(), plan);
  }

  EngineFixture from(SavedPlan other) {
    return new EngineFixture(scenario, details, inputs, parts, slot, other);
  }

  Settings settings(Plugin plugin) {
    return InstalledPlugin.of(plugin).settings(settings(), inputs);
  }

  Result evaluate() {
    return open().evaluate(target());
  }

  Result optimize(Budget budget, int threads) {
    return optimize(budget, threads, SearchMonitor.NONE);
  }

  Result optimize(Budget budget, int threads, SearchMonitor monitor) {
    return open().optimize(new SearchRun(target(), null, budget, SEED, threads, false), monitor);
  }

  /** Designs a wiring for all slots. */
  void design(Budget budget, WiringRules rules) {
    List<String> slots = scenario.slots().stream().map(Slot::name).toList();
    open()
        .design(
            new SearchRun(target(), null, budget, SEED, 1, false),
            slots,
            null,
            rules,
            SearchMonitor.NONE);
  }

  private PlanningCase target() {
    return new PlanningCase(
        slot, null, null, plan == null ? null : new PlanningCase.GivenPlan(plan, PLACE));
  }

  private Simulator open() {
    return Simulator.open(
        new ScenarioInput(scenario, details, PLACE, settings(), inputs, Caller.PROGRAM),
        PluginCatalog.of(parts.values().stream().map(Part::plugin).toList()));
  }

  private List<OptionSetting> settings() {
    List<OptionSetting> settings = new ArrayList<>();
    // The default β fails if the conventional plan carries nothing, and a test should report that.
    settings.add(setting(PluginKind.OBJECTIVE, ObjectiveOptions.BETA.name(), "100"));
    parts.forEach(
        (kind, part) -> {
          if (kind.isChosen()) {
            settings.add(setting(kind, OptionSetting.TYPE, part.plugin().id()));
          }
          part.options().forEach((name, text) -> settings.add(setting(kind, name, text)));
        });
    return settings;
  }

  private static OptionSetting setting(PluginKind kind, String option, String text) {
    return new OptionSetting(
        kind,
        null,
        option,
        text,
        OptionSetting.Source.SCENARIO,
        PLACE + ", " + kind.word() + "." + option,
        Path.of("").toAbsolutePath());
  }
}
