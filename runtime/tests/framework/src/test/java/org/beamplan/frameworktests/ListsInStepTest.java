package org.beamplan.frameworktests;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.Bundle;
import org.osgi.framework.ServiceReference;

/** Lists that name parts of the code, and that nothing else would notice going stale. */
class ListsInStepTest {
  @TempDir Path scratch;

  /** HotSpot passes over a directive that matches nothing, without a word. */
  @Test
  void theCompilerDirectivesNameMethodsThatExist() throws Exception {
    List<String> targets =
        Files.readAllLines(Felix.HOME.resolve("lib/hotspot-compiler.txt")).stream()
            .filter(line -> !line.startsWith("#") && !line.equals("quiet"))
            .map(line -> line.split(" ", -1)[1])
            .toList();
    assertFalse(targets.isEmpty());
    try (Felix felix = new Felix(scratch)) {
      for (String target : targets) {
        String[] parts = target.split("::", 2);
        String name = parts[0].substring(0, parts[0].indexOf(".internal"));
        Bundle bundle =
            Stream.of(felix.context().getBundles())
                .filter(each -> name.equals(each.getSymbolicName()))
                .findFirst()
                .orElseThrow();
        if (parts[1].equals("*")) {
          // Such a class may need the Vector API, which this JVM lacks.
          assertTrue(bundle.getEntry(parts[0].replace('.', '/') + ".class") != null, target);
        } else {
          assertTrue(
              Stream.of(bundle.loadClass(parts[0]).getDeclaredMethods())
                  .anyMatch(method -> method.getName().matches(parts[1].replace("*", ".*"))),
              target);
        }
      }
    }
  }

  @Test
  void noDroppedCommandMayHaveTheNameOfABuiltInOne() throws Exception {
    try (Felix felix = new Felix(scratch)) {
      ServiceReference<?>[] commands =
          felix.context().getAllServiceReferences(null, "(beamplan.command=*)");
      assertTrue(commands.length >= 14, commands.length + " commands");
      for (ServiceReference<?> command : commands) {
        String name = (String) command.getProperty("beamplan.command");
        Felix.assertContains(
            felix.refused("scaffold", "command", name, scratch.resolve("project").toString()),
            "itself uses the name");
      }
    }
  }
}
