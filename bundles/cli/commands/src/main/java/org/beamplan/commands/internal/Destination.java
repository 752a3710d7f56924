package org.beamplan.commands.internal;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.beamplan.engine.result.Comparison;
import org.beamplan.engine.result.Result;
import org.beamplan.engine.result.SavedPlan;
import org.beamplan.files.Json;
import org.beamplan.files.Outputs;
import org.beamplan.files.PlanFiles;
import org.beamplan.files.ResultFiles;
import org.beamplan.report.Reports;
import org.beamplan.shell.Invocation;
import org.jspecify.annotations.Nullable;

/**
 * Where results go: to standard output, and to a folder if one was asked for. They are printed
 * before they are saved, so a full disk does not lose the figures.
 */
record Destination(Invocation invocation, @Nullable Path directory, Outputs outputs) {
  private static final String REPORT = "report.html";

  /** Refuses, before any work, a folder that cannot take these files and the report. */
  void check(List<String> names) {
    if (directory != null) {
      outputs.check(directory, Stream.concat(names.stream(), Stream.of(REPORT)).toList());
    }
  }

  /** The same for files in a folder of their own. */
  void checkFolder(String folder, List<String> names) {
    if (directory != null) {
      outputs.check(directory.resolve(folder), names);
    }
  }

  void deliver(Result result) throws IOException {
    Warnings.print(List.of(result), invocation);
    invocation
        .out()
        .print(invocation.json() ? Json.document(ResultFiles.json(result)) : ResultText.of(result));
    if (directory != null) {
      ResultFiles.write(directory, result, outputs);
      report(directory, ResultFiles.RESULT_NAMES);
    }
  }

  /**
   * @param document what {@code --json} prints
   * @param text what is printed otherwise
   * @param others further files that the command has saved
   */
  void deliver(
      Comparison comparison, Supplier<JsonObject> document, String text, List<String> others)
      throws IOException {
    Warnings.print(comparison.results(), invocation);
    Warnings.printFailures(comparison.failures(), invocation);
    invocation.out().print(invocation.json() ? Json.document(document.get()) : text);
    if (directory != null) {
      ResultFiles.write(directory, comparison, outputs);
      report(
          directory,
          Stream.concat(others.stream(), ResultFiles.COMPARISON_NAMES.stream()).toList());
    }
  }

  void save(String folder, String name, SavedPlan plan) {
    if (directory != null) {
      PlanFiles.write(directory.resolve(folder).resolve(name), plan, outputs);
    }
  }

  /**
   * A run that gave no plan leaves the file of an earlier command, which may be mistaken for its
   * own.
   */
  void warnIfLeftOver(String folder, String name) {
    if (directory != null && Files.exists(directory.resolve(folder).resolve(name))) {
      invocation
          .err()
          .println("warning: " + folder + "/" + name + " is left from an earlier command");
    }
  }

  private void report(Path folder, List<String> saved) throws IOException {
    invocation.out().flush();
    invocation.progress("Writing the report");
    outputs.check(folder, List.of(REPORT));
    Reports.write(folder);
    invocation.progress("");
    if (!invocation.json()) {
      invocation
          .out()
          .printf(
              "%nSaved %s and %s in %s%n", String.join(", ", saved), REPORT, folder.normalize());
    }
  }
}
