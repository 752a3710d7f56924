package org.beamplan.optimizer.genetic.internal;

import io.jenetics.util.RandomRegistry;
import java.util.random.RandomGenerator;

/** Lends Jenetics a run's own generator, for one thread and one call. */
final class JeneticsRandom {
  private static final String DEFAULT_GENERATOR = "io.jenetics.util.defaultRandomGenerator";

  static {
    // As it loads, the registry looks up a default generator that is never used here. Its own
    // choice
    // lies in module jdk.random, which a bare Java 17 runtime lacks and a bundle's loader hides.
    String before = System.setProperty(DEFAULT_GENERATOR, "Random");
    try {
      RandomRegistry.reset();
    } finally {
      if (before == null) {
        System.clearProperty(DEFAULT_GENERATOR);
      } else {
        System.setProperty(DEFAULT_GENERATOR, before);
      }
    }
  }

  private JeneticsRandom() {}

  static void using(RandomGenerator random, Runnable task) {
    RandomRegistry.using(random, lent -> task.run());
  }
}
