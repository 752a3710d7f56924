package org.beamplan.loader.internal.jars;

import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.beamplan.loader.FileState;
import org.osgi.framework.Constants;

/** Tells a whole bundle from a damaged or foreign file, before the framework sees it. */
final class JarCheck {
  /** The most that a jar may hold, packed or unpacked. */
  static final long MOST_BYTES = 1L << 30;

  private static final String ZIP_START = "PK\3\4";
  private static final String ZIP_END = "PK\5\6";
  private static final int END_RECORD_BYTES = 22;
  private static final int LONGEST_COMMENT = 0xffff;

  private JarCheck() {}

  static void check(Path jar) throws JarRefusal {
    try {
      checkEnds(jar);
      checkEntries(jar);
      checkManifest(jar);
    } catch (IOException | IllegalArgumentException e) {
      throw new JarRefusal(FileState.CORRUPT, "the archive is damaged (" + e.getMessage() + ")");
    }
  }

  static JarRefusal tooLarge() {
    return new JarRefusal(FileState.UNREADABLE, "it holds more than 1 GiB");
  }

  /** A zip archive ends with its table of contents, so an unfinished copy has none. */
  private static void checkEnds(Path jar) throws IOException, JarRefusal {
    try (RandomAccessFile file = new RandomAccessFile(jar.toFile(), "r")) {
      long size = file.length();
      String head = read(file, 0, Math.min(size, ZIP_START.length()));
      long tailBytes = Math.min(size, END_RECORD_BYTES + LONGEST_COMMENT);
      String tail = read(file, size - tailBytes, tailBytes);
      if (tail.lastIndexOf(ZIP_END, tail.length() - END_RECORD_BYTES) >= 0) {
        return;
      }
      throw ZIP_START.startsWith(head)
          ? new JarRefusal(
              FileState.HALF_COPIED,
              (size == 0 ? "the file is empty" : "the archive breaks off after " + size + " bytes")
                  + "; it is taken up once it is whole")
          : new JarRefusal(FileState.CORRUPT, "it is not a zip archive");
    }
  }

  private static String read(RandomAccessFile file, long from, long count) throws IOException {
    byte[] bytes = new byte[(int) count];
    file.seek(from);
    file.readFully(bytes);
    return new String(bytes, StandardCharsets.ISO_8859_1);
  }

  /** Java verifies no checksums, so a damaged class would otherwise fail in the middle of a run. */
  private static void checkEntries(Path jar) throws IOException, JarRefusal {
    byte[] buffer = new byte[1 << 16];
    long total = 0;
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        CRC32 checksum = new CRC32();
        try (InputStream in = new CheckedInputStream(zip.getInputStream(entry), checksum)) {
          for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
            total += count;
            if (total > MOST_BYTES) {
              throw tooLarge();
            }
          }
        }
        if (checksum.getValue() != entry.getCrc()) {
          throw new IOException("wrong checksum of " + entry.getName());
        }
      }
    }
  }

  private static void checkManifest(Path jar) throws IOException, JarRefusal {
    try (JarFile file = new JarFile(jar.toFile(), false)) {
      Manifest manifest = file.getManifest();
      Attributes headers = manifest == null ? new Attributes() : manifest.getMainAttributes();
      if (headers.getValue(Constants.BUNDLE_SYMBOLICNAME) == null) {
        throw new JarRefusal(
            FileState.NOT_A_BUNDLE,
            (manifest == null ? "it has no manifest" : "its manifest has no Bundle-SymbolicName")
                + "; build it with bnd, as a project from 'scaffold' does");
      }
    }
  }
}
