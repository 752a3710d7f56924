package org.beamplan.optimizer.genetic.internal;

import io.jenetics.util.RandomRegistry;
import java.util.random.RandomGenerator;

/** Makes Jenetics use a run's own generator, for one thread and one call. */
final class JeneticsRandom {
  private static final String DEFAULT_GENERATOR = "io.jenetics.util.defaultRandomGenerator";

  static {
    // As it loads, the registry looks up a default generator, which is never used here. The one
    // that it prefers is in the module jdk.random, which a bundle or a small runtime may not see.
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
    RandomRegistry.using(random, unused -> task.run());
  }
}
