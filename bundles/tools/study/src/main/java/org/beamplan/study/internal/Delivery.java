package org.beamplan.study.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.beamplan.engine.Catalog;
import org.beamplan.engine.Installed;
import org.beamplan.engine.ScenarioInput;
import org.beamplan.engine.Setting;
import org.beamplan.files.Json;
import org.beamplan.files.JsonValue;
import org.beamplan.files.UserFiles;

/** An unpacked shipment. It turns the sender's absolute paths into those of the copies. */
final class Delivery {
  private static final List<String> LISTS = List.of("beams", "terminals", "demand");

  private final Path home;
  private final Shipment shipment;
  private final Catalog catalog;

  private Delivery(Path home, Shipment shipment, Catalog catalog) {
    this.home = home;
    this.shipment = shipment;
    this.catalog = catalog;
  }

  /** The bench for the study that was unpacked into {@code home}. */
  static Bench open(Path home, Catalog catalog) throws IOException {
    Shipment shipment =
        Json.parse(Files.readString(home.resolve(Shipment.FILE)), Shipment.FILE)
            .as(Shipment.class, "metric");
    return new Delivery(home, shipment, catalog).bench();
  }

  private Bench bench() throws IOException {
    Catalog configured = new Catalog(catalog.plugins().stream().map(this::configured).toList());
    Path scenario = copy(shipment.scenario());
    Source plain = Source.of(scenario, folder(shipment.directory()), configured);
    JsonValue root = new UserFiles(home).json(scenario);
    List<String> lists =
        LISTS.stream()
            .filter(key -> root.get(key).present() && Path.of(root.get(key).text()).isAbsolute())
            .map(key -> key + "=" + root.get(key).text())
            .toList();
    Source source =
        new Source(
            scenario,
            plain.directory(),
            sets -> {
              ScenarioInput input =
                  plain
                      .reader()
                      .apply(
                          Stream.concat(lists.stream(), sets.stream()).map(this::moved).toList());
              return Source.withSettings(input, input.settings().stream().map(this::moved));
            });
    return new Bench(shipment.manifest(), source, configured);
  }

  private Installed configured(Installed plugin) {
    List<Setting> settings =
        shipment.configuration().stream()
            .filter(
                each -> each.kind().equals(plugin.kind().word()) && each.id().equals(plugin.id()))
            .map(
                each ->
                    moved(
                        new Setting(
                            plugin.kind(),
                            plugin.id(),
                            each.option(),
                            each.text(),
                            Setting.Source.CONFIGURATION,
                            "the configuration of " + plugin,
                            folder(each.directory()))))
            .toList();
    return new Installed(
        plugin.kind(),
        plugin.id(),
        plugin.plugin(),
        plugin.options(),
        plugin.origin(),
        settings,
        plugin.present());
  }

  private String moved(String set) {
    String[] parts = set.split("=", 2);
    return LISTS.contains(parts[0]) ? parts[0] + "=" + movedPath(parts[1]) : set;
  }

  private Setting moved(Setting setting) {
    boolean path =
        catalog.plugins().stream()
            .filter(plugin -> plugin.kind() == setting.kind())
            .flatMap(plugin -> plugin.options().stream())
            .anyMatch(
                option -> option.name().equals(setting.option()) && option.type() == Path.class);
    return path
        ? new Setting(
            setting.kind(),
            setting.id(),
            setting.option(),
            movedPath(setting.text()),
            setting.source(),
            setting.place(),
            setting.directory())
        : setting;
  }

  private String movedPath(String text) {
    return Path.of(text).isAbsolute() ? copy(text).toString() : text;
  }

  private Path copy(String path) {
    return home.resolve(Shipment.entry(Path.of(path)));
  }

  /** A folder from which paths start must exist, even if no shipped file lies in it. */
  private Path folder(String path) {
    try {
      return Files.createDirectories(copy(path));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
