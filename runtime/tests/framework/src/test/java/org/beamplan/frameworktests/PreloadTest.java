package org.beamplan.frameworktests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.beamplan.launcher.FelixRuntime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.Bundle;

/** The launcher stops preloading without a word, so only a test would notice a faulty list. */
class PreloadTest {
  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "the build makes no list there")
  void everyListedClassLoadsFromItsJar() throws Exception {
    List<String> lines = Files.readAllLines(Felix.HOME.resolve("lib/preload.txt"));
    assertTrue(lines.stream().anyMatch(line -> line.endsWith(" picocli.CommandLine")));
    try (FelixRuntime runtime = FelixRuntime.start(Felix.HOME, List.of())) {
      for (String line : lines) {
        String[] words = line.split(" ", 2);
        Bundle bundle =
            Stream.of(runtime.context().getBundles())
                .filter(each -> each.getLocation().endsWith("/" + words[0]))
                .findFirst()
                .orElseThrow();
        assertNotNull(bundle.loadClass(words[1]).getDeclaredFields(), line);
      }
    }
  }

  @Test
  void anOutdatedListDoesNoHarm(@TempDir Path scratch) throws Exception {
    String engine = Felix.installed("org.beamplan.engine").getFileName().toString();
    Path list = Files.write(scratch.resolve("list"), List.of("gone.jar a.B", engine + " a.Gone"));
    StringWriter errors = new StringWriter();
    try (FelixRuntime runtime =
        FelixRuntime.start(Felix.HOME, List.of(), Map.of("beamplan.preload", list.toString()))) {
      PrintWriter out = new PrintWriter(new StringWriter());
      assertEquals(0, runtime.run(out, new PrintWriter(errors, true), "evaluate", "tiny"));
    }
    assertEquals("", errors.toString());
  }
}
