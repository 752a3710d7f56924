package org.beamplan.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * A released contract gains no abstract method, since the tests that extend it lack that method.
 * bnd's baseline check takes such a method for a harmless addition.
 */
class ReleasedDutiesTest {
  private static final Path BASELINES =
      Path.of(System.getProperty("beamplan.root"), "cnf/baseline");

  @Test
  void noReleasedContractHasGainedAnAbstractMethod() throws IOException {
    List<Path> jars;
    try (Stream<Path> files = Files.walk(BASELINES)) {
      jars = files.filter(file -> file.endsWith("org.beamplan.contract.jar")).toList();
    }
    assertFalse(jars.isEmpty());
    for (Path jar : jars) {
      for (String contract : contractsIn(jar)) {
        assertEquals(
            abstractMethods(jar, contract),
            abstractMethods(Path.of("target/classes"), contract),
            contract + " has other abstract methods than in " + jar);
      }
    }
  }

  private static List<String> contractsIn(Path jar) throws IOException {
    try (JarFile file = new JarFile(jar.toFile())) {
      List<String> contracts =
          file.stream()
              .map(JarEntry::getName)
              .filter(name -> name.endsWith("Contract.class"))
              .map(name -> name.replace(".class", ""))
              .toList();
      assertFalse(contracts.isEmpty());
      return contracts;
    }
  }

  /** A released class cannot be loaded, since it names inner classes of its own engine. */
  private static List<String> abstractMethods(Path classPath, String type) {
    StringWriter text = new StringWriter();
    PrintWriter out = new PrintWriter(text, true);
    int status =
        ToolProvider.findFirst("javap")
            .orElseThrow()
            .run(out, out, "-cp", classPath.toString(), type);
    assertEquals(0, status, text::toString);
    return text.toString()
        .lines()
        .filter(line -> line.contains(" abstract ") && line.contains("("))
        .sorted()
        .toList();
  }
}
