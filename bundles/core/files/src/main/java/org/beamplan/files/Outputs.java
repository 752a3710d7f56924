package org.beamplan.files;

import java.io.BufferedWriter;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.beamplan.api.InputException;
import org.beamplan.engine.Problems;
import org.beamplan.engine.RecordedInputs;
import org.beamplan.engine.UserText;

/**
 * Writes files atomically, and never over an input, under whatever name or link. A target that
 * cannot be used is an {@link InputException}; a failure such as a full disk is an {@link
 * UncheckedIOException} whose message is fit for users.
 */
public final class Outputs {
  private final Supplier<Collection<Path>> inputs;

  /** What goes into a file. */
  @FunctionalInterface
  public interface Bytes {
    /** Writes the bytes, without closing the stream. */
    void writeTo(OutputStream out) throws IOException;
  }

  /** What goes into a file of text, which is saved in UTF-8. */
  public interface Content extends Bytes {
    @Override
    default void writeTo(OutputStream out) throws IOException {
      Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
      writeTo(text);
      text.flush();
    }

    /** Writes the text, without closing the writer. */
    void writeTo(Writer out) throws IOException;

    /** The whole text. */
    default String text() {
      StringWriter text = new StringWriter();
      try {
        writeTo(text);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      return text.toString();
    }

    /** The content that is this text. */
    static Content of(String text) {
      return out -> out.write(text);
    }
  }

  private Outputs(Supplier<Collection<Path>> inputs) {
    this.inputs = inputs;
  }

  /** Outputs that spare these files. */
  public static Outputs protecting(Collection<Path> inputs) {
    return new Outputs(() -> inputs);
  }

  /** Outputs that spare every file read through {@code inputs}, now or later, and the others. */
  public static Outputs protecting(RecordedInputs inputs, Path... others) {
    return new Outputs(() -> Stream.concat(inputs.paths().stream(), Stream.of(others)).toList());
  }

  /** Refuses now what writing these files would refuse later. It creates nothing. */
  public void check(Path directory, Collection<String> names) {
    requireFolder(directory);
    Problems problems = new Problems();
    for (String name : names) {
      requireFolder(Objects.requireNonNull(directory.toAbsolutePath().resolve(name).getParent()));
      // "new/../in" is "in" as soon as "new" has been created.
      Path file = directory.resolve(name);
      Path target = Files.exists(directory) ? file : file.normalize();
      if (Files.isDirectory(target)) {
        problems.add(file.toString(), "is a folder, but the output is a file");
      } else if (isInput(target)) {
        problems.add(
            file.toString(),
            "is an input of this command and would be overwritten; choose another output folder");
      }
    }
    problems.throwIfAny();
  }

  /** The folder, or its nearest ancestor that exists, must take new files. */
  private static void requireFolder(Path folder) {
    Path existing = folder.toAbsolutePath();
    while (existing.getParent() != null && !Files.exists(existing)) {
      existing = existing.getParent();
    }
    if (!Files.isDirectory(existing)) {
      throw new InputException(existing.toString(), "is a file, but the output needs a folder");
    }
    if (!Files.isWritable(existing)) {
      throw new InputException(existing.toString(), "may not be written to; choose another folder");
    }
  }

  /** Whether the file is one of the inputs, under whatever name. */
  public boolean isInput(Path file) {
    try {
      if (Files.exists(file)) {
        for (Path input : inputs.get()) {
          if (Files.exists(input) && Files.isSameFile(file, input)) {
            return true;
          }
        }
      }
      return false;
    } catch (IOException e) {
      throw failure(file, e);
    }
  }

  /** Writes a file in UTF-8, and creates its folder. */
  public void write(Path file, String text) {
    write(file, Content.of(text));
  }

  /** The same, for text that need not fit in memory. */
  public void write(Path file, Content content) {
    Path target = file.toAbsolutePath();
    replace(
        Objects.requireNonNull(target.getParent()),
        Map.of(target.getFileName().toString(), content));
  }

  /** Writes files by name. None replaces an older one until all are on the disk. */
  public void replace(Path directory, Map<String, ? extends Bytes> contents) {
    check(directory, contents.keySet());
    Map<Path, Path> drafts = new LinkedHashMap<>();
    Path current = directory;
    try {
      if (!Files.isDirectory(directory)) {
        Files.createDirectories(directory);
        check(directory, contents.keySet());
      }
      for (Map.Entry<String, ? extends Bytes> entry : contents.entrySet()) {
        current = directory.resolve(entry.getKey());
        Path folder = Objects.requireNonNull(current.getParent());
        if (!Files.isDirectory(folder)) {
          Files.createDirectories(folder);
        }
        Path draft = current.resolveSibling("." + UUID.randomUUID() + ".tmp");
        drafts.put(current, draft);
        save(draft, entry.getValue());
      }
      for (Map.Entry<Path, Path> entry : drafts.entrySet()) {
        current = entry.getKey();
        Files.move(entry.getValue(), current, StandardCopyOption.ATOMIC_MOVE);
      }
    } catch (IOException e) {
      throw failure(current, e);
    } finally {
      drafts.values().forEach(draft -> draft.toFile().delete());
    }
  }

  /** Removes the temporary files that a killed process was writing in a folder. */
  static void deleteDrafts(Path folder) throws IOException {
    if (Files.isDirectory(folder)) {
      try (DirectoryStream<Path> drafts =
          Files.newDirectoryStream(folder, ".????????-????-????-????-????????????.tmp")) {
        for (Path draft : drafts) {
          Files.deleteIfExists(draft);
        }
      }
    }
  }

  /** Uses a stream, since an interrupt would close a channel and lose a cancelled run's plan. */
  private static void save(Path draft, Bytes content) throws IOException {
    try (FileOutputStream stream = new FileOutputStream(draft.toFile())) {
      content.writeTo(stream);
      stream.getFD().sync();
    }
  }

  static UncheckedIOException failure(Path file, IOException e) {
    return new UncheckedIOException(file + ": cannot be written: " + UserText.reason(e), e);
  }
}
