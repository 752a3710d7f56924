package org.beamplan.generator.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import org.beamplan.api.InputException;
import org.beamplan.api.Inputs;
import org.beamplan.api.Option;
import org.beamplan.api.Plugin;
import org.beamplan.api.Settings;
import org.beamplan.engine.InstalledPlugin;
import org.beamplan.engine.OptionSetting;
import org.beamplan.engine.PluginCatalog;
import org.beamplan.engine.PluginFault;
import org.beamplan.engine.PluginKind;
import org.beamplan.files.FileProblems;

/** The antenna, amplifier and ModCods of a new scenario: what the user set, and else what fits. */
final class ModelChoices {
  private static final List<PluginKind> KINDS =
      List.of(PluginKind.ANTENNA, PluginKind.AMPLIFIER, PluginKind.MODCOD, PluginKind.TRAFFIC);

  private final Map<PluginKind, InstalledPlugin> plugins = new EnumMap<>(PluginKind.class);
  private final List<OptionSetting> settings = new ArrayList<>();
  private final Path directory;

  ModelChoices(InitOptions blueprint, PluginCatalog catalog, Path directory) {
    this.directory = directory;
    FileProblems problems = new FileProblems();
    List<OptionSetting> given = new ArrayList<>();
    blueprint.sets.forEach(text -> problems.attempt(() -> given.add(parse(text))));
    if (blueprint.traffic != null) {
      given.add(
          OptionSetting.of(
              "traffic.type",
              blueprint.traffic,
              OptionSetting.Source.COMMAND,
              "--traffic",
              directory));
    }
    for (PluginKind kind : KINDS) {
      problems.attempt(
          () ->
              choose(
                  kind,
                  given.stream().filter(setting -> setting.kind() == kind).toList(),
                  catalog,
                  problems));
    }
    problems.throwIfAny();
  }

  private OptionSetting parse(String text) {
    String key = text.replaceFirst("(?s)=.*", "");
    String place = "--set " + key;
    if (!text.contains("=")) {
      throw new InputException(place, "expected KIND.OPTION=VALUE");
    }
    if (KINDS.stream().noneMatch(kind -> key.startsWith(kind.word() + "."))) {
      throw new InputException(
          place,
          "init sets options of the traffic, antenna, amplifier and modcod; put other values into the new scenario.json");
    }
    return OptionSetting.of(
        key, text.substring(key.length() + 1), OptionSetting.Source.COMMAND, place, directory);
  }

  private void choose(
      PluginKind kind, List<OptionSetting> given, PluginCatalog catalog, FileProblems problems) {
    InstalledPlugin plugin =
        given.stream()
            .filter(setting -> setting.option().equals(OptionSetting.TYPE))
            .reduce((earlier, later) -> later)
            .map(type -> catalog.get(kind, type.text(), type.place()))
            .orElseGet(
                () ->
                    catalog.get(
                        kind,
                        kind.defaultId().orElse(kind == PluginKind.ANTENNA ? "aperture" : "saleh"),
                        "init"));
    plugins.put(kind, plugin);
    settings.add(
        new OptionSetting(
            kind,
            null,
            OptionSetting.TYPE,
            plugin.id(),
            OptionSetting.Source.SCENARIO,
            "init",
            directory));
    for (OptionSetting setting : given) {
      if (setting.id() != null && !plugin.id().equals(setting.id())) {
        problems.add(
            setting.place(),
            "this command uses " + plugin + ", so the setting would have no effect");
      } else if (!setting.option().equals(OptionSetting.TYPE)) {
        // With the id in it, a misspelt option is an error rather than one for another plug-in.
        settings.add(
            new OptionSetting(
                kind,
                plugin.id(),
                setting.option(),
                setting.text(),
                setting.source(),
                setting.place(),
                directory));
      }
    }
  }

  InstalledPlugin plugin(PluginKind kind) {
    return Objects.requireNonNull(plugins.get(kind));
  }

  /** Gives an option a value, if the plug-in has it. What the user set wins. */
  void propose(PluginKind kind, String option, double value) {
    if (option(kind, option).isPresent()) {
      settings.add(
          new OptionSetting(
              kind,
              plugin(kind).id(),
              option,
              Double.toString(value),
              OptionSetting.Source.SCENARIO,
              "init",
              directory));
    }
  }

  private Optional<Option<?>> option(PluginKind kind, String name) {
    return plugin(kind).options().stream().filter(option -> option.name().equals(name)).findFirst();
  }

  /** Asks a plug-in, and blames it by name for anything it throws but an error in the input. */
  <P extends Plugin, T> T ask(
      PluginKind kind, Class<P> type, Inputs inputs, BiFunction<P, Settings, T> question) {
    Settings values = plugin(kind).settings(settings, inputs);
    try {
      return question.apply(type.cast(plugin(kind).plugin()), values);
    } catch (InputException | PluginFault e) {
      throw e;
    } catch (Throwable e) {
      throw new PluginFault(plugin(kind), e);
    }
  }

  /** The settings of the scenario; the traffic model has done its work by then. */
  List<OptionSetting> settings() {
    return settings.stream().filter(setting -> setting.kind() != PluginKind.TRAFFIC).toList();
  }

  /** The same as the sections of a scenario.json in the given folder. */
  Map<PluginKind, Map<String, Object>> sections(Path folder) {
    Map<PluginKind, Map<String, Object>> sections = new EnumMap<>(PluginKind.class);
    for (OptionSetting setting :
        settings().stream().sorted(Comparator.comparing(OptionSetting::source)).toList()) {
      Object value =
          option(setting.kind(), setting.option())
              .<Object>map(option -> option.parse(setting.text(), setting.place()))
              .orElse(setting.text());
      sections
          .computeIfAbsent(setting.kind(), unused -> new LinkedHashMap<>())
          .put(
              setting.option(),
              value instanceof Path path ? from(folder, directory.resolve(path)) : value);
    }
    return sections;
  }

  /** A file in the folder moves with it; any other is named in full. */
  private static String from(Path folder, Path file) {
    Path home = folder.toAbsolutePath().normalize();
    Path path = file.toAbsolutePath().normalize();
    return (path.startsWith(home) && !path.equals(home) ? home.relativize(path) : path).toString();
  }
}
