package org.beamplan.report.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;

/** The page's own files and those of ECharts, which lie beside this class. */
public final class Resource {
  private Resource() {}

  /** The text of the file at this path from the package. */
  public static String text(String name) {
    try (InputStream in = Resource.class.getResourceAsStream(name)) {
      if (in == null) {
        throw new IllegalStateException("the report bundle lacks " + name + "; rebuild Beamplan");
      }
      // A browser changes the line ends in this way before it checks a script's hash.
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
