package org.beamplan.loader.internal.config;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermission;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.beamplan.api.InputException;
import org.beamplan.engine.OptionSetting;
import org.beamplan.files.Outputs;
import org.beamplan.files.SizeLimits;
import org.beamplan.files.UserFiles;
import org.beamplan.loader.internal.jars.WatchedFolders;
import org.jspecify.annotations.Nullable;

/**
 * A file KIND.ID.cfg with a line {@code option = value} for each option. Unlike in a properties
 * file a backslash is plain text, so Windows paths need no escapes.
 */
public record ConfigFile(Path file, Pid pid, List<String> lines) {
  static final String ENDING = ".cfg";

  private static final int MOST_LINKS = 40;

  public static boolean is(Path file) {
    return WatchedFolders.endsWith(file, ENDING) && Files.isRegularFile(file);
  }

  static boolean isFor(Path file, Pid pid) {
    return List.of(pid.key(), pid.toString()).contains(stem(file));
  }

  private static String stem(Path file) {
    String name = WatchedFolders.name(file);
    return name.substring(0, name.length() - ENDING.length());
  }

  /**
   * Reads a file. One that does not exist is empty.
   *
   * @throws InputException if its name is not KIND.ID.cfg, or it cannot be read
   */
  static ConfigFile read(Path file) {
    String name = WatchedFolders.name(file);
    Pid pid = Pid.parse(stem(file), name);
    List<String> lines = new ArrayList<>();
    if (file.toFile().length() > 0) {
      new UserFiles(file.resolveSibling(""))
          .lines(file, SizeLimits.SCENARIO_BYTES, (line, number) -> lines.add(line));
    }
    return new ConfigFile(file, pid, lines);
  }

  /** A line without '=' counts as an option's name, so that it is reported and not lost. */
  private static Optional<String> option(String line) {
    String text = line.strip();
    return text.isEmpty() || text.startsWith("#")
        ? Optional.empty()
        : Optional.of(text.split("=", 2)[0].strip());
  }

  List<OptionSetting> settings() {
    List<OptionSetting> settings = new ArrayList<>();
    Path folder = Objects.requireNonNull(file.getParent());
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      String text = line.contains("=") ? line.substring(line.indexOf('=') + 1).strip() : "";
      String place = file + ", line " + (i + 1);
      option(line).ifPresent(name -> settings.add(pid.setting(name, text, place, folder)));
    }
    return settings;
  }

  /** This file with one option set, or removed for a null. The other lines stay as they are. */
  ConfigFile with(String option, @Nullable String text) {
    List<String> edited = new ArrayList<>();
    String unwritten = text == null ? null : option + " = " + text;
    for (String line : lines) {
      if (!option(line).equals(Optional.of(option))) {
        edited.add(line);
      } else if (unwritten != null) {
        edited.add(unwritten);
        unwritten = null;
      }
    }
    if (unwritten != null) {
      edited.add(unwritten);
    }
    return new ConfigFile(file, pid, edited);
  }

  /**
   * Writes the file in one step, or deletes it if nothing is left. A link stays, and its target
   * changes.
   */
  void save() throws IOException {
    boolean empty = lines.stream().allMatch(String::isBlank);
    if (empty && !Files.isSymbolicLink(file)) {
      Files.deleteIfExists(file);
      return;
    }
    Path target = linkTarget();
    PosixFileAttributeView attributes =
        Files.getFileAttributeView(target, PosixFileAttributeView.class);
    Set<PosixFilePermission> permissions =
        attributes != null && Files.exists(target)
            ? attributes.readAttributes().permissions()
            : null;
    Outputs.protecting(List.of()).write(target, empty ? "" : String.join("\n", lines) + "\n");
    if (permissions != null) {
      Files.setPosixFilePermissions(target, permissions);
    }
  }

  /** The end of a chain of links, which need not exist yet. */
  private Path linkTarget() throws IOException {
    Path target = file;
    for (int links = 0; Files.isSymbolicLink(target); links++) {
      if (links == MOST_LINKS) {
        throw new InputException(file.toString(), "is a link that leads back to itself");
      }
      target = target.resolveSibling(Files.readSymbolicLink(target));
    }
    return target;
  }
}
