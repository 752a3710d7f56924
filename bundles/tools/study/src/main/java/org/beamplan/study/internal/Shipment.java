package org.beamplan.study.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.beamplan.engine.InstalledPlugin;
import org.beamplan.files.Json;
import org.beamplan.shell.Invocation;
import org.beamplan.study.cluster.Cluster;

/**
 * What a worker needs beside the jars and files that travel with it. Its paths are those of the
 * machine that packed it.
 *
 * @param configuration what Configuration Admin holds for the plug-ins
 */
record Shipment(
    Manifest manifest, String scenario, String directory, List<Configured> configuration) {
  static final String FILE = "shipment.json";

  /** One option's value. */
  record Configured(String kind, String id, String option, String text, String directory) {}

  /**
   * Packs the installation's bundles, the dropped jars and the scenario's files into a zip file.
   */
  static void pack(Path zipFile, Manifest manifest, CheckedStudy study, Invocation invocation)
      throws IOException {
    List<Configured> configuration = new ArrayList<>();
    for (InstalledPlugin plugin : invocation.catalog().plugins()) {
      plugin
          .configuration()
          .forEach(
              setting ->
                  configuration.add(
                      new Configured(
                          plugin.kind().word(),
                          plugin.id(),
                          setting.option(),
                          setting.text(),
                          setting.directory().toAbsolutePath().toString())));
    }
    Map<String, Path> entries = new LinkedHashMap<>();
    try (Stream<Path> bundles = Files.list(invocation.home().resolve("bundles"))) {
      bundles
          .filter(Files::isRegularFile)
          .forEach(jar -> entries.put("bundles/" + jar.getFileName(), jar));
    }
    // Two watched folders may hold files of one name.
    invocation
        .plugins()
        .droppedJars()
        .forEach(
            jar ->
                entries.put(Cluster.PLUGINS + "/" + entries.size() + "-" + jar.getFileName(), jar));
    study.files().forEach(file -> entries.put(entry(file), file));
    Shipment shipment =
        new Shipment(
            manifest,
            study.source().scenario().toString(),
            study.source().directory().toString(),
            configuration);
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(zipFile))) {
      zip.putNextEntry(new ZipEntry(FILE));
      zip.write(Json.document(shipment).getBytes(StandardCharsets.UTF_8));
      for (Map.Entry<String, Path> entry : entries.entrySet()) {
        zip.putNextEntry(new ZipEntry(entry.getKey()));
        Files.copy(entry.getValue(), zip);
      }
    }
  }

  /**
   * Where a file lies in the shipment. It keeps its whole path, so relative paths still lead to it.
   */
  static String entry(Path file) {
    StringBuilder entry = new StringBuilder("files");
    file.normalize().forEach(part -> entry.append('/').append(part));
    return entry.toString();
  }
}
