package org.beamplan.study.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.beamplan.engine.InstalledPlugin;
import org.beamplan.engine.OptionSetting;
import org.beamplan.engine.PluginCatalog;
import org.beamplan.files.JsonValue;
import org.beamplan.files.RecordReader;
import org.beamplan.files.ScenarioFiles;
import org.beamplan.files.UserFiles;

/** An unpacked shipment. It turns the sender's absolute paths into those of the copies. */
record UnpackedShipment(Path home, Shipment shipment, PluginCatalog catalog) {
  private static final List<String> LISTS = List.of("beams", "terminals", "demand");

  /** The executor of the runs of the study that was unpacked into {@code home}. */
  static RunExecutor open(Path home, PluginCatalog catalog) throws IOException {
    Shipment shipment =
        RecordReader.read(
            JsonValue.parse(Files.readString(home.resolve(Shipment.FILE)), Shipment.FILE),
            Shipment.class,
            "metric");
    return new UnpackedShipment(home, shipment, catalog).executor();
  }

  private RunExecutor executor() throws IOException {
    PluginCatalog configured =
        new PluginCatalog(catalog.plugins().stream().map(this::configured).toList());
    Path scenario = copy(shipment.scenario());
    StudyScenario plain = StudyScenario.of(scenario, folder(shipment.directory()), configured);
    JsonValue root = new UserFiles(home).json(scenario);
    List<String> lists =
        LISTS.stream()
            .filter(key -> root.get(key).present() && Path.of(root.get(key).text()).isAbsolute())
            .map(key -> key + "=" + root.get(key).text())
            .toList();
    StudyScenario source =
        new StudyScenario(
            scenario,
            plain.directory(),
            configured,
            sets -> {
              ScenarioFiles.Opened read =
                  plain
                      .reader()
                      .apply(
                          Stream.concat(lists.stream(), sets.stream()).map(this::moved).toList());
              return new ScenarioFiles.Opened(
                  read.input()
                      .withSettings(read.input().settings().stream().map(this::moved).toList()),
                  read.files());
            });
    return new RunExecutor(shipment.manifest(), source);
  }

  private InstalledPlugin configured(InstalledPlugin plugin) {
    List<OptionSetting> settings =
        shipment.configuration().stream()
            .filter(
                each -> each.kind().equals(plugin.kind().word()) && each.id().equals(plugin.id()))
            .map(
                each ->
                    moved(
                        new OptionSetting(
                            plugin.kind(),
                            plugin.id(),
                            each.option(),
                            each.text(),
                            OptionSetting.Source.CONFIGURATION,
                            "the configuration of " + plugin,
                            folder(each.directory()))))
            .toList();
    return plugin.with(settings);
  }

  private String moved(String set) {
    String[] parts = set.split("=", 2);
    return LISTS.contains(parts[0]) ? parts[0] + "=" + movedPath(parts[1]) : set;
  }

  private OptionSetting moved(OptionSetting setting) {
    return catalog.isPath(setting) ? setting.withText(movedPath(setting.text())) : setting;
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
