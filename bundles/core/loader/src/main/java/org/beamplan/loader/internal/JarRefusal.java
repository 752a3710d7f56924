package org.beamplan.loader.internal;

import java.util.Arrays;
import java.util.stream.Stream;

/** Why a jar or one of its services is not taken. It holds text alone, so no plug-in class. */
final class JarRefusal extends Exception {
  private static final int MOST_CAUSES = 10;

  private final FileState state;
  private final boolean hung;

  JarRefusal(FileState state, String reason) {
    this(state, reason, false);
  }

  private JarRefusal(FileState state, String reason, boolean hung) {
    super(reason, null, false, false);
    this.state = state;
    this.hung = hung;
  }

  static JarRefusal hung(String reason) {
    return new JarRefusal(FileState.FAILED_ACTIVATION, reason, true);
  }

  /** Whether the same jar deserves another trial once other bundles have come or gone. */
  boolean dependsOnOthers() {
    return switch (state) {
      case MISSING_PACKAGE, MISSING_REQUIREMENT, DUPLICATE_ID, INVALID_PLUGIN -> true;
      case FAILED_ACTIVATION -> !hung;
      default -> false;
    };
  }

  FileState state() {
    return state;
  }

  String reason() {
    return String.valueOf(getMessage());
  }

  /** The innermost cause, with the line that threw it. */
  static String describe(Throwable thrown) {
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
  static boolean isPluginCode(String className) {
    return Stream.of(
            "java.",
            "jdk.",
            "sun.",
            "org.osgi.",
            "org.apache.felix.",
            "org.beamplan.api.",
            "org.beamplan.loader.")
        .noneMatch(className::startsWith);
  }
}
