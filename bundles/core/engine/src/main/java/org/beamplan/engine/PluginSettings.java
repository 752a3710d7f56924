package org.beamplan.engine;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.beamplan.api.InputException;
import org.beamplan.api.Inputs;
import org.beamplan.api.Option;
import org.beamplan.api.Settings;
import org.beamplan.run.Provenance;

/** The values of one plug-in's options, all read and checked at once. */
public final class PluginSettings implements Settings {
  private static final Comparator<OptionSetting> PRECEDENCE =
      Comparator.comparing(OptionSetting::source).thenComparing(setting -> setting.id() != null);

  private final InstalledPlugin plugin;
  private final Inputs inputs;
  private final Caller caller;
  private final Map<String, Option<?>> declared = new LinkedHashMap<>();
  private final Map<String, OptionSetting> winners = new HashMap<>();
  private final Map<String, Object> values = new HashMap<>();

  /**
   * Reads the plug-in's options.
   *
   * @param given from the scenario and the command; those for other plug-ins are passed over
   * @throws InputException for every value that is wrong, missing or meant for an unknown option
   */
  public PluginSettings(
      InstalledPlugin plugin, List<OptionSetting> given, Inputs inputs, Caller caller) {
    this.caller = caller;
    this.plugin = plugin;
    this.inputs = inputs;
    plugin.allOptions().forEach(option -> declared.putIfAbsent(option.name(), option));
    Problems problems = new Problems();
    List<OptionSetting> mine =
        Stream.concat(plugin.configuration().stream(), given.stream())
            .filter(setting -> concerns(setting, plugin))
            .sorted(PRECEDENCE)
            .toList();
    for (OptionSetting setting : mine) {
      if (declared.containsKey(setting.option())) {
        winners.put(setting.option(), setting);
      } else if (setting.id() != null) {
        problems.attempt(() -> plugin.option(setting.option(), setting.place()));
      }
    }
    declared.values().forEach(option -> problems.attempt(() -> read(option, mine)));
    problems.throwIfAny();
  }

  /** Whether the setting is an option's value that may be meant for the plug-in. */
  public static boolean concerns(OptionSetting setting, InstalledPlugin plugin) {
    return setting.kind() == plugin.kind()
        && !setting.option().equals(OptionSetting.TYPE)
        && (setting.id() == null || plugin.id().equals(setting.id()));
  }

  private void read(Option<?> option, List<OptionSetting> mine) {
    OptionSetting setting = winners.get(option.name());
    if (setting != null) {
      Object value = option.parse(setting.text(), setting.place());
      values.put(
          option.name(), value instanceof Path path ? setting.directory().resolve(path) : value);
    } else if (option.required()) {
      String place =
          mine.stream()
              .findFirst()
              .map(first -> first.place().replaceFirst("\\.[^.]*$", ""))
              .orElse(plugin.kind().word());
      throw new InputException(
          place,
          Wording.format(
              "%s needs the option %s (%s); %s",
              plugin, option.name(), option.help(), howToSet(option)));
    } else {
      option.defaultValue().ifPresent(value -> values.put(option.name(), value));
    }
  }

  @Override
  public <T> T get(Option<T> option) {
    // A command's options are its flags, and no scenario can set them.
    return find(option)
        .orElseThrow(
            () ->
                plugin.kind() == PluginKind.COMMAND
                    ? new InputException(caller.field(option.name()), "is needed here")
                    : error(option, "is needed here; " + howToSet(option)));
  }

  private String howToSet(Option<?> option) {
    return "set it in the scenario or with "
        + caller.setting(plugin.kind().word() + "." + option.name() + "=VALUE");
  }

  @Override
  public <T> Optional<T> find(Option<T> option) {
    if (!declared.containsKey(option.name())) {
      throw new IllegalArgumentException(
          "option " + option.name() + " is read, but options() does not list it");
    }
    return Optional.ofNullable(values.get(option.name())).map(option.type()::cast);
  }

  @Override
  public InputException error(Option<?> option, String cause) {
    OptionSetting setting = winners.get(option.name());
    return new InputException(
        setting == null ? plugin + ", option " + option.name() : setting.place(), cause);
  }

  @Override
  public Inputs inputs() {
    return inputs;
  }

  /** The plug-in. */
  public InstalledPlugin plugin() {
    return plugin;
  }

  /** The plug-in and its values, for a result. Paths stay as they were written. */
  public Provenance.PluginUse use() {
    Map<String, String> texts = new TreeMap<>();
    values.forEach(
        (name, value) -> {
          OptionSetting setting = winners.get(name);
          texts.put(
              name, value instanceof Path && setting != null ? setting.text() : value.toString());
        });
    return plugin.use(texts);
  }

  /** Calls the plug-in, and blames it by name for anything it throws but an error in the input. */
  public <T> T ask(Supplier<T> call) {

    return PluginFault.ask(plugin, call::get);
  }
}
