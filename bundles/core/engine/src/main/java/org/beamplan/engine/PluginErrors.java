package org.beamplan.engine;

import java.util.Arrays;
import java.util.stream.Stream;

/** Describes what a plug-in threw in one line, for a user who sees no stack trace. */
public final class PluginErrors {
  private static final int MOST_CAUSES = 10;

  private PluginErrors() {}

  /** The innermost cause, with the line of the plug-in that threw it. */
  public static String describe(Throwable thrown) {
    Throwable root = thrown;
    for (int i = 0; i < MOST_CAUSES && root.getCause() != null; i++) {
      root = root.getCause();
    }
    return root
        + Arrays.stream(root.getStackTrace())
            .filter(frame -> frame.getFileName() != null && isPluginCode(frame.getClassName()))
            .findFirst()
            .map(frame -> " (" + frame.getFileName() + ", line " + frame.getLineNumber() + ")")
            .orElse("");
  }

  /** Whether a class in a stack trace is neither Java's, nor the framework's, nor Beamplan's. */
  public static boolean isPluginCode(String className) {
    return Stream.of("java.", "jdk.", "sun.", "org.osgi.", "org.apache.felix.")
            .noneMatch(className::startsWith)
        && !className.matches("org\\.beamplan\\.(api|run|runner|engine|files|loader|shell)\\..*");
  }
}
