package org.beamplan.loader.internal;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.beamplan.api.InputException;
import org.beamplan.engine.Installed;
import org.beamplan.engine.Kind;
import org.beamplan.engine.Names;
import org.beamplan.engine.Setting;

/** The name under which a plug-in is configured. */
record Pid(Kind kind, String id) {
  static final String PREFIX = "beamplan.";

  static Pid of(Installed plugin) {
    return new Pid(plugin.kind(), plugin.id());
  }

  /**
   * Reads KIND.ID, with or without the prefix.
   *
   * @throws InputException if it has another form or no known kind
   */
  static Pid parse(String text, String place) {
    String[] parts =
        (text.startsWith(PREFIX) ? text.substring(PREFIX.length()) : text).split("\\.", -1);
    if (parts.length != 2 || parts[1].isEmpty()) {
      throw new InputException(place, "expected KIND.ID, but found '" + text + "'");
    }
    return new Pid(kind(parts[0], place), parts[1]);
  }

  /** The kind of this name, or an {@link InputException} that lists the kinds. */
  static Kind kind(String word, String place) {
    List<String> words = Arrays.stream(Kind.values()).map(Kind::word).toList();
    return Kind.named(word)
        .orElseThrow(() -> new InputException(place, Names.unknown("kind", word, words)));
  }

  /** KIND.ID. */
  String key() {
    return kind.word() + "." + id;
  }

  Setting setting(String option, String text, String place, Path directory) {
    return new Setting(kind, id, option, text, Setting.Source.CONFIGURATION, place, directory);
  }

  @Override
  public String toString() {
    return PREFIX + key();
  }
}
