package org.beamplan.loader.internal;

import com.google.gson.annotations.SerializedName;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.beamplan.api.Option;
import org.beamplan.engine.Installed;
import org.beamplan.engine.Setting;
import org.jspecify.annotations.Nullable;

/** What {@code plugins} shows. The components are the keys of its JSON. */
record Listing(List<Service> plugins, List<String> folders, List<File> files) {
  /**
   * A plug-in.
   *
   * @param source "built in", or its file or bundle
   */
  record Service(
      String kind,
      String id,
      String description,
      boolean isDefault,
      String source,
      String bundle,
      String version,
      List<Declared> options) {}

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

  /** See {@link Status}. */
  record File(
      String name,
      String path,
      String state,
      String cause,
      boolean inService,
      @Nullable Long bundleId) {}

  static Listing of(Inventory inventory, Predicate<Installed> chosen) {
    return new Listing(
        inventory.plugins().stream()
            .filter(entry -> chosen.test(entry.plugin()))
            .map(Listing::service)
            .toList(),
        inventory.folders().stream().map(Path::toString).toList(),
        inventory.files().stream().map(Listing::file).toList());
  }

  private static File file(Status status) {
    return new File(
        status.name(),
        status.path(),
        status.state().word(),
        status.cause(),
        status.inService(),
        status.bundleId());
  }

  private static Service service(Inventory.Entry entry) {
    Installed plugin = entry.plugin();
    return new Service(
        plugin.kind().word(),
        plugin.id(),
        entry.description(),
        plugin.kind().defaultId().equals(Optional.of(plugin.id())),
        entry.source(),
        plugin.origin().bundle(),
        plugin.origin().version(),
        plugin.allOptions().stream().map(option -> declared(plugin, option)).toList());
  }

  private static Declared declared(Installed plugin, Option<?> option) {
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
        Configurations.winner(plugin, option.name()).map(Setting::text).orElse(null),
        !plugin.options().contains(option),
        option.help());
  }
}
