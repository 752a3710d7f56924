package org.beamplan.commands.internal.plugins;

import com.google.gson.annotations.SerializedName;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.beamplan.api.Option;
import org.beamplan.api.kpi.Kpi;
import org.beamplan.engine.InstalledPlugin;
import org.beamplan.engine.PluginKind;
import org.beamplan.loader.FileStatus;
import org.beamplan.loader.Inventory;
import org.beamplan.run.Command;
import org.jspecify.annotations.Nullable;

/** What {@code plugins} shows. The components are the keys of its JSON. */
record PluginListing(List<Service> plugins, List<String> folders, List<FileStatus> files) {
  /**
   * A plug-in.
   *
   * @param source "built in", or its file or bundle
   * @param parameters for a command only
   * @param kpi for a KPI only
   */
  record Service(
      String kind,
      String id,
      String description,
      boolean isDefault,
      String source,
      String bundle,
      String version,
      List<Declared> options,
      @Nullable List<String> parameters,
      @Nullable Figure kpi) {}

  /** How a KPI is shown. */
  record Figure(String label, String unit, String better, int decimals) {}

  /**
   * An option.
   *
   * @param common whether every plug-in of the kind has it
   * @param configured the value from a file or Configuration Admin, which replaces the default
   */
  record Declared(
      String name,
      String type,
      String accepts,
      String unit,
      boolean required,
      @SerializedName("default") @Nullable Object byDefault,
      @Nullable String configured,
      boolean common,
      String help) {}

  static PluginListing of(Inventory inventory) {
    return new PluginListing(
        inventory.plugins().stream().map(PluginListing::service).toList(),
        inventory.folders().stream().map(Path::toString).toList(),
        inventory.files());
  }

  private static Service service(Inventory.Entry entry) {
    InstalledPlugin plugin = entry.plugin();
    return new Service(
        plugin.kind().word(),
        plugin.id(),
        plugin.description(),
        plugin.kind().defaultId().equals(Optional.of(plugin.id())),
        entry.source(),
        plugin.origin().bundle(),
        plugin.origin().version(),
        plugin.allOptions().stream().map(option -> declared(plugin, option)).toList(),
        plugin.kind() == PluginKind.COMMAND ? ((Command) plugin.plugin()).parameters() : null,
        plugin.kind() == PluginKind.KPI ? figure((Kpi) plugin.plugin()) : null);
  }

  private static Figure figure(Kpi kpi) {
    String better =
        switch (kpi.direction()) {
          case HIGHER_IS_BETTER -> "higher";
          case LOWER_IS_BETTER -> "lower";
          case NEUTRAL -> "neither";
        };
    return new Figure(kpi.label(), kpi.unit(), better, kpi.decimals());
  }

  private static Declared declared(InstalledPlugin plugin, Option<?> option) {
    return new Declared(
        option.name(),
        switch (option.type().getSimpleName()) {
          case "Double" -> "number";
          case "Integer" -> "integer";
          case "Boolean" -> "flag";
          case "Path" -> "path";
          default -> "text";
        },
        option.accepts(),
        option.unit(),
        option.required(),
        option.defaultValue().orElse(null),
        plugin.configured(option).orElse(null),
        !plugin.options().contains(option),
        option.help());
  }
}
