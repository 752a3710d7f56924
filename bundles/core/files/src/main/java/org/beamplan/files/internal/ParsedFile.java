package org.beamplan.files.internal;

import java.io.IOException;
import java.lang.ref.SoftReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;

/** What a plug-in made of a file's text, with the file's hash. */
public record ParsedFile<T>(T value, String sha256) {
  /** Some file systems count time in such steps, so a younger file could change unnoticed. */
  private static final int SETTLED_SECONDS = 2;

  /** By path and type, for all runs. Its lock makes parallel runs wait for one reading. */
  private static final Map<List<Object>, Kept> KEPT = new HashMap<>();

  private record Kept(Map<String, Object> stamp, String sha256, SoftReference<Object> value) {}

  /** Parses the file, unless the result for the same content is still in memory. */
  public static <T> ParsedFile<T> of(
      Path path, Class<T> type, Supplier<TextFile> open, Function<Iterator<String>, T> parser) {
    List<Object> key = List.of(path.normalize(), type);
    synchronized (KEPT) {
      KEPT.values().removeIf(each -> each.value().refersTo(null));
      Map<String, Object> stamp = stamp(path);
      Kept kept = KEPT.get(key);
      T value = kept == null ? null : type.cast(kept.value().get());
      if (kept != null && value != null && !stamp.isEmpty() && stamp.equals(kept.stamp())) {
        return new ParsedFile<>(value, kept.sha256());
      }
      TextFile text = open.get();
      if (kept == null || value == null || !kept.sha256().equals(text.sha256())) {
        value = null; // The old result may have to make room for the new one.
        value = text.parseLines(parser);
      }
      KEPT.put(key, new Kept(stamp, text.sha256(), new SoftReference<>(value)));
      return new ParsedFile<>(value, text.sha256());
    }
  }

  /** Attributes that change with the file's content. Empty if only its hash can tell. */
  private static Map<String, Object> stamp(Path path) {
    boolean unix = path.getFileSystem().supportedFileAttributeViews().contains("unix");
    try {
      Instant changed = Files.getLastModifiedTime(path).toInstant();
      return changed.plusSeconds(SETTLED_SECONDS).isAfter(Instant.now())
          ? Map.of()
          : Files.readAttributes(
              path, (unix ? "unix:ctime," : "") + "size,lastModifiedTime,fileKey");
    } catch (IOException e) {
      return Map.of(); // Opening the file reports the cause.
    }
  }
}
