package org.beamplan.launcher;

import java.io.File;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** The installation that holds the launcher's jar, and the folders that it watches by default. */
public final class Installation {
  private Installation() {}

  /** The folder above the one with this jar. */
  static Path home() {
    try {
      Path jar =
          Path.of(Installation.class.getProtectionDomain().getCodeSource().getLocation().toURI());
      return jar.resolveSibling("..").normalize();
    } catch (URISyntaxException e) {
      throw new IllegalStateException(
          "the launcher's jar has no usable path: " + e.getMessage(), e);
    }
  }

  /** The folders in BEAMPLAN_PLUGINS, or else the folder {@code plugins} below the given one. */
  public static List<Path> watchedFolders(Path home) {
    String folders = System.getenv().getOrDefault("BEAMPLAN_PLUGINS", "");
    if (folders.isEmpty()) {
      return List.of(home.resolve("plugins"));
    }
    // An empty entry would mean the working directory, from which code is never loaded unasked.
    return Pattern.compile(File.pathSeparator)
        .splitAsStream(folders)
        .filter(folder -> !folder.isEmpty())
        .map(Path::of)
        .toList();
  }
}
