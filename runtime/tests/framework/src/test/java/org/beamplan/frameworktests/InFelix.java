package org.beamplan.frameworktests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The tests of a class share one framework, and each must leave it as it found it. */
@Timeout(value = 10, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
abstract class InFelix {
  static Felix felix;
  private static int bundles;

  @BeforeAll
  static void start(@TempDir Path scratch) throws Exception {
    felix = new Felix(scratch);
    felix.startGogo();
    felix.news();
    bundles = felix.context().getBundles().length;
  }

  @AfterAll
  static void stop() {
    felix.close();
  }

  @AfterEach
  void emptyingTheFolderRemovesEveryBundle() throws Exception {
    try (Stream<Path> files = Files.list(felix.folder())) {
      for (Path file : files.toList()) {
        Files.delete(file);
      }
    }
    assertEquals(List.of(), felix.files());
    while (felix.context().getBundles().length > bundles && hasBackgroundWork()) {
      Thread.sleep(10);
    }
    assertEquals(bundles, felix.context().getBundles().length);
  }

  /** A bundle that hung is uninstalled in the background, once its code has returned. */
  private static boolean hasBackgroundWork() {
    return Thread.getAllStackTraces().keySet().stream()
        .anyMatch(thread -> thread.getName().equals("beamplan-loader"));
  }
}
