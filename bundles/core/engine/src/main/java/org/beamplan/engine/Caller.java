package org.beamplan.engine;

import java.util.List;

/**
 * Who asks for a run. Messages use it to name a value in the way that this caller gives it, so the
 * engine needs to know no command-line flag.
 *
 * @param command the words after {@code beamplan}, for the results; empty for a program
 * @param fieldPrefix what stands before the name of a request's field, such as "slot"
 * @param settingPrefix what stands before the key of a setting
 */
public record Caller(List<String> command, String fieldPrefix, String settingPrefix) {
  /** A program that calls the library. */
  public static final Caller PROGRAM = new Caller(List.of(), "", "the setting ");

  public Caller {
    command = List.copyOf(command);
  }

  /** A command line with these words after {@code beamplan}. */
  public static Caller ofCommandLine(List<String> words) {
    return new Caller(words, "--", "--set ");
  }

  /**
   * Whether it opens a scenario for one call only. Each setting must then reach a plug-in of that
   * call.
   */
  public boolean makesOneCall() {
    return !fieldPrefix.isEmpty();
  }

  /** A request's field, such as "slot" or "threads". */
  public String field(String name) {
    return fieldPrefix + name;
  }

  /** A setting, given as KEY or as KEY=VALUE. */
  public String setting(String text) {
    return settingPrefix + text;
  }
}
