package org.beamplan.study.internal;

import java.io.Closeable;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.beamplan.api.InputException;
import org.beamplan.api.Problem;
import org.beamplan.files.Json;
import org.beamplan.files.OutputFolder;
import org.beamplan.files.Outputs;
import org.beamplan.files.ReportWriter;
import org.beamplan.files.ResultFiles;
import org.beamplan.files.UserFiles;

/**
 * The folder of a study's results, locked while it is open. The manifest and one atomically written
 * file for each run are the record; all else is derived from them.
 */
final class StudyFolder implements Closeable {
  static final String MANIFEST = "manifest.json";
  static final String RUNS_CSV = "runs.csv";
  static final String SUMMARY = "summary.json";
  static final String SUMMARY_CSV = "summary.csv";
  static final String TESTS_CSV = "tests.csv";
  private static final String RUNS = "runs";

  private static final List<String> FILES =
      List.of(MANIFEST, RUNS_CSV, SUMMARY, SUMMARY_CSV, TESTS_CSV, ReportWriter.FILE);

  private final Path directory;
  final OutputFolder guard;

  /** Creates the folder if need be, and takes the lock, which the system drops with its process. */
  StudyFolder(Path directory, Collection<Path> inputs) {
    this.directory = directory;
    guard = new OutputFolder(directory, Outputs.protecting(inputs), FILES);
    if (!guard.holds(MANIFEST)) {
      guard.without(
          Stream.concat(FILES.stream(), Stream.of(RUNS, ResultFiles.RESULT, ResultFiles.COMPARISON))
              .toList(),
          " but no " + MANIFEST + ", so it is no study to resume");
    }
  }

  /** The path of a run's file within the folder. */
  static String runFile(int run) {
    return String.format(Locale.ROOT, "%s/%06d.json", RUNS, run);
  }

  Path directory() {
    return directory;
  }

  Manifest manifest() {
    return Manifest.read(new UserFiles(Path.of("")).json(directory.resolve(MANIFEST)));
  }

  /** Begins the study here. If the folder already holds a study, it must be the same one. */
  Manifest begin(Manifest fresh) {
    Manifest manifest = fresh;
    if (Files.exists(directory.resolve(MANIFEST))) {
      Manifest saved = manifest();
      refuse(fresh.changesSince(saved));
      manifest = fresh.continuing(saved);
      if (manifest.equals(saved)) {
        return saved;
      }
    }
    guard.outputs().write(directory.resolve(MANIFEST), Json.document(manifest));
    return manifest;
  }

  void save(int run, String text) {
    guard.outputs().write(directory.resolve(runFile(run)), text);
  }

  /** A saved run. A file that is damaged or another study's counts as none, with a warning. */
  Optional<SavedRun> read(Manifest manifest, int run, Consumer<String> warnings)
      throws IOException {
    Path file = directory.resolve(runFile(run));
    try {
      SavedRun saved =
          SavedRun.parse(
              new String(Files.readAllBytes(file), StandardCharsets.UTF_8), file.toString());
      if (saved.study().equals(manifest.id())
          && saved.run() == run
          && (saved.outcome() == null) != (saved.cause() == null)) {
        return Optional.of(saved);
      }
      warnings.accept(file + " is not this study's run " + run + ", which counts as not done");
    } catch (InputException e) {
      warnings.accept(file + " is damaged, so its run counts as not done");
    } catch (NoSuchFileException e) {
      return Optional.empty();
    }
    return Optional.empty();
  }

  @Override
  public void close() {
    guard.close();
  }

  private void refuse(List<String> changes) {
    if (!changes.isEmpty()) {
      String place = directory.toString();
      List<Problem> problems = new ArrayList<>();
      changes.forEach(
          change -> problems.add(new Problem(place, "changed since this study began: " + change)));
      problems.add(
          new Problem(
              place,
              "old and new runs are never mixed. Undo the change to resume, or choose another --out; 'study --summarize --out DIR' still reads the saved runs"));
      throw new InputException(problems);
    }
  }
}
