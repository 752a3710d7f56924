package org.beamplan.loader.internal.jars;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.beamplan.loader.FileState;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DroppedJarTest {
  @TempDir Path folder;

  private static byte[] jar(String headers) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    byte[] manifest = ("Manifest-Version: 1.0\n" + headers + "\n").getBytes(StandardCharsets.UTF_8);
    new JarOutputStream(bytes, new Manifest(new ByteArrayInputStream(manifest))).close();
    return bytes.toByteArray();
  }

  private DroppedJar drop(byte[] content) throws IOException {
    return new DroppedJar(
        Files.write(folder.resolve("my #1.jar"), content), folder.resolve("store"));
  }

  private FileState refusalOf(byte[] content) throws IOException {
    DroppedJar dropped = drop(content);
    assertFalse(dropped.reread());
    return dropped.refusal().orElseThrow().state();
  }

  @Test
  void tellsAnUnfinishedCopyFromAForeignFile() throws IOException {
    byte[] whole = jar("Bundle-SymbolicName: a");
    for (int length = 0; length < whole.length; length += 7) {
      assertEquals(FileState.HALF_COPIED, refusalOf(Arrays.copyOf(whole, length)));
    }
    assertEquals(FileState.CORRUPT, refusalOf("<html>".getBytes(StandardCharsets.UTF_8)));
    assertEquals(FileState.NOT_A_BUNDLE, refusalOf(jar("Main-Class: a")));
  }

  @Test
  void isDueForATrialOnlyWhenItsContentChanges() throws IOException {
    DroppedJar dropped = drop(jar("Bundle-SymbolicName: a"));

    assertTrue(dropped.reread());
    assertFalse(dropped.reread());
    Files.write(dropped.file(), jar("Bundle-SymbolicName: b"));
    assertTrue(dropped.reread());
    assertTrue(DroppedJar.isLocation(dropped.location(7)));
  }

  @Test
  void blamesTheTemporaryFolderForAFailedCopy() throws IOException {
    Files.createFile(folder.resolve("store"));
    DroppedJar dropped = drop(jar("Bundle-SymbolicName: a"));

    assertFalse(dropped.reread());
    assertTrue(dropped.refusal().orElseThrow().reason().contains("TMPDIR"));
  }
}
