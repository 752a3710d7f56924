package org.beamplan.scaffold.internal;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * The Javadoc of the public packages. The archive ships it. A checkout's quick build saves time by
 * writing only the arguments for the javadoc tool, so the first scaffold runs that tool.
 */
final class JavadocJar {
  private static final String ARGUMENTS = "javadoc.args";

  private JavadocJar() {}

  /** The jar in an installation's {@code sdk/doc}. If it is missing, it is made and kept there. */
  static byte[] read(Path doc) throws IOException {
    Optional<Path> present = Sdk.find(doc, "*-javadoc.jar");
    if (present.isPresent()) {
      return Files.readAllBytes(present.get());
    }
    if (!Files.exists(doc.resolve(ARGUMENTS))) {
      throw new IOException(doc + " lacks its jar");
    }
    byte[] jar = generate(doc);
    if (Files.isWritable(doc)) {
      // The jar appears in one step, because another scaffold may be reading the folder.
      Path draft = Files.write(Files.createTempFile(doc, "javadoc", ".tmp"), jar);
      Files.move(draft, doc.resolve("org.beamplan-javadoc.jar"), StandardCopyOption.ATOMIC_MOVE);
    }
    return jar;
  }

  private static byte[] generate(Path doc) throws IOException {
    Path pages = Files.createTempDirectory("beamplan-javadoc").toAbsolutePath();
    try {
      Process javadoc =
          new ProcessBuilder(
                  Path.of(System.getProperty("java.home"), "bin", "javadoc").toString(),
                  "-J-XX:TieredStopAtLevel=1",
                  "@" + ARGUMENTS,
                  "-Xdoclint:none",
                  "-d",
                  pages.toString())
              .directory(doc.toFile())
              .redirectErrorStream(true)
              .start();
      String output = new String(javadoc.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      if (javadoc.onExit().join().exitValue() != 0) {
        throw new IOException("javadoc failed: " + output.lines().findFirst().orElse(""));
      }
      return zip(pages);
    } finally {
      try (Stream<Path> files = Files.walk(pages)) {
        files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
      }
    }
  }

  private static byte[] zip(Path folder) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes);
        Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
        String name = folder.relativize(file).toString().replace(File.separatorChar, '/');
        zip.putNextEntry(new ZipEntry(name));
        Files.copy(file, zip);
      }
    }
    return bytes.toByteArray();
  }
}
