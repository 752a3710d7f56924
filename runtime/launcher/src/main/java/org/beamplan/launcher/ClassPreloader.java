package org.beamplan.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.osgi.framework.Bundle;

/**
 * Loads the classes of a typical command on another core, while the bundles are still starting. It
 * does not initialise them, so it changes nothing but the time.
 */
record ClassPreloader(Path list, Map<String, Bundle> bundlesByJar) implements Runnable {
  /** The framework property that names the list. Each line has a jar's name and a class's. */
  static final String LIST = "beamplan.preload";

  /** Begins in the background, if there is a core to spare. */
  void start() {
    if (Runtime.getRuntime().availableProcessors() > 1) {
      Thread thread = new Thread(this, "beamplan-preload");
      thread.setDaemon(true);
      thread.start();
    }
  }

  @Override
  public void run() {
    try {
      for (String line : Files.readAllLines(list)) {
        String[] words = line.split(" ", 2);
        Bundle bundle = bundlesByJar.get(words[0]);
        if (bundle != null) {
          link(bundle.loadClass(words[1]));
        }
      }
    } catch (IOException
        | ClassNotFoundException
        | RuntimeException
        | LinkageError
        | OutOfMemoryError e) {
      // The list is missing or outdated, or the framework has stopped. Classes load on demand.
    }
  }

  /** Asking for its fields makes the JVM verify and link a class. */
  @SuppressWarnings("ReturnValueIgnored")
  private static void link(Class<?> type) {
    type.getDeclaredFields();
  }
}
