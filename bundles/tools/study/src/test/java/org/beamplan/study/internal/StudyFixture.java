package org.beamplan.study.internal;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.PrintWriter;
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
import org.beamplan.files.ReportWriter;
import org.beamplan.report.Reports;
import org.beamplan.shell.BuiltInCommand;
import org.beamplan.shell.Invocation;

/**
 * A folder with a copy of the tiny scenario, in which tests call the command on the real engine.
 */
final class StudyFixture implements Invocation {
  private static final List<String> BUILT_IN =
      List.of(
          "antenna.internal.GainTableAntenna",
          "twta.internal.TableAmplifier",
          "modcod.internal.DvbS2ModCods",
          "propagation.internal.ClearSky",
          "payload.internal.PaperPayload.Conventional",
          "payload.internal.PaperPayload.Full",
          "payload.internal.DigitalPayload",
          "objectives.internal.SgmObjective");

  final CountingOptimizer probe = new CountingOptimizer("probe");
  final CountingOptimizer rival = new CountingOptimizer("rival");
  final List<InstalledPlugin> plugins = new ArrayList<>();
  final StudyCommand command = new StudyCommand();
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
    BuiltInCommand.Action action = command.newAction();
    new picocli.CommandLine(action).parseArgs(words);
    return action.run(this);
  }

  int runInto(String out, int threads) throws IOException {
    return run("study.json", "--out", out, "--threads", Integer.toString(threads));
  }

  /** The rows of runs.csv without the seconds, which no two runs share. */
  List<String> rows(String out) throws IOException {
    return Files.readAllLines(directory.resolve(out).resolve("runs.csv")).stream()
        .map(line -> line.replaceFirst("^((?:[^,]*,){14})[^,]*", "$1"))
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
                ? new InstalledPlugin(
                    old.kind(),
                    old.id(),
                    probe,
                    old.options(),
                    new InstalledPlugin.Origin("probe", "1.0.0", () -> sha256),
                    List.of(configuration),
                    present)
                : old);
  }

  @Override
  public PrintWriter out() {
    return new PrintWriter(printed, true);
  }

  @Override
  public PrintWriter err() {
    return new PrintWriter(warned, true);
  }

  @Override
  public boolean json() {
    return false;
  }

  @Override
  public List<String> words() {
    return List.of("study");
  }

  @Override
  public Path directory() {
    return directory;
  }

  @Override
  public Path home() {
    return directory.resolve("home");
  }

  @Override
  public PluginCatalog catalog() {
    return new PluginCatalog(plugins);
  }

  @Override
  public List<Path> droppedJars() {
    return List.of();
  }

  @Override
  public boolean cancelled() {
    return cancelled;
  }

  @Override
  public void progress(String line) {}

  @Override
  public ReportWriter reports() {
    return new Reports()::write;
  }
}
