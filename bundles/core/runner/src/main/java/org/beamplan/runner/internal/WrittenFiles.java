package org.beamplan.runner.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.beamplan.engine.Sha256;
import org.beamplan.files.Outputs;
import org.beamplan.files.PlanFiles;
import org.beamplan.files.ResultFiles;
import org.beamplan.run.Comparison;
import org.beamplan.run.Result;

/**
 * The files that Beamplan wrote into a folder, each with the hash of its content. They are listed
 * in a hidden file, so that the next run can remove them and leave the user's own alone.
 */
final class WrittenFiles {
  static final String LIST = ".beamplan-files";

  /** The names that a run can write. A list that was edited cannot point anywhere else. */
  private static final Pattern LINE = Pattern.compile("([0-9a-f]{64})  ((?:\\w+/)?\\w[\\w.-]*)");

  private final Path directory;
  private final Outputs outputs;

  /** What earlier runs wrote and what this one has, by name. */
  private final Set<Entry> earlier = new LinkedHashSet<>();

  private final Set<Entry> current = new LinkedHashSet<>();

  private record Entry(String name, String sha256) {
    static Entry of(String name, String text) {
      return new Entry(
          name,
          HexFormat.of().formatHex(Sha256.digest().digest(text.getBytes(StandardCharsets.UTF_8))));
    }
  }

  WrittenFiles(Path directory, Outputs outputs) {
    this.directory = directory;
    this.outputs = outputs;
    try {
      for (String line : Files.readAllLines(directory.resolve(LIST))) {
        Matcher parts = LINE.matcher(line);
        if (parts.matches()) {
          earlier.add(new Entry(parts.group(2), parts.group(1)));
        }
      }
    } catch (IOException absentOrDamaged) {
      ResultFiles.readEach(directory).forEach(this::recognise);
    }
  }

  /** Release 1.0 kept no list, but its files follow from the results that it saved. */
  private void recognise(String record, Comparison saved) {
    boolean single = record.equals(ResultFiles.RESULT);
    (single ? ResultFiles.texts(saved.results().get(0)) : ResultFiles.texts(saved))
        .forEach((name, text) -> earlier.add(Entry.of(name, text)));
    hashOf(record).ifPresent(hash -> earlier.add(new Entry(record, hash)));
    for (Result result : single ? List.<Result>of() : saved.results()) {
      String hash = Entry.of("", PlanFiles.text(result.plan())).sha256();
      // A failed slot leaves no mark of its place, so each place is tried.
      for (int index = 0; index < saved.runs().size(); index++) {
        earlier.add(
            new Entry(ReservedFolder.planFile(result.slot(), index, saved.runs().size()), hash));
      }
    }
    earlier.removeIf(entry -> !Files.exists(directory.resolve(entry.name())));
  }

  /** Whether the folder holds a run of Beamplan's. */
  boolean anyEarlier() {
    return !earlier.isEmpty();
  }

  /**
   * Writes those files that this run has not written yet. They are listed first, in case of a kill.
   */
  void write(Map<String, String> texts) {
    Map<String, String> fresh = new LinkedHashMap<>(texts);
    fresh.entrySet().removeIf(file -> current.contains(Entry.of(file.getKey(), file.getValue())));
    if (!fresh.isEmpty()) {
      fresh.forEach((name, text) -> current.add(Entry.of(name, text)));
      saveList();
      outputs.writeAll(directory, fresh);
    }
  }

  /** Removes the files of earlier runs. Returns the names of those that have to stay. */
  Set<String> removeEarlier() {
    Set<String> kept = new TreeSet<>();
    Set<String> rewritten = current.stream().map(Entry::name).collect(Collectors.toSet());
    for (String name :
        earlier.stream()
            .map(Entry::name)
            .filter(each -> !rewritten.contains(each))
            .distinct()
            .toList()) {
      Path file = directory.resolve(name);
      hashOf(name)
          .ifPresent(
              hash -> {
                if (!earlier.contains(new Entry(name, hash))
                    || outputs.isInput(file)
                    || !file.toFile().delete()) {
                  kept.add(name);
                } else if (name.contains("/")) {
                  file.resolveSibling("").toFile().delete(); // Only an empty folder goes.
                }
              });
    }
    if (!earlier.isEmpty()) {
      earlier.clear();
      saveList();
    }
    return kept;
  }

  /** Makes what this run has written an earlier run's, for the next one. */
  void endRun() {
    earlier.addAll(current);
    current.clear();
  }

  private Optional<String> hashOf(String name) {
    try {
      return Optional.of(Sha256.of(directory.resolve(name)));
    } catch (IOException absent) {
      return Optional.empty();
    }
  }

  private void saveList() {
    outputs.write(
        directory.resolve(LIST),
        Stream.concat(earlier.stream(), current.stream())
            .map(entry -> entry.sha256() + "  " + entry.name() + "\n")
            .collect(Collectors.joining()));
  }
}
