package org.beamplan.loader.internal.jars;

import java.io.IOException;
import org.beamplan.engine.UserText;
import org.beamplan.engine.Wording;
import org.beamplan.loader.FileState;

/** Why a jar or one of its services is not taken. It holds text alone, so no plug-in class. */
public final class JarRefusal extends Exception {

  private final FileState state;
  private final boolean hung;

  public JarRefusal(FileState state, String reason) {
    this(state, reason, false);
  }

  private JarRefusal(FileState state, String reason, boolean hung) {
    super(reason, null, false, false);
    this.state = state;
    this.hung = hung;
  }

  public static JarRefusal hung(String reason) {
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

  public FileState state() {
    return state;
  }

  public String reason() {
    return String.valueOf(getMessage());
  }

  /** The private copy of a jar could not be written. */
  public static JarRefusal cannotCopy(IOException failure) {
    return new JarRefusal(
        FileState.UNREADABLE,
        Wording.format(
            "it cannot be copied to the temporary folder %s (%s); make room there, or set TMPDIR to another",
            System.getProperty("java.io.tmpdir"), UserText.reason(failure)));
  }
}
