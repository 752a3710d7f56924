package org.beamplan.shell;

import java.io.IOException;

/**
 * One call of a command, from the command line or from Gogo. A command is a component of prototype
 * scope, so each call gets a new object. The shell fills its fields by picocli's annotations, and
 * adds {@code --json}, {@code --plugins} and {@code --help}.
 */
public interface BuiltInCommand {
  /** The start of the service property that gives the command's name. */
  String NAME = "beamplan.command=";

  /**
   * Does the work. The shell turns an {@link InputException} into its message and status 2, and any
   * other exception into its message and status 1.
   *
   * @return the exit status
   */
  int run(Invocation invocation) throws IOException;
}
