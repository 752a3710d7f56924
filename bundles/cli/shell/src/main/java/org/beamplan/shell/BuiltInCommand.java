package org.beamplan.shell;

import java.io.IOException;

/** A service that defines one command, for the command line and for Gogo alike. */
public interface BuiltInCommand {
  /** The word that starts it. */
  String name();

  /**
   * A fresh object with picocli's annotations, which the shell fills and runs. The shell adds
   * {@code --json}, {@code --plugins} and {@code --help}.
   */
  Action newAction();

  /** One call of a command. */
  interface Action {
    /**
     * Does the work. The shell turns an {@link InputException} into its message and status 2, and
     * any other exception into its message and status 1.
     *
     * @return the exit status
     */
    int run(Invocation invocation) throws IOException;
  }
}
