package org.beamplan.scaffold.internal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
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

  /**
   * The jars of these libraries with their sources and Javadoc, by their paths within a project.
   *
   * @param warnings is told if the Javadoc is left out
   */
  Map<String, byte[]> files(List<String> libraries, Consumer<String> warnings) throws IOException {
    Path doc = folder.resolve("doc");
    Map<String, byte[]> files = new LinkedHashMap<>();
    for (String library : libraries) {
      Path classes = require(folder, library);
      if (library.equals(ENGINE)) {
        files.put("lib/" + library + ".jar", Files.readAllBytes(classes));
      } else {
        Path sources = require(doc, library);
        files.put("lib/" + library + ".jar", merge(classes, sources));
        files.put("lib/" + library + "-sources.jar", Files.readAllBytes(sources));
      }
    }
    try {
      byte[] javadoc = JavadocJar.read(doc);
      // The pages of all packages link to each other, so each library gets the whole set.
      libraries.stream()
          .filter(library -> !library.equals(ENGINE))
          .forEach(library -> files.put("lib/" + library + "-javadoc.jar", javadoc));
    } catch (IOException e) {
      warnings.accept("the project has the API's sources, but no Javadoc: " + e.getMessage());
    }
    return files;
  }

  /** The first file of the folder whose name matches the glob. */
  static Optional<Path> find(Path folder, String glob) throws IOException {
    if (!Files.isDirectory(folder)) {
      return Optional.empty();
    }
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, glob)) {
      Iterator<Path> found = files.iterator();
      return found.hasNext() ? Optional.of(found.next()) : Optional.empty();
    }
  }

  private static Path require(Path folder, String library) throws IOException {
    return find(folder, library + "-*.jar")
        .orElseThrow(
            () ->
                new IOException(
                    "the installation is incomplete: " + folder + " lacks the jar of " + library));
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
