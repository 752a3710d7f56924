package org.beamplan.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Finds a path for the working directory that Java can use, whatever the locale. */
final class WorkingDirectory {
  private WorkingDirectory() {}

  /**
   * Java decodes the directory's name at its start. If the name does not fit the locale's encoding,
   * relative paths lead to another folder. Linux has a second name for it, in plain ASCII.
   *
   * @throws IOException if there is no usable name
   */
  static Path find() throws IOException {
    String name = System.getProperty("user.dir");
    if (!name.contains("\uFFFD")) {
      return Path.of("").toAbsolutePath();
    }
    Path alias = Path.of("/proc/self/cwd");
    if (Files.isDirectory(alias)) {
      return alias;
    }
    throw new IOException(
        "the name of the working directory, "
            + name
            + ", does not fit the locale's encoding; set LC_ALL to a locale that fits it, such as C.UTF-8");
  }
}
