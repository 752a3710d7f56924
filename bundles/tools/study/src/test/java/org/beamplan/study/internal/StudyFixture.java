package org.beamplan.study.internal;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.beamplan.api.Plugin;
import org.beamplan.engine.InstalledPlugin;
import org.beamplan.engine.OptionSetting;
import org.beamplan.engine.PluginCatalog;
import org.beamplan.engine.PluginSource;
import org.beamplan.report.Reports;
import org.beamplan.shell.Invocation;
import org.beamplan.shell.session.Channels;
import org.beamplan.study.cluster.Cluster;

/**
 * A folder with a copy of the tiny scenario, in which tests call the command on the real engine.
 */
final class StudyFixture {
  private static final List<String> BUILT_IN =
      List.of(
          "antenna.internal.GainTableAntenna",
          "twta.internal.TableAmplifier",
          "modcod.internal.DvbS2ModCods",
          "propagation.internal.ClearSky",
          "propagation.internal.ClearWeather",
          "payload.internal.PaperPayload$Conventional",
          "payload.internal.PaperPayload$Full",
          "payload.internal.DigitalPayload",
          "objectives.internal.SgmObjective");

  final CountingOptimizer probe = new CountingOptimizer("probe");
  final CountingOptimizer rival = new CountingOptimizer("rival");
  final List<InstalledPlugin> plugins = new ArrayList<>();
  Cluster cluster;
  final StringWriter printed = new StringWriter();
  final StringWriter warned = new StringWriter();
  volatile boolean cancelled;
  private final Path directory;

  StudyFixture(Path directory) throws Exception {
    this.directory = directory;
    Files.createDirectories(directory.resolve("sat"));
    Files.createDirectories(home().resolve("bundles"));
    try (Stream<Path> files =
        Files.list(Path.of(System.getProperty("beamplan.root"), "runtime/scenarios/tiny"))) {
      for (Path file : files.toList()) {
        Files.copy(file, directory.resolve("sat").resolve(file.getFileName()));
      }
    }
    for (String name : BUILT_IN) {
      plugins.add(
          InstalledPlugin.of(
              Class.forName("org.beamplan." + name)
                  .asSubclass(Plugin.class)
                  .getConstructor()
                  .newInstance()));
    }
    plugins.addAll(List.of(InstalledPlugin.of(probe), InstalledPlugin.of(rival)));
  }

  /** Writes study.json with these members, in which ' stands for ". */
  void study(String members) throws IOException {
    Files.writeString(
        directory.resolve("study.json"), ("{'scenario':'sat'," + members + "}").replace('\'', '"'));
  }

  int run(String... words) throws IOException {
    StudyCommand action = new StudyCommand(cluster);
    new picocli.CommandLine(action).parseArgs(words);
    Channels channels = new Channels(printed, warned, false);
    try {
      return action.run(
          new Invocation(
              List.of("study"),
              false,
              directory,
              home(),
              PluginSource.Lease.of(catalog()),
              channels,
              () -> cancelled,
              new Reports()));
    } finally {
      channels.finish();
    }
  }

  int runInto(String out, int threads) throws IOException {
    return run("study.json", "--out", out, "--threads", Integer.toString(threads));
  }

  /** The rows of runs.csv without the seconds, which no two runs share. */
  List<String> rows(String out) throws IOException {
    List<String> lines = Files.readAllLines(directory.resolve(out).resolve("runs.csv"));
    List<String> header = List.of(lines.get(0).split(","));
    int after = header.size() - 1 - header.indexOf("seconds");
    return lines.stream()
        .map(line -> line.replaceFirst("[^,]*((?:,[^,]*){" + after + "})$", "$1"))
        .toList();
  }

  JsonObject read(String file) throws IOException {
    return JsonParser.parseString(Files.readString(directory.resolve(file))).getAsJsonObject();
  }

  /** Gives the probe another jar, configuration or presence. */
  void reinstall(String sha256, BooleanSupplier present, OptionSetting... configuration) {
    plugins.replaceAll(
        old ->
            old.id().equals(probe.id())
                ? old.from(new InstalledPlugin.Origin("probe", "1.0.0", () -> sha256), present)
                    .with(List.of(configuration))
                : old);
  }

  Path home() {
    return directory.resolve("home");
  }

  PluginCatalog catalog() {
    return new PluginCatalog(plugins);
  }
}
