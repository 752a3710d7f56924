package org.beamplan.commands.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.beamplan.engine.Wording;
import org.beamplan.files.ResultFiles;
import org.beamplan.run.Comparison;
import org.beamplan.run.Failure;
import org.beamplan.run.Progress;
import org.beamplan.run.Request;
import org.beamplan.run.Result;
import org.beamplan.run.ResultFolder;
import org.beamplan.run.RunListener;
import org.beamplan.run.RunOutcome;
import org.beamplan.run.Simulation;
import org.beamplan.shell.Invocation;
import org.jspecify.annotations.Nullable;

/** One command's use of the library: it shows progress, prints each warning once, and saves. */
final class CommandRun implements AutoCloseable {

  final Simulation simulation;

  private final Invocation invocation;

  private @Nullable ResultFolder folder;
  private @Nullable Path directory;

  /** Opens the scenario, which takes a moment if it is large. */
  CommandRun(ScenarioOptions options, Invocation invocation) {
    this.invocation = invocation;
    invocation.progress("Building the link tables");
    try {
      simulation = invocation.beamplan().open(options.scenario, options.sets);
    } finally {
      invocation.progress("");
    }
  }

  /** Reserves the output folder, if one was asked for, and refuses it before any search. */
  void reserve(@Nullable Path out, ResultFolder.Content content, Request request) {
    if (out != null) {
      if (request
          .planFile()
          .map(invocation.directory()::resolve)
          .filter(Files::isDirectory)
          .isEmpty()) {
        simulation.withDefaults(request); // Reads the plan's file, which must not be overwritten.
      }
      directory = invocation.directory().resolve(out);
      folder = simulation.reserve(out);
      folder.check(content, request);
      invocation.warn(folder.warnings());
    }
  }

  /**
   * The request with a line of progress, and with Ctrl-C as the way to stop.
   *
   * @param savesParts whether each plan is saved as soon as it is found
   */
  Request watched(Request request, boolean savesParts) {
    return request
        .cancelWhen(invocation::cancelled)
        .listener(
            new RunListener() {

              @Override
              public void progress(Progress run) {
                String label =
                    run.count() == 1
                        ? (Double.isNaN(run.bestScore()) ? run.payload() : run.optimizer())
                        : Wording.format(
                            "[%d/%d] %s %s %s %s",
                            run.index() + 1,
                            run.count(),
                            run.slot(),
                            run.payload(),
                            run.optimizer(),
                            run.objective());
                String best =
                    Double.isNaN(run.bestScore())
                        ? ""
                        : Wording.format("  best score %.6g", run.bestScore());
                invocation.progress(
                    Wording.format(
                        "%s  %3.0f%%%s  (Ctrl-C stops)", label, 100 * run.fraction(), best));
              }

              @Override
              public void ended(RunOutcome outcome, int index, int count) {
                if (savesParts && folder != null && outcome instanceof Result result) {
                  folder.savePart(result, index, count);
                }
              }
            });
  }

  /** Prints a result and saves it. */
  int deliver(Result result) {
    return deliver(
        new Comparison(List.of(result)).warnings(),
        result,
        () -> ResultText.of(result),
        to -> to.save(result));
  }

  /**
   * Prints and saves several runs.
   *
   * @return 0 if every run gave a result, 2 if every failed run refused its input, and 1 otherwise
   */
  int deliver(
      Comparison runs,
      Object document,
      Supplier<String> text,
      Function<ResultFolder, List<String>> saving) {
    runs.errors().forEach(line -> invocation.err().println("error: " + line));
    deliver(runs.warnings(), document, text, saving);
    return runs.failures().stream()
        .mapToInt(failure -> failure.reason() == Failure.Reason.INPUT ? 2 : 1)
        .min()
        .orElse(0);
  }

  /**
   * Prints the warnings, and then the document or the text. It saves last, so that a full disk does
   * not lose the figures.
   *
   * @return the exit status of success
   */
  int deliver(
      List<String> warnings,
      Object document,
      Supplier<String> text,
      Function<ResultFolder, List<String>> saving) {
    invocation.progress("");
    // The scenario's files may have given further warnings during the work.
    invocation.warn(simulation.warnings());
    invocation.warn(warnings);
    if (invocation.json()) {
      try {
        ResultFiles.write(document, invocation.out());
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    } else {
      invocation.out().print(text.get());
    }
    if (folder != null && directory != null) {
      invocation.out().flush();
      invocation.progress("Writing the report");
      List<String> names = saving.apply(folder);
      invocation.progress("");
      invocation.warn(folder.warnings());
      if (!invocation.json()) {
        invocation
            .out()
            .printf(
                "%nSaved %s and %s in %s%n",
                String.join(", ", names.subList(0, names.size() - 1)),
                names.get(names.size() - 1),
                directory.normalize());
      }
    }
    return 0;
  }

  @Override
  public void close() {
    invocation.progress("");
    if (folder != null) {
      folder.close();
    }
  }
}
