package org.beamplan.frameworktests;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Constructor;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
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

  /** It runs on the test's thread, so an exception would fail the test. */
  @Test
  void anOutdatedListDoesNoHarm(@TempDir Path scratch) throws Exception {
    List<String> asked = new ArrayList<>();
    Bundle bundle =
        (Bundle)
            Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {Bundle.class},
                (proxy, method, arguments) -> {
                  asked.add((String) arguments[0]);
                  return Class.forName((String) arguments[0]);
                });
    Path list = scratch.resolve("list");
    Constructor<?> make =
        Class.forName("org.beamplan.launcher.ClassPreloader")
            .getDeclaredConstructor(Path.class, Map.class);
    make.setAccessible(true);
    Runnable preloader = (Runnable) make.newInstance(list, Map.of("here.jar", bundle));

    assertDoesNotThrow(preloader::run, "without a list");
    Files.write(list, List.of("gone.jar a.B", "here.jar java.util.BitSet", "here.jar a.Gone"));
    assertDoesNotThrow(preloader::run);
    assertEquals(List.of("java.util.BitSet", "a.Gone"), asked);
  }
}
