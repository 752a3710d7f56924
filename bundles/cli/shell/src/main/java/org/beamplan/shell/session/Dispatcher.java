package org.beamplan.shell.session;

import java.nio.file.Path;
import java.util.List;
import java.util.function.BooleanSupplier;

/** The service that runs the registered commands. */
public interface Dispatcher {
  /** The names of the commands, dropped ones included, sorted. */
  List<String> names();

  /**
   * Runs a command, and reports any failure on the channels.
   *
   * @param words those after {@code beamplan}
   * @param directory what relative paths are relative to
   * @param cancelled whether the user has asked it to stop
   * @return the exit status
   */
  int run(List<String> words, Path directory, Channels channels, BooleanSupplier cancelled);

  /** What came or went among the plug-ins. From the first call on, commands report that too. */
  List<String> news();

  /** What can be typed as the last of these words, whose beginning it is. */
  Completion complete(List<String> words);

  /**
   * The candidates for a word.
   *
   * @param files whether the names of files are candidates too
   */
  record Completion(List<String> words, boolean files) {}
}
