package org.beamplan.files;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FolderLockTest {
  private static final String CLASS_PATH = System.getProperty("java.class.path");

  @TempDir Path folder;

  /** Another process, which ends with status 1 if it is refused the folder. */
  static final class Rival {
    public static void main(String[] words) {
      FolderLock.take(Path.of(words[0])).close();
    }
  }

  private int statusOfRival() throws IOException, InterruptedException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    return new ProcessBuilder(java, "-cp", CLASS_PATH, Rival.class.getName(), folder.toString())
        .start()
        .waitFor();
  }

  @Test
  void aSecondLibraryThatIsRefusedLeavesTheLockInPlace() throws Exception {
    List<URL> urls = new ArrayList<>();
    for (String entry : CLASS_PATH.split(File.pathSeparator, -1)) {
      urls.add(Path.of(entry).toUri().toURL());
    }
    FolderLock first = FolderLock.take(folder);
    try (first;
        URLClassLoader second =
            new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
      Method take =
          second.loadClass(FolderLock.class.getName()).getDeclaredMethod("take", Path.class);
      take.setAccessible(true);
      Throwable refusal =
          assertThrows(InvocationTargetException.class, () -> take.invoke(null, folder)).getCause();
      assertTrue(refusal.getMessage().contains("is in use"), refusal::toString);
      assertEquals(1, statusOfRival());
    }
    assertEquals(0, statusOfRival());
  }

  @Test
  void theFileGoesEvenWhereAnOpenFileCannotBeDeleted() throws IOException {
    Path lock = Files.createFile(folder.resolve(".lock"));
    AtomicBoolean open = new AtomicBoolean(true);
    File asOnWindows =
        new File(lock.toString()) {
          @Override
          public boolean delete() {
            return !open.get() && super.delete();
          }
        };
    FolderLock.release(asOnWindows, () -> open.set(false));
    assertFalse(Files.exists(lock));
  }
}
