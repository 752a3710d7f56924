package org.beamplan.optimizer.genetic.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.jenetics.util.RandomRegistry;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;

class JeneticsRandomTest {
  /** Lends a generator, in a JVM of its own. */
  public static void main(String[] arguments) {
    RandomGenerator mine = new SplittableRandom(1);
    JeneticsRandom.using(
        mine, () -> System.out.print(RandomRegistry.random().equals(mine) ? "lent" : "other"));
    System.out.print(" " + System.getProperty("io.jenetics.util.defaultRandomGenerator"));
  }

  @Test
  void needsNoModuleButJavaBaseAndLeavesNoProperty() throws Exception {
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "--limit-modules",
                "java.base",
                "-cp",
                System.getProperty("java.class.path"),
                getClass().getName())
            .redirectErrorStream(true)
            .start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(0, process.waitFor(), output);
    assertTrue(output.endsWith("lent null"), output);
  }
}
