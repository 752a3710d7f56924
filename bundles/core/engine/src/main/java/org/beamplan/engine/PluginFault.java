package org.beamplan.engine;

import java.util.Arrays;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.beamplan.api.InputException;
import org.beamplan.run.PluginException;

/** A plug-in broke its contract. The message names the plug-in and what it did. */
public final class PluginFault extends PluginException {
  private static final int MOST_CAUSES = 10;

  /** The plug-in did what the words say: "returned an infeasible plan". */
  public PluginFault(InstalledPlugin plugin, String fault) {
    super(plugin + " " + fault);
  }

  /**
   * The error for what a plug-in threw. An error in the input, or another plug-in's fault, stays as
   * it is.
   */
  public static RuntimeException blame(InstalledPlugin plugin, Throwable thrown) {
    if (thrown instanceof InputException || thrown instanceof PluginFault) {
      return (RuntimeException) thrown;
    }
    String home = plugin.plugin().getClass().getPackageName();
    PluginFault fault =
        new PluginFault(plugin, "threw " + thrown + line(thrown, name -> name.startsWith(home)));
    fault.addSuppressed(thrown);
    return fault;
  }

  /**
   * Calls a plug-in under its own class loader, and {@linkplain #blame blames} it for what is
   * thrown.
   */
  public static <T> T ask(InstalledPlugin plugin, Callable<T> call) {
    ContextLoader loader = ContextLoader.of(plugin.plugin());
    ClassLoader before = loader.enter();
    try {
      return Objects.requireNonNull(call.call(), "it returned null");
    } catch (Throwable e) {
      throw blame(plugin, e);
    } finally {
      loader.leave(before);
    }
  }

  /** The innermost cause of what an unknown plug-in threw, with the line that threw it. */
  public static String describe(Throwable thrown) {
    Throwable root = thrown;
    for (int i = 0; i < MOST_CAUSES && root.getCause() != null; i++) {
      root = root.getCause();
    }
    return root + line(root, PluginFault::isPluginCode);
  }

  /** Whether a class in a stack trace is neither Java's, nor the framework's, nor Beamplan's. */
  public static boolean isPluginCode(String className) {
    return Stream.of("java.", "jdk.", "sun.", "org.osgi.", "org.apache.felix.")
            .noneMatch(className::startsWith)
        && !className.matches("org\\.beamplan\\.(api|run|runner|engine|files|loader|shell)\\..*");
  }

  /** The innermost line in one of the wanted classes; "" if there is none. */
  private static String line(Throwable thrown, Predicate<String> wanted) {
    return Arrays.stream(thrown.getStackTrace())
        .filter(frame -> frame.getFileName() != null && wanted.test(frame.getClassName()))
        .findFirst()
        .map(frame -> " (" + frame.getFileName() + ", line " + frame.getLineNumber() + ")")
        .orElse("");
  }
}
