package org.beamplan.shell;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import org.beamplan.engine.Caller;
import org.beamplan.engine.PluginCatalog;
import org.beamplan.files.ReportWriter;
import org.beamplan.runner.Library;
import org.beamplan.runner.Surroundings;

/** The surroundings of one call of a command. */
public interface Invocation {
  /** How messages name what users give on a command line with these words. */
  static Caller caller(List<String> words) {
    return new Caller(words, "--", "--set ");
  }

  /** The library, with this call's plug-ins and working directory. */
  default Library beamplan() {
    return Library.of(
        catalog(), new Surroundings(home(), directory(), caller(words()), true, reports()));
  }

  /** What writes report.html. */
  ReportWriter reports();

  /** Standard output. With {@link #json}, exactly one JSON document goes here. */
  PrintWriter out();

  /** Standard error, for warnings. */
  PrintWriter err();

  /** Whether {@code --json} was given. */
  boolean json();

  /** The words after {@code beamplan}. */
  List<String> words();

  /** What relative paths are relative to. In Gogo, {@code cd} changes it. */
  Path directory();

  /** The installation: it holds {@code scenarios}, {@code schemas}, {@code bundles} and so on. */
  Path home();

  /** The plug-ins as of this call's start. */
  PluginCatalog catalog();

  /** The jars of the dropped plug-ins in the {@link #catalog}. */
  List<Path> droppedJars();

  /** Whether the user has pressed Ctrl-C. Any thread may ask. */
  boolean cancelled();

  /** Shows a line of progress if standard error is a terminal; "" clears it. From any thread. */
  void progress(String line);
}
