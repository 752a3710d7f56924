package org.beamplan.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.beamplan.api.InputException;
import org.beamplan.engine.Sha256;

/**
 * The guard of every folder that a command writes. While it is open, no other command can write
 * there, and no input is overwritten.
 *
 * <p>A folder holds one run. {@link #replace} lists the files that it writes in a hidden file, each
 * with its hash, so that the next run can remove them and leave the user's own alone.
 */
public final class OutputFolder implements AutoCloseable {
  private static final String LIST = ".beamplan-files";
  private static final String MARKER = "UNFINISHED.txt";

  /** The names that a run can write. A list that was edited cannot point anywhere else. */
  private static final Pattern LINE = Pattern.compile("[0-9a-f]{64}  (\\w+/)?\\w[\\w.-]*");

  private final Path directory;
  private final Outputs outputs;
  private final FolderLock lock;
  private final List<String> warnings;

  /** The lines of the list for what earlier runs wrote, and for what this one has written. */
  private final Set<String> earlier = new LinkedHashSet<>();

  private final Set<String> current = new LinkedHashSet<>();

  /**
   * Takes the folder, and creates it if need be.
   *
   * @param names files that will be written
   * @throws InputException if the folder is in use, or one of the files cannot be written
   */
  public OutputFolder(Path directory, Outputs outputs, Collection<String> names) {
    this.directory = directory;
    this.outputs = outputs;
    outputs.check(directory, Stream.concat(names.stream(), Stream.of(MARKER, LIST)).toList());
    lock = FolderLock.take(directory);
    warnings = new ArrayList<>(lock.warnings());
    try {
      Files.readAllLines(directory.resolve(LIST)).stream()
          .filter(LINE.asMatchPredicate())
          .forEach(earlier::add);
    } catch (IOException absentOrDamaged) {
      ResultFiles.regenerate(directory).stream()
          .filter(file -> holds(file.getKey()))
          .forEach(file -> earlier.add(line(file.getKey(), file.getValue())));
    }
  }

  private static String line(String name, String text) {
    return Sha256.of(text) + "  " + name;
  }

  private static String name(String line) {
    return line.substring(line.lastIndexOf(' ') + 1);
  }

  /** The folder. */
  public Path directory() {
    return directory;
  }

  /** What writes files that no later run is to remove. */
  public Outputs outputs() {
    return outputs;
  }

  /** Whether a file or a link with this name is there. */
  public boolean holds(String name) {
    return Files.exists(directory.resolve(name), LinkOption.NOFOLLOW_LINKS);
  }

  /**
   * Returns this folder, unless it holds any of these files. It is then given up, and refused for
   * the given reason.
   */
  public OutputFolder without(Collection<String> names, String reason) {
    List<String> found = names.stream().filter(this::holds).toList();
    if (!found.isEmpty()) {
      close();
      throw new InputException(
          directory.normalize().toString(),
          "already holds " + String.join(", ", found) + reason + "; choose another folder");
    }
    return this;
  }

  /**
   * Writes files of this run, and only then removes those of the run before. The folder is marked
   * as unfinished until {@link #finish}.
   */
  public void replace(Map<String, String> texts) {
    outputs.check(directory, texts.keySet());
    if (!holds(MARKER)) {
      outputs.write(
          directory.resolve(MARKER),
          "The run that is saved in this folder has not ended, or was killed. Its files are not complete.\n");
    }
    Map<String, Outputs.Content> fresh = new LinkedHashMap<>();
    texts.forEach(
        (name, text) -> {
          if (current.add(line(name, text))) {
            fresh.put(name, out -> out.write(text));
          }
        });
    saveList(); // The list comes first, in case the process is killed.
    outputs.replace(directory, fresh);
    if (!earlier.isEmpty()) {
      Set<String> rewritten = current.stream().map(OutputFolder::name).collect(Collectors.toSet());
      earlier.stream()
          .map(OutputFolder::name)
          .filter(name -> !rewritten.contains(name))
          .distinct()
          .sorted()
          .forEach(this::remove);
      directory.resolve(ReportWriter.FILE).toFile().delete();
      earlier.clear();
      saveList();
    }
  }

  private void remove(String name) {
    Path file = directory.resolve(name);
    try {
      if (!earlier.contains(Sha256.of(file) + "  " + name)
          || outputs.isInput(file)
          || !file.toFile().delete()) {
        warnings.add(
            file + " is left from an earlier run; it stays because it was changed or is an input");
      } else if (name.contains("/")) {
        file.resolveSibling("").toFile().delete(); // Only an empty folder goes.
      }
    } catch (IOException gone) {
      // The user has removed it.
    }
  }

  private void saveList() {
    outputs.write(
        directory.resolve(LIST),
        Stream.concat(earlier.stream(), current.stream())
            .map(line -> line + "\n")
            .collect(Collectors.joining()));
  }

  /** Marks the run as whole. Its files then count as an earlier run's. */
  public void finish() {
    directory.resolve(MARKER).toFile().delete();
    earlier.addAll(current);
    current.clear();
  }

  /** What went wrong without stopping the work, such as a folder that cannot be locked. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  @Override
  public void close() {
    lock.close();
  }
}
