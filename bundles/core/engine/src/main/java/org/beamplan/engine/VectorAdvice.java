package org.beamplan.engine;

import java.lang.module.ModuleFinder;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.beamplan.run.Warning;

/**
 * Tells a program that its JVM needs a flag for the fast loops. The command's launcher needs none.
 */
public final class VectorAdvice {
  private static final String MODULE = "jdk.incubator.vector";

  /** Whether a result has carried the advice. */
  private static final AtomicBoolean GIVEN = new AtomicBoolean();

  private VectorAdvice() {}

  /** The advice, if the flag is missing and would help. */
  public static Optional<String> sentence() {
    boolean helps =
        !"false".equals(System.getProperty("beamplan.vector"))
            && !isLoaded()
            && ModuleFinder.ofSystem().find(MODULE).isPresent();
    return helps
        ? Optional.of(
            "searches use the slower scalar loops; start Java with --add-modules="
                + MODULE
                + " for the vector loops, which give the same plans")
        : Optional.empty();
  }

  /** The launcher loads the module outside the boot layer, so its classes are the test. */
  private static boolean isLoaded() {
    try {
      Class.forName(MODULE + ".VectorSpecies", false, ClassLoader.getPlatformClassLoader());
      return true;
    } catch (ClassNotFoundException e) {
      return false;
    }
  }

  /** The advice as a warning, but only at the first call. */
  public static Optional<Warning> once() {
    return GIVEN.getAndSet(true)
        ? Optional.empty()
        : sentence().map(text -> Warning.of(Warning.Kind.OTHER, text));
  }
}
