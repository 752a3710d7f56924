package org.beamplan.scaffold.internal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/** An installation's {@code sdk} folder, from which a new project gets its libraries. */
record Sdk(Path folder) {
  static final String API = "org.beamplan.api";
  static final String RUN = "org.beamplan.run";
  static final String CONTRACT = "org.beamplan.contract";

  /** The only library that is not public, so it has neither sources nor Javadoc. */
  static final String ENGINE = "org.beamplan.engine";

  /** The jars with their sources and Javadoc, by their paths within a project. */
  Map<String, byte[]> files(List<String> libraries) throws IOException {
    Path doc = folder.resolve("doc");
    Map<String, byte[]> files = new LinkedHashMap<>();
    for (String library : libraries) {
      Path classes = require(folder, library + "-*.jar");
      if (library.equals(ENGINE)) {
        files.put("lib/" + library + ".jar", Files.readAllBytes(classes));
      } else {
        Path sources = require(doc, library + "-*.jar");
        files.put("lib/" + library + ".jar", merge(classes, sources));
        files.put("lib/" + library + "-sources.jar", Files.readAllBytes(sources));
        // The pages of all packages link to each other, so each library gets the whole set.
        files.put(
            "lib/" + library + "-javadoc.jar", Files.readAllBytes(require(doc, "*-javadoc.jar")));
      }
    }
    return files;
  }

  private static Path require(Path folder, String glob) throws IOException {
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, glob)) {
      for (Path file : files) {
        return file;
      }
    }
    throw new IOException("the installation is incomplete: " + folder + " lacks " + glob);
  }

  /**
   * One jar with the classes and their sources. An IDE cannot download the sources of a jar that is
   * in no Maven repository, but it can read them from the jar itself.
   */
  private static byte[] merge(Path classes, Path sources) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream merged = new ZipOutputStream(bytes)) {
      for (Path jar : List.of(classes, sources)) {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
          for (ZipEntry entry : Collections.list(zip.entries())) {
            if (jar.equals(classes) || !entry.isDirectory()) {
              ZipEntry copy = new ZipEntry(entry.getName());
              copy.setTime(entry.getTime());
              merged.putNextEntry(copy);
              zip.getInputStream(entry).transferTo(merged);
            }
          }
        }
      }
    }
    return bytes.toByteArray();
  }
}
