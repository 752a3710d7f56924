package org.beamplan.contract;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.beamplan.api.Plugin;
import org.beamplan.api.Settings;
import org.beamplan.api.scenario.Scenario;
import org.beamplan.api.scenario.Slot;
import org.beamplan.api.search.Budget;
import org.beamplan.engine.Caller;
import org.beamplan.engine.InstalledPlugin;
import org.beamplan.engine.ObjectiveOptions;
import org.beamplan.engine.OptionSetting;
import org.beamplan.engine.PluginCatalog;
import org.beamplan.engine.PluginKind;
import org.beamplan.engine.PluginSettings;
import org.beamplan.engine.ScenarioInput;
import org.beamplan.engine.Simulator;
import org.beamplan.run.Design;
import org.beamplan.run.Request;
import org.beamplan.run.Result;
import org.beamplan.run.SavedPlan;
import org.beamplan.run.WiringRules;

/**
 * The engine on a plain class path, with one plug-in of each kind.
 *
 * @param request the slot and the plan of its runs
 */
record EngineFixture(PlainInputs inputs, Map<PluginKind, Part> parts, Request request) {
  private static final String PLACE = "the contract test";

  /** A plug-in with the values of its options. */
  record Part(Plugin plugin, Map<String, String> options) {}

  /** The scenario with the sample plug-ins. */
  static EngineFixture of(Scenario scenario) {
    return of(scenario, Map.of());
  }

  static EngineFixture of(Scenario scenario, Map<String, List<String>> beamColumns) {
    EngineFixture fixture =
        new EngineFixture(new PlainInputs(scenario, beamColumns), Map.of(), Request.defaults());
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
    changed.put(PluginKind.of(plugin), new Part(plugin, options));
    return new EngineFixture(inputs, changed, request);
  }

  EngineFixture in(Slot other) {
    return new EngineFixture(inputs, parts, request.slot(other.name()));
  }

  EngineFixture from(SavedPlan other) {
    return new EngineFixture(inputs, parts, request.plan(other));
  }

  Settings settings(Plugin plugin) {
    return new PluginSettings(InstalledPlugin.of(plugin), settings(), inputs, Caller.PROGRAM);
  }

  Result evaluate() {
    return open().evaluate(request);
  }

  Result optimize(Budget budget, int threads) {
    return open().optimize(request.budget(budget).threads(threads));
  }

  EngineFixture cancelledWhen(BooleanSupplier condition) {
    return new EngineFixture(inputs, parts, request.cancelWhen(condition));
  }

  /** Designs for all slots. */
  Design design(Budget budget, WiringRules rules) {
    return open().design(request.budget(budget).threads(1), rules);
  }

  private Simulator open() {
    return new Simulator(
        new ScenarioInput(inputs.scenario(), PLACE, settings(), inputs, Caller.PROGRAM),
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
