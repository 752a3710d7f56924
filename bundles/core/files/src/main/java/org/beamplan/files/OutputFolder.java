package org.beamplan.files;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.beamplan.api.InputException;
import org.beamplan.engine.Sha256;

/**
 * The guard of every folder that a command writes. While it is open, no other command can write
 * there, and no input is overwritten.
 *
 * <p>A folder holds one run, which stays untouched while the next is written into a hidden folder.
 * One rename then declares the new run whole, and its files move into place. If the process dies
 * during these moves, whoever takes the folder next completes them.
 *
 * <p>A hidden file lists a run's files with their hashes, so that the next run can remove them and
 * leave the user's own alone.
 */
public final class OutputFolder implements AutoCloseable {
  private static final String LIST = ".beamplan-files";
  private static final String MARKER = "UNFINISHED.txt";
  private static final String UNFINISHED = ".beamplan-unfinished";
  private static final String FINISHED = ".beamplan-finished";

  /** The names that a run can write. A list that was edited cannot point anywhere else. */
  private static final Pattern LINE = Pattern.compile("[0-9a-f]{64}  (\\w+/)?\\w[\\w.-]*");

  private final Path directory;
  private final Path unfinished;
  private final Outputs outputs;
  private final FolderLock lock;
  private final List<String> warnings;

  /** Whether the unfinished files are this run's, and not those of one that broke off. */
  private boolean begun;

  /**
   * Takes the folder, and creates it if need be.
   *
   * @param names files that will be written
   * @throws InputException if the folder is in use, or one of the files cannot be written
   */
  public OutputFolder(Path directory, Outputs outputs, Collection<String> names) {
    this.directory = directory;
    this.outputs = outputs;
    unfinished = directory.resolve(UNFINISHED);
    outputs.check(directory, Stream.concat(names.stream(), Stream.of(MARKER, LIST)).toList());
    lock = FolderLock.take(directory);
    warnings = new ArrayList<>(lock.warnings());
    try {
      moveIntoPlace();
    } catch (RuntimeException e) {
      lock.close();
      throw e;
    }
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

  /** Refuses now what saving a run with these files would refuse later. */
  public void check(Collection<String> names) {
    outputs.check(directory, names);
    if (!begun) {
      outputs.check(unfinished, filesIn(unfinished));
    }
  }

  /**
   * Writes files of the new run. They appear in the folder at {@link #finish}.
   *
   * @return the hidden folder that holds the new run until then
   */
  public Path add(Map<String, ? extends Outputs.Bytes> contents) {
    check(contents.keySet());
    if (!begun) {
      deleteTree(unfinished);
      outputs.write(
          directory.resolve(MARKER),
          "A run that saves into this folder has not ended, or was killed. What it has written so far is in the hidden folder "
              + UNFINISHED
              + ".\n");
      begun = true;
    }
    outputs.replace(unfinished, contents);
    return unfinished;
  }

  /**
   * Replaces the run before by the new one.
   *
   * @param handedOver files of the new run that become the user's, so that no later run removes
   *     them
   */
  public void finish(Collection<String> handedOver) {
    List<String> names = filesIn(unfinished);
    outputs.check(directory, names);
    try {
      StringBuilder list = new StringBuilder();
      for (String name : names) {
        list.append(handedOver.contains(name) ? "" : line(unfinished, name) + "\n");
      }
      outputs.write(unfinished.resolve(LIST), list.toString());
      Files.move(unfinished, directory.resolve(FINISHED), StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw Outputs.failure(directory, e);
    }
    begun = false;
    moveIntoPlace();
  }

  /**
   * Moves a whole run up into the folder, if one waits. After a break at any point it can go on.
   */
  private void moveIntoPlace() {
    Path finished = directory.resolve(FINISHED);
    if (!Files.isDirectory(finished, LinkOption.NOFOLLOW_LINKS)) {
      return;
    }
    List<String> names = filesIn(finished);
    outputs.check(directory, names);
    try {
      // The new list moves first, so its absence shows that the earlier run has been removed.
      if (names.contains(LIST)) {
        List<String> earlier = earlierLines();
        earlier.stream()
            .map(OutputFolder::name)
            .filter(name -> !names.contains(name))
            .distinct()
            .sorted()
            .forEach(name -> remove(name, earlier));
        move(finished, LIST);
      }
      for (String name : filesIn(finished)) {
        move(finished, name);
      }
    } catch (IOException e) {
      throw Outputs.failure(directory, e);
    }
    directory.resolve(MARKER).toFile().delete();
    deleteTree(finished);
  }

  private void move(Path from, String name) throws IOException {
    Path target = directory.resolve(name);
    target.resolveSibling("").toFile().mkdirs();
    Files.move(from.resolve(name), target, StandardCopyOption.REPLACE_EXISTING);
  }

  /** The lines of the list for what the run before wrote. */
  private List<String> earlierLines() {
    try {
      return Files.readAllLines(directory.resolve(LIST)).stream()
          .filter(LINE.asMatchPredicate())
          .toList();
    } catch (IOException absentOrDamaged) {
      return ResultFiles.regenerate(directory).stream()
          .filter(file -> holds(file.getKey()))
          .map(file -> Sha256.of(file.getValue()) + "  " + file.getKey())
          .toList();
    }
  }

  private static String line(Path folder, String name) throws IOException {
    return Sha256.of(folder.resolve(name)) + "  " + name;
  }

  private void remove(String name, List<String> earlier) {
    Path file = directory.resolve(name);
    try {
      if (!earlier.contains(line(directory, name))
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

  /** The names of the files below a folder, with slashes on every system. */
  private static List<String> filesIn(Path folder) {
    return tree(folder).stream()
        .filter(Files::isRegularFile)
        .map(file -> folder.relativize(file).toString().replace(File.separatorChar, '/'))
        .toList();
  }

  private static void deleteTree(Path folder) {
    try {
      for (Path entry : tree(folder)) {
        Files.delete(entry);
      }
    } catch (IOException e) {
      throw Outputs.failure(folder, e);
    }
  }

  /** A folder and all below it, the deepest first. Links are not followed. */
  private static List<Path> tree(Path folder) {
    try (Stream<Path> entries = Files.walk(folder)) {
      return entries.sorted(Comparator.reverseOrder()).toList();
    } catch (NoSuchFileException absent) {
      return List.of();
    } catch (IOException e) {
      throw Outputs.failure(folder, e);
    }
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
