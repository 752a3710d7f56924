package org.beamplan.generator.internal;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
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
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.beamplan.api.InputException;
import org.beamplan.api.Inputs;
import org.beamplan.api.Option;
import org.beamplan.api.Plugin;
import org.beamplan.api.Settings;
import org.beamplan.engine.Caller;
import org.beamplan.engine.InstalledPlugin;
import org.beamplan.engine.OptionSetting;
import org.beamplan.engine.PluginCatalog;
import org.beamplan.engine.PluginKind;
import org.beamplan.engine.PluginSettings;
import org.beamplan.engine.Problems;

/**
 * The antenna, amplifier, ModCods and weather of a new scenario: what the user set, and else what
 * fits.
 */
final class ModelChoices {
  private static final List<PluginKind> KINDS =
      List.of(
          PluginKind.ANTENNA,
          PluginKind.AMPLIFIER,
          PluginKind.MODCOD,
          PluginKind.WEATHER,
          PluginKind.TRAFFIC);

  private final Map<PluginKind, InstalledPlugin> plugins = new EnumMap<>(PluginKind.class);
  private final List<OptionSetting> settings = new ArrayList<>();
  private final List<OptionSetting> given = new ArrayList<>();
  private final Path directory;

  ModelChoices(InitOptions options, PluginCatalog catalog, Path directory) {
    this.directory = directory;
    Problems problems = new Problems();
    options.sets.forEach(text -> problems.attempt(() -> given.add(parse(text))));
    String traffic = options.traffic;
    if (traffic != null) {
      given.add(
          OptionSetting.of(
              "traffic.type", traffic, OptionSetting.Source.COMMAND, "--traffic", directory));
    }
    if (options.climate != null
        || options.availabilityPercent != null
        || firstSet(PluginKind.WEATHER).isPresent()) {
      given.add(
          0,
          OptionSetting.of(
              "weather.type", "rain", OptionSetting.Source.COMMAND, "init", directory));
    }
    if (!options.patterns.isEmpty()) {
      given.add(
          0,
          OptionSetting.of(
              "antenna.type", "grasp", OptionSetting.Source.COMMAND, "--pattern", directory));
    }
    for (PluginKind kind : KINDS) {
      problems.attempt(() -> choose(kind, catalog, problems));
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
          "init sets options of the traffic, weather, antenna, amplifier and modcod; put other values into the new scenario.json");
    }
    return OptionSetting.of(
        key, text.substring(key.length() + 1), OptionSetting.Source.COMMAND, place, directory);
  }

  private void choose(PluginKind kind, PluginCatalog catalog, Problems problems) {
    InstalledPlugin plugin =
        setByUser(kind)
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
    for (OptionSetting setting : setByUser(kind).toList()) {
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

  /**
   * Gives an option a value, if the plug-in has it. It replaces an earlier proposal, but not what
   * the user set.
   */
  void propose(PluginKind kind, String option, double value) {
    propose(kind, option, Double.toString(value));
  }

  void propose(PluginKind kind, String option, String value) {
    if (option(kind, option).isPresent()) {
      settings.add(
          new OptionSetting(
              kind,
              plugin(kind).id(),
              option,
              value,
              OptionSetting.Source.SCENARIO,
              "init",
              directory));
    }
  }

  /** Does some work under a proposal that the scenario will not keep. */
  <T> T supposing(PluginKind kind, String option, String value, Supplier<T> work) {
    int before = settings.size();
    if (option(kind, option).isPresent()) {
      settings.add(
          new OptionSetting(
              kind,
              plugin(kind).id(),
              option,
              value,
              OptionSetting.Source.COMMAND,
              "init",
              directory));
    }
    T result = work.get();
    settings.subList(before, settings.size()).clear();
    return result;
  }

  /** The place of the first option of this kind that the user set. */
  Optional<String> firstSet(PluginKind kind) {
    return setByUser(kind).map(OptionSetting::place).findFirst();
  }

  /** Whether the plug-in has the option, and the user left it to {@code init}. */
  boolean isOpen(PluginKind kind, String option) {
    return option(kind, option).isPresent()
        && setByUser(kind).noneMatch(setting -> setting.option().equals(option));
  }

  private Stream<OptionSetting> setByUser(PluginKind kind) {
    return given.stream().filter(setting -> setting.kind() == kind);
  }

  private Optional<Option<?>> option(PluginKind kind, String name) {
    return plugin(kind).options().stream().filter(option -> option.name().equals(name)).findFirst();
  }

  /** Asks a plug-in, and blames it by name for anything it throws but an error in the input. */
  <P extends Plugin, T> T ask(
      PluginKind kind, Class<P> type, Inputs inputs, BiFunction<P, Settings, T> question) {
    PluginSettings values = new PluginSettings(plugin(kind), settings, inputs, Caller.PROGRAM);
    return values.ask(() -> question.apply(type.cast(plugin(kind).plugin()), values));
  }

  /** The settings of the scenario; the traffic model has done its work by then. */
  List<OptionSetting> settings() {
    return settings.stream().filter(setting -> setting.kind() != PluginKind.TRAFFIC).toList();
  }

  /** The files that the scenario's models read. */
  List<Path> files() {
    return settings().stream()
        .map(this::value)
        .filter(Path.class::isInstance)
        .map(Path.class::cast)
        .distinct()
        .toList();
  }

  private Object value(OptionSetting setting) {
    return option(setting.kind(), setting.option())
        .<Object>map(option -> option.parse(setting.text(), setting.place()))
        .orElse(setting.text());
  }

  /** The settings as the sections of a scenario.json in the given folder, with its objective. */
  Map<PluginKind, Map<String, Object>> sections(Path folder) {
    Map<PluginKind, Map<String, Object>> sections = new EnumMap<>(PluginKind.class);
    for (OptionSetting setting :
        settings().stream().sorted(Comparator.comparing(OptionSetting::source)).toList()) {
      Object value = value(setting);
      sections
          .computeIfAbsent(setting.kind(), unused -> new LinkedHashMap<>())
          .put(setting.option(), value instanceof Path path ? asSeenFrom(folder, path) : value);
    }
    if (firstSet(PluginKind.WEATHER).isEmpty()) {
      sections.remove(PluginKind.WEATHER);
    }
    sections.put(PluginKind.OBJECTIVE, Map.of(OptionSetting.TYPE, "carried"));
    return sections;
  }

  /**
   * The user's path, for a scenario in the folder. A relative path stays relative, so that the
   * scenario can be moved together with the file. So does any path into the folder.
   */
  private String asSeenFrom(Path folder, Path given) {
    Path home = withoutLinks(folder);
    Path file = withoutLinks(directory.resolve(given));
    if (!Objects.equals(home.getRoot(), file.getRoot())
        || (given.isAbsolute() && !file.startsWith(home))) {
      return directory.resolve(given).toString();
    }
    return file.equals(home)
        ? "."
        : home.relativize(file).toString().replace(File.separatorChar, '/');
  }

  /** The system follows a link before it applies "..", so relative paths need the real folders. */
  private static Path withoutLinks(Path path) {
    Path absolute = path.toAbsolutePath();
    for (Path folder = absolute; folder != null; folder = folder.getParent()) {
      if (Files.isDirectory(folder)) {
        Path real = realPath(folder);
        int names = absolute.getNameCount();
        return folder.getNameCount() == names
            ? real
            : real.resolve(absolute.subpath(folder.getNameCount(), names)).normalize();
      }
    }
    return absolute.normalize();
  }

  private static Path realPath(Path folder) {
    try {
      return folder.toRealPath();
    } catch (IOException e) {
      throw new UncheckedIOException(folder + ": cannot be read", e);
    }
  }
}
