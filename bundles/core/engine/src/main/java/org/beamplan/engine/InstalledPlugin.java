package org.beamplan.engine;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.beamplan.api.InputException;
import org.beamplan.api.Option;
import org.beamplan.api.Plugin;
import org.beamplan.run.Provenance;

/**
 * A plug-in as it was at the start of a command.
 *
 * @param options its own, read once, without its kind's common ones
 * @param configuration what Configuration Admin holds for it
 * @param present turns false once the service has gone
 */
public record InstalledPlugin(
    PluginKind kind,
    String id,
    String description,
    Plugin plugin,
    List<Option<?>> options,
    Origin origin,
    List<OptionSetting> configuration,
    BooleanSupplier present) {
  /** The jar that holds a plug-in. */
  public record Origin(String bundle, String version, Supplier<String> sha256) {}

  /** A plug-in from the class path, outside any framework. Its answers are not checked. */
  public static InstalledPlugin of(Plugin plugin) {
    return of(PluginKind.of(plugin), plugin.id(), plugin.description(), plugin, plugin.options());
  }

  static InstalledPlugin of(
      PluginKind kind, String id, String description, Plugin plugin, List<Option<?>> options) {
    Origin origin = new Origin(plugin.getClass().getName(), "0.0.0", () -> "");
    return new InstalledPlugin(
        kind, id, description, plugin, options, origin, List.of(), () -> true);
  }

  /** The same plug-in as the service of a bundle. */
  public InstalledPlugin from(Origin bundle, BooleanSupplier registered) {
    return new InstalledPlugin(
        kind, id, description, plugin, options, bundle, configuration, registered);
  }

  /** The same plug-in with another configuration. */
  public InstalledPlugin with(List<OptionSetting> configured) {
    return new InstalledPlugin(kind, id, description, plugin, options, origin, configured, present);
  }

  /** The option with this name, or an {@link InputException} with a suggestion. */
  public Option<?> option(String name, String place) {
    List<String> names = allOptions().stream().map(Option::name).toList();
    if (!names.contains(name)) {
      throw new InputException(
          place, UnknownNames.unknown("option", name, names) + " (options of " + this + ")");
    }
    return allOptions().get(names.indexOf(name));
  }

  /** Its own options and its kind's common ones. */
  public List<Option<?>> allOptions() {
    return Stream.concat(options.stream(), kind.commonOptions().stream()).toList();
  }

  /** The configured value of an option, as the user wrote it. */
  public Optional<String> configured(Option<?> option) {
    return configuration.stream()
        .filter(setting -> setting.option().equals(option.name()))
        .reduce((weaker, stronger) -> stronger)
        .map(OptionSetting::text);
  }

  /**
   * What an option takes and holds, such as "a number above 0, in m; default 3.2; configured 2".
   */
  public String facts(Option<?> option) {
    String unit = option.unit().isEmpty() ? "" : ", in " + option.unit();
    String preset =
        option
            .defaultValue()
            .map(
                value -> value instanceof Double number ? UserText.plain(number) : value.toString())
            .map(text -> "default " + (text.isEmpty() ? "''" : text))
            .orElse(option.required() ? "required" : "optional");
    return option.accepts()
        + unit
        + "; "
        + preset
        + configured(option).map(text -> "; configured " + text).orElse("");
  }

  /** How a result records that it was used with these values of its options. */
  public Provenance.PluginUse use(Map<String, String> values) {
    return new Provenance.PluginUse(
        kind.word(), id, origin.bundle(), origin.version(), origin.sha256().get(), values);
  }

  @Override
  public String toString() {
    return kind.word() + " '" + id + "'";
  }
}
