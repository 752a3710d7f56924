package org.beamplan.scaffold.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SdkTest {
  @TempDir Path folder;

  @BeforeEach
  void layOutAnSdk() throws IOException {
    Files.createDirectory(folder.resolve("doc"));
    zip("org.beamplan.api-1.1.0.jar", "api/Kind.class", "");
    zip(
        "doc/org.beamplan.api-1.1.0-sources.jar",
        "api/Kind.java",
        "package api; public interface Kind {}");
  }

  @Test
  void putsTheSourcesInsideAndBesideTheJar() throws IOException {
    zip("doc/org.beamplan-1.1.0-javadoc.jar", "index.html", "");
    Map<String, byte[]> files = files();
    assertEquals(
        List.of("api/Kind.class", "api/Kind.java"), names(files.get("lib/org.beamplan.api.jar")));
    assertEquals(List.of("api/Kind.java"), names(files.get("lib/org.beamplan.api-sources.jar")));
    assertEquals(List.of("index.html"), names(files.get("lib/org.beamplan.api-javadoc.jar")));
  }

  @Test
  void namesAMissingJar() throws IOException {
    Files.delete(folder.resolve("org.beamplan.api-1.1.0.jar"));
    String message = assertThrows(IOException.class, this::files).getMessage();
    assertTrue(message.contains("lacks org.beamplan.api"), message);
  }

  private Map<String, byte[]> files() throws IOException {
    return new Sdk(folder).files(List.of(Sdk.API));
  }

  private void zip(String jar, String entry, String text) throws IOException {
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(folder.resolve(jar)))) {
      zip.putNextEntry(new ZipEntry(entry));
      zip.write(text.getBytes(StandardCharsets.UTF_8));
    }
  }

  private static List<String> names(byte[] jar) throws IOException {
    List<String> names = new ArrayList<>();
    try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(jar))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        names.add(entry.getName());
      }
    }
    return names;
  }
}
