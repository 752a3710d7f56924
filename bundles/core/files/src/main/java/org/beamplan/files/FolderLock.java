package org.beamplan.files;

import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import org.beamplan.api.InputException;
import org.beamplan.engine.UserText;
import org.jspecify.annotations.Nullable;

/**
 * Keeps other commands out of an output folder. The system drops the lock when its process ends.
 */
final class FolderLock implements AutoCloseable {
  private static final String FILE = ".lock";

  /**
   * Begins the name of a system property for each folder that this process holds. A file lock keeps
   * out other processes only, and closing any handle on its file releases it. A static set would
   * not do, since each library in a process has its own copy of this class.
   */
  private static final String HELD = "beamplan.held.";

  private final Path directory;
  private final String key;
  private final List<Path> created;
  private final List<String> warnings = new ArrayList<>();
  private @Nullable RandomAccessFile file;
  private boolean closed;

  private FolderLock(Path directory, String key, List<Path> created) {
    this.directory = directory;
    this.key = key;
    this.created = created;
  }

  /**
   * Locks a folder, and removes the temporary files that a killed command left in it. A folder that
   * this has to create is removed again if it stays empty.
   *
   * @throws InputException if the folder is in use
   */
  static FolderLock take(Path directory) {
    try {
      List<Path> created = new ArrayList<>();
      for (Path at = directory.toAbsolutePath();
          at != null && !Files.exists(at);
          at = at.getParent()) {
        created.add(at);
      }
      if (!Files.isDirectory(directory)) {
        Files.createDirectories(directory);
      }
      FolderLock lock = new FolderLock(directory, HELD + directory.toRealPath(), created);
      if (System.getProperties().putIfAbsent(lock.key, "") != null) {
        throw lock.inUse();
      }
      try {
        lock.lockFile();
        Outputs.deleteDrafts(directory);
        for (String name : List.of("plans", "terminals", "runs")) {
          Outputs.deleteDrafts(directory.resolve(name));
        }
        return lock;
      } catch (IOException | RuntimeException e) {
        lock.close();
        throw e;
      }
    } catch (IOException e) {
      throw Outputs.failure(directory, e);
    }
  }

  private void lockFile() throws IOException {
    Path path = directory.resolve(FILE);
    Object before = identity(path);
    RandomAccessFile opened = new RandomAccessFile(path.toFile(), "rw");
    boolean taken;
    try {
      // The last holder deletes the file, so the one that was opened may no longer be the folder's.
      taken =
          opened.getChannel().tryLock() != null
              && Files.exists(path)
              && (before == null || before.equals(identity(path)));
    } catch (OverlappingFileLockException e) {
      taken = false;
    } catch (IOException e) {
      taken = true;
      warnings.add(
          directory
              + " cannot be locked ("
              + UserText.reason(e)
              + "), so nothing keeps a second command out of it. Run one at a time, or choose a folder on a disk that has file locks");
    }
    if (!taken) {
      opened.close();
      throw inUse();
    }
    file = opened;
  }

  private static @Nullable Object identity(Path path) {
    try {
      return Files.readAttributes(path, BasicFileAttributes.class).fileKey();
    } catch (IOException absent) {
      return null;
    }
  }

  private InputException inUse() {
    return new InputException(
        directory.toString(),
        "is in use by another command; wait for that to end, or choose another folder");
  }

  /** Says so if the file system has no locks, in which case the work goes on without one. */
  List<String> warnings() {
    return List.copyOf(warnings);
  }

  @Override
  public synchronized void close() {
    if (closed) {
      return;
    }
    closed = true;
    if (file != null) {
      release(directory.resolve(FILE).toFile(), file);
    }
    created.forEach(folder -> folder.toFile().delete());
    System.clearProperty(key);
  }

  /**
   * Deletes a lock's file and closes it. Deleting comes first where it can, or it might hit the
   * next holder's file. Windows deletes no file that anybody has open, so there it is safe
   * afterwards.
   */
  static void release(File name, Closeable opened) {
    boolean deleted = name.delete();
    try {
      opened.close();
    } catch (IOException ignored) {
      // The lock ends with the process at the latest.
    }
    if (!deleted) {
      name.delete();
    }
  }
}
