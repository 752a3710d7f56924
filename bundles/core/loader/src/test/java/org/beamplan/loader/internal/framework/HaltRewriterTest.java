package org.beamplan.loader.internal.framework;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class HaltRewriterTest {
  static class Halting {
    long halt(double seconds) {
      Runtime.getRuntime().halt(0);
      return (long) (seconds * 1e9) + 5_000_000_000L;
    }
  }

  private static byte[] classFile(Class<?> type) throws IOException {
    try (InputStream in =
        type.getResourceAsStream("/" + type.getName().replace('.', '/') + ".class")) {
      return in.readAllBytes();
    }
  }

  @Test
  void leavesNoCallOfHaltAndKeepsMethodsOfThatName() throws Exception {
    byte[] rewritten = HaltRewriter.rewritten(classFile(Halting.class)).orElseThrow();
    Class<?> loaded =
        new ClassLoader(null) {
          Class<?> define() {
            return defineClass(null, rewritten, 0, rewritten.length);
          }
        }.define();

    assertEquals(long.class, loaded.getDeclaredMethod("halt", double.class).getReturnType());
    assertTrue(HaltRewriter.rewritten(rewritten).isEmpty());
  }

  @Test
  void leavesOtherClassesAlone() throws IOException {
    for (Class<?> type : List.of(String.class, Collectors.class, HaltRewriter.class)) {
      assertTrue(HaltRewriter.rewritten(classFile(type)).isEmpty());
    }
  }
}
