package org.beamplan.shell.session;

import java.io.IOException;
import java.nio.file.Path;

/**
 * The service that reads commands from standard input. Its bundles start only when it is needed.
 */
public interface Console {
  /** Runs until the input ends or the user leaves, and returns the exit status. */
  int run(Path directory) throws IOException;
}
