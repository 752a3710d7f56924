package org.beamplan.traffic.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.beamplan.api.model.Traffic;
import org.beamplan.api.scenario.Position;
import org.beamplan.engine.Caller;
import org.beamplan.engine.InstalledPlugin;
import org.beamplan.engine.OptionSetting;
import org.beamplan.engine.PluginSettings;
import org.beamplan.files.UserFiles;

/** Asks a model as {@code init} does. */
final class Profiles {
  private Profiles() {}

  static Traffic.Profile of(
      Traffic traffic, List<Position> sites, long seed, Map<String, String> options) {
    return of(traffic, sites, seed, options, new UserFiles(Path.of("")));
  }

  static Traffic.Profile of(
      Traffic traffic,
      List<Position> sites,
      long seed,
      Map<String, String> options,
      UserFiles files) {
    Path here = Path.of("").toAbsolutePath();
    List<OptionSetting> settings =
        options.entrySet().stream()
            .map(
                option ->
                    OptionSetting.of(
                        "traffic." + option.getKey(),
                        option.getValue(),
                        OptionSetting.Source.COMMAND,
                        option.getKey(),
                        here))
            .toList();
    return traffic.profile(
        sites,
        new PluginSettings(InstalledPlugin.of(traffic), settings, files, Caller.PROGRAM),
        new Random(seed));
  }
}
