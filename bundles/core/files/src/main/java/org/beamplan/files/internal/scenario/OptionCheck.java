package org.beamplan.files.internal.scenario;

import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.beamplan.api.InputException;
import org.beamplan.api.Inputs;
import org.beamplan.api.Option;
import org.beamplan.api.Plugin;
import org.beamplan.api.Problem;
import org.beamplan.api.Settings;
import org.beamplan.api.model.Amplifier;
import org.beamplan.api.model.Antenna;
import org.beamplan.api.model.ModCodSet;
import org.beamplan.api.model.Propagation;
import org.beamplan.api.model.Weather;
import org.beamplan.api.scenario.Scenario;
import org.beamplan.engine.Caller;
import org.beamplan.engine.InstalledPlugin;
import org.beamplan.engine.OptionSetting;
import org.beamplan.engine.PluginCatalog;
import org.beamplan.engine.PluginKind;
import org.beamplan.engine.PluginSettings;
import org.beamplan.engine.Problems;
import org.beamplan.engine.UnknownNames;

/** The checks of plug-ins that can be made although the scenario has problems. */
public final class OptionCheck {
  private OptionCheck() {}

  /**
   * Notes the problems in the rows of the models' CSV files. Their other errors may come from the
   * stand-in's made-up values, so those are reported only once the scenario is sound.
   */
  public static void checkTables(
      Scenario standIn,
      List<OptionSetting> settings,
      PluginCatalog catalog,
      Inputs inputs,
      Problems problems) {
    for (OptionSetting type : types(settings)) {
      try {
        InstalledPlugin plugin = catalog.get(type.kind(), type.text(), type.place());
        ask(plugin.plugin(), standIn, new PluginSettings(plugin, settings, inputs, Caller.PROGRAM));
      } catch (RuntimeException e) {
        List<Problem> found = e instanceof InputException input ? input.problems() : List.of();
        found.stream()
            .filter(problem -> problem.place().contains(", row "))
            .forEach(problem -> problems.add(problem.place(), problem.cause()));
      }
    }
  }

  private static void ask(Plugin plugin, Scenario scenario, Settings settings) {
    if (plugin instanceof Antenna antenna) {
      antenna.gains(scenario, settings);
    } else if (plugin instanceof Amplifier amplifier) {
      amplifier.tube(settings);
    } else if (plugin instanceof ModCodSet set) {
      set.modCods(settings);
    } else if (plugin instanceof Propagation propagation) {
      propagation.fades(scenario, settings);
    } else if (plugin instanceof Weather weather) {
      weather.sky(scenario, settings);
    }
  }

  /** The last choice for each kind. */
  private static Collection<OptionSetting> types(List<OptionSetting> settings) {
    Map<PluginKind, OptionSetting> types = new EnumMap<>(PluginKind.class);
    settings.stream()
        .filter(setting -> setting.option().equals(OptionSetting.TYPE))
        .forEach(type -> types.put(type.kind(), type));
    return types.values();
  }

  /** Notes unknown ids, and options that are unknown, missing or wrong. */
  public static void check(
      List<OptionSetting> settings, PluginCatalog catalog, Inputs inputs, Problems problems) {
    for (OptionSetting setting : settings) {
      if (setting.id() == null && !setting.option().equals(OptionSetting.TYPE)) {
        List<String> known =
            catalog.plugins().stream()
                .filter(plugin -> plugin.kind() == setting.kind())
                .flatMap(plugin -> plugin.allOptions().stream())
                .map(Option::name)
                .distinct()
                .toList();
        if (!known.contains(setting.option())) {
          problems.add(setting.place(), UnknownNames.unknown("option", setting.option(), known));
        }
      }
    }
    for (OptionSetting type : types(settings)) {
      problems.attempt(
          () ->
              new PluginSettings(
                  catalog.get(type.kind(), type.text(), type.place()),
                  settings,
                  inputs,
                  Caller.PROGRAM));
    }
  }
}
