package org.beamplan.engine;

import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.beamplan.api.InputException;
import org.beamplan.api.Inputs;
import org.beamplan.api.Option;
import org.beamplan.api.Plugin;
import org.beamplan.api.Settings;
import org.beamplan.engine.internal.settings.PluginSettings;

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
    PluginKind kind =
        Arrays.stream(PluginKind.values())
            .filter(each -> each.service().isInstance(plugin))
            .findFirst()
            .orElseThrow();
    return new InstalledPlugin(
        kind,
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

  /**
   * The values of its options.
   *
   * @param given from the scenario and the command; those for other plug-ins are passed over
   * @throws InputException for every value that is wrong, missing or meant for an unknown option
   */
  public Settings settings(List<OptionSetting> given, Inputs inputs) {
    return settings(given, inputs, Caller.PROGRAM);
  }

  /** The same, with errors that name settings in the way that this caller gives them. */
  public Settings settings(List<OptionSetting> given, Inputs inputs, Caller caller) {
    return new PluginSettings(this, given, inputs, caller);
  }

  @Override
  public String toString() {
    return kind.word() + " '" + id + "'";
  }
}
