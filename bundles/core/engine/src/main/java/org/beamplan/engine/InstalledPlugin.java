package org.beamplan.engine;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.beamplan.api.Option;
import org.beamplan.api.Plugin;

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
    Plugin plugin,
    List<Option<?>> options,
    Origin origin,
    List<OptionSetting> configuration,
    BooleanSupplier present) {
  /** The jar that holds a plug-in. */
  public record Origin(String bundle, String version, Supplier<String> sha256) {}

  /** A plug-in from the class path, outside any framework. */
  public static InstalledPlugin of(Plugin plugin) {

    return new InstalledPlugin(
        PluginKind.of(plugin),
        plugin.id(),
        plugin,
        plugin.options(),
        new Origin(plugin.getClass().getName(), "0.0.0", () -> ""),
        List.of(),
        () -> true);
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

  @Override
  public String toString() {
    return kind.word() + " '" + id + "'";
  }
}
