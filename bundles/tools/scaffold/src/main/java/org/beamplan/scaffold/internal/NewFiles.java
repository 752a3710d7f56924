package org.beamplan.scaffold.internal;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import org.beamplan.api.InputException;

/** Writes a set of files that are all new, or leaves the disk as it was. */
final class NewFiles {
  private NewFiles() {}

  /**
   * Writes the files, given by their paths within the folder.
   *
   * @throws InputException if any is in the way or the folder cannot be written
   */
  static void write(Path folder, Map<String, byte[]> files) {
    List<String> taken =
        files.keySet().stream()
            .filter(name -> Files.exists(folder.resolve(name), LinkOption.NOFOLLOW_LINKS))
            .toList();
    if (!taken.isEmpty()) {
      throw new InputException(
          folder.toString(),
          "already holds "
              + String.join(", ", taken)
              + "; nothing was written, so choose another folder");
    }
    Deque<Path> created = new ArrayDeque<>();
    try {
      for (Map.Entry<String, byte[]> entry : files.entrySet()) {
        Path file = folder.toAbsolutePath().resolve(entry.getKey());
        createParent(file, created);
        created.push(Files.createFile(file));
        Files.write(file, entry.getValue());
      }
    } catch (IOException e) {
      created.forEach(path -> path.toFile().delete());
      throw new InputException(folder.toString(), "the project cannot be written: " + cause(e));
    }
  }

  private static void createParent(Path path, Deque<Path> created) throws IOException {
    Path parent = path.getParent();
    if (parent != null && !Files.isDirectory(parent)) {
      createParent(parent, created);
      // A path that ends in ".." exists as soon as its own parent does.
      if (!Files.isDirectory(parent)) {
        created.push(Files.createDirectory(parent));
      }
    }
  }

  private static String cause(IOException e) {
    if (e instanceof FileAlreadyExistsException) {
      return e.getMessage() + " is a file, where a folder is needed";
    }
    return e instanceof AccessDeniedException
        ? "no permission for " + e.getMessage()
        : String.valueOf(e.getMessage());
  }
}
