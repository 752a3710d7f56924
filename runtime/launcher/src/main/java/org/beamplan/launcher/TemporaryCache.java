package org.beamplan.launcher;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.UserPrincipal;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A bundle cache of one runtime alone, since Felix crashes on a shared one. */
final class TemporaryCache implements AutoCloseable {
  private static final int PROBE_BYTES = 1 << 20;
  private static final String PREFIX = "beamplan-cache-";
  private static final String OWN_PREFIX = PREFIX + ProcessHandle.current().pid() + "-";

  /** The owner locks this file for as long as it runs, where the file system has locks. */
  private static final String LOCK = "cache.lock";

  /** A younger cache may belong to a process that has yet to take its lock. */
  private static final Duration SETTLING = Duration.ofMinutes(10);

  private final Path folder;
  private final Thread cleaner;
  private @Nullable FileChannel lockFile;

  private TemporaryCache(Path folder) {
    this.folder = folder;
    this.cleaner = new Thread(() -> delete(folder), "bundle cache cleaner");
  }

  /** Makes a folder that only this user can read, and removes those that killed processes left. */
  static TemporaryCache create() throws IOException {
    Path parent = WorkingDirectory.find().resolve(System.getProperty("java.io.tmpdir"));
    TemporaryCache cache;
    try {
      cache = new TemporaryCache(Files.createTempDirectory(parent, OWN_PREFIX));
    } catch (IOException e) {
      throw unwritable(parent, e);
    }
    cache.lock();
    Runtime.getRuntime().addShutdownHook(cache.cleaner);
    sweep(parent, Files.getOwner(cache.folder));
    return cache;
  }

  /** The lock only tells other processes that the cache is in use, so it works without one. */
  private void lock() {
    try {
      lockFile =
          FileChannel.open(
              folder.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      lockFile.tryLock();
    } catch (IOException noLocks) {
      // Other processes cannot lock it either, and so leave it alone.
    }
  }

  /** Why the folder cannot be written to, if it cannot. Felix's own message names no folder. */
  Optional<IOException> writeFailure() {
    try {
      Files.write(folder.resolve("probe"), new byte[PROBE_BYTES]);
      return Optional.empty();
    } catch (IOException e) {
      return Optional.of(unwritable(folder.resolve("..").normalize(), e));
    }
  }

  private static IOException unwritable(Path parent, IOException cause) {
    String reason =
        cause instanceof NoSuchFileException
            ? "it does not exist"
            : cause instanceof AccessDeniedException
                ? "permission denied"
                : cause instanceof FileSystemException file ? file.getReason() : cause.getMessage();
    return new IOException(
        "cannot write to the temporary folder %s (%s); make room there, or set TMPDIR to another"
            .formatted(parent, reason),
        cause);
  }

  Path folder() {
    return folder;
  }

  @Override
  public void close() {
    try {
      Runtime.getRuntime().removeShutdownHook(cleaner);
    } catch (IllegalStateException exiting) {
      return;
    }
    try {
      if (lockFile != null) {
        lockFile.close();
      }
    } catch (IOException ignored) {
      // The lock ends with the process at the latest.
    }
    delete(folder);
  }

  private static void sweep(Path parent, UserPrincipal user) {
    try (DirectoryStream<Path> caches = Files.newDirectoryStream(parent, PREFIX + "*")) {
      for (Path cache : caches) {
        // Closing a channel drops this process's lock on the file, so its own caches stay unopened.
        if (!cache.getFileName().toString().startsWith(OWN_PREFIX) && abandoned(cache, user)) {
          delete(cache);
        }
      }
    } catch (IOException | RuntimeException ignored) {
      // The next start tries again.
    }
  }

  private static boolean abandoned(Path cache, UserPrincipal user) {
    try {
      if (!Files.isDirectory(cache, LinkOption.NOFOLLOW_LINKS)
          || !Files.getOwner(cache, LinkOption.NOFOLLOW_LINKS).equals(user)
          || Files.getLastModifiedTime(cache).toInstant().plus(SETTLING).isAfter(Instant.now())) {
        return false;
      }
      try (FileChannel channel = FileChannel.open(cache.resolve(LOCK), StandardOpenOption.WRITE);
          FileLock lock = channel.tryLock()) {
        return lock != null;
      }
    } catch (IOException e) {
      return false;
    }
  }

  /** The lock file goes last and only if all else went, so that a later sweep finds the rest. */
  private static void delete(Path cache) {
    Path lock = cache.resolve(LOCK);
    try (Stream<Path> tree = Files.walk(cache)) {
      for (Path path : tree.sorted(Comparator.reverseOrder()).toList()) {
        if (!path.equals(lock) && !path.equals(cache)) {
          Files.deleteIfExists(path);
        }
      }
      Files.deleteIfExists(lock);
      Files.deleteIfExists(cache);
    } catch (IOException | UncheckedIOException ignored) {
      // Windows keeps open jars.
    }
  }
}
