package org.beamplan.shell;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.beamplan.engine.Caller;
import org.beamplan.engine.PluginCatalog;
import org.beamplan.engine.PluginSource;
import org.beamplan.files.Json;
import org.beamplan.files.ReportWriter;
import org.beamplan.files.ResultFiles;
import org.beamplan.run.Beamplan;
import org.beamplan.runner.Library;
import org.beamplan.shell.session.Channels;

/**
 * The surroundings of one call of a command.
 *
 * @param words those after {@code beamplan}
 * @param json whether {@code --json} was given
 * @param directory what relative paths are relative to. In Gogo, {@code cd} changes it.
 * @param home the installation: it holds {@code scenarios}, {@code schemas}, {@code bundles} and so
 *     on
 * @param plugins as of this call's start
 * @param stop whether the user has pressed Ctrl-C. Any thread may ask.
 */
public record Invocation(
    List<String> words,
    boolean json,
    Path directory,
    Path home,
    PluginSource.Lease plugins,
    Channels channels,
    BooleanSupplier stop,
    ReportWriter reports) {
  /** The library, with this call's plug-ins and working directory. */
  public Beamplan beamplan() {
    return beamplan(Caller.ofCommandLine(words), channels::warn);
  }

  /** The same for another caller, with its own use for warnings. */
  public Beamplan beamplan(Caller caller, Consumer<String> warnings) {
    return new Library(
        () -> PluginSource.Lease.of(catalog()),
        home,
        directory,
        caller,
        reports,
        warnings,
        () -> {});
  }

  /** The plug-ins. */
  public PluginCatalog catalog() {
    return plugins.catalog();
  }

  /** Standard output. With {@link #json}, exactly one JSON document goes here. */
  public PrintWriter out() {
    return channels.out();
  }

  /** Standard error. */
  public PrintWriter err() {
    return channels.err();
  }

  /** Prints each warning that has not been printed before. */
  public void warn(List<String> warnings) {
    warnings.forEach(channels::warn);
  }

  /** Prints the value as a JSON document if that was asked for, and else the text. */
  public void print(Object value, Supplier<String> text) {
    out().print(json ? Json.document(ResultFiles.tree(value)) : text.get());
  }

  /** Whether the user has pressed Ctrl-C. */
  public boolean cancelled() {
    return stop.getAsBoolean();
  }

  /**
   * Shows a line of progress if standard error is a terminal; "" clears it. Any thread may call it.
   */
  public void progress(String line) {
    channels.progress(line);
  }
}
