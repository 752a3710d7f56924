package org.beamplan.loader.internal.jars;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.stream.Stream;

/** The watched folders and what lies in them. */
public final class WatchedFolders {
  private final Set<Path> folders = new CopyOnWriteArraySet<>();

  /** Watches a folder, which need not exist yet. Two names for one folder count once. */
  public void add(Path folder) {
    try {
      folders.add(folder.toRealPath());
    } catch (IOException e) {
      folders.add(folder.toAbsolutePath().normalize());
    }
  }

  public List<Path> all() {
    return List.copyOf(folders);
  }

  /**
   * All but hidden entries, by folder and then oldest first, so that an earlier jar keeps its ids.
   */
  public List<Path> entries() {
    List<Path> entries = new ArrayList<>();
    for (Path folder : folders) {
      Map<Path, Long> ages = new TreeMap<>();
      try (Stream<Path> files = Files.list(folder)) {
        files
            .filter(file -> !name(file).startsWith("."))
            .forEach(file -> ages.put(file, file.toFile().lastModified()));
      } catch (IOException | UncheckedIOException e) {
        continue; // A folder that is gone holds nothing.
      }
      ages.entrySet().stream()
          .sorted(Map.Entry.comparingByValue())
          .forEach(entry -> entries.add(entry.getKey()));
    }
    return entries;
  }

  public static String name(Path file) {
    return String.valueOf(file.getFileName());
  }

  public static boolean endsWith(Path file, String... endings) {
    return Arrays.stream(endings).anyMatch(name(file).toLowerCase(Locale.ROOT)::endsWith);
  }

  public static boolean isJar(Path file) {
    return endsWith(file, ".jar") && Files.isRegularFile(file);
  }

  /** Changes with nearly every write. Unix's ctime does so even if the writer resets the others. */
  static String stamp(Path file) {
    boolean unix = file.getFileSystem().supportedFileAttributeViews().contains("unix");
    try {
      String names = unix ? "unix:size,lastModifiedTime,ctime,ino" : "size,lastModifiedTime";
      return new TreeMap<>(Files.readAttributes(file, names)).toString();
    } catch (IOException e) {
      return "unreadable";
    }
  }
}
