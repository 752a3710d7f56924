package org.beamplan.shell.session;

import java.util.Locale;

/** Tells which of the process's streams are terminals. */
public enum StandardStream {
  IN,
  OUT,
  ERR;

  /**
   * Java can only tell whether input and output both are, so the POSIX launcher lists them in the
   * property {@code beamplan.terminal}.
   */
  public boolean isTerminal() {
    String listed = System.getProperty("beamplan.terminal");
    return listed == null ? hasConsole() : listed.contains(name().toLowerCase(Locale.ROOT));
  }

  @SuppressWarnings("SystemConsoleNull") // Java 17 has no other way.
  private static boolean hasConsole() {
    java.io.Console console = System.console();
    try {
      // Java 22 to 24 give a console for redirected streams too.
      return console != null
          && (Boolean) java.io.Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException before22) {
      return true;
    }
  }
}
