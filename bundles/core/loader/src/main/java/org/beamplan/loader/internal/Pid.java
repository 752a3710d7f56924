package org.beamplan.loader.internal;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.beamplan.api.InputException;
import org.beamplan.engine.InstalledPlugin;
import org.beamplan.engine.OptionSetting;
import org.beamplan.engine.PluginKind;
import org.beamplan.engine.UnknownNames;

/** The name under which a plug-in is configured. */
record Pid(PluginKind kind, String id) {
  static final String PREFIX = "beamplan.";

  static Pid of(InstalledPlugin plugin) {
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
  static PluginKind kind(String word, String place) {
    List<String> words = Arrays.stream(PluginKind.values()).map(PluginKind::word).toList();
    return PluginKind.named(word)
        .orElseThrow(() -> new InputException(place, UnknownNames.unknown("kind", word, words)));
  }

  /** KIND.ID. */
  String key() {
    return kind.word() + "." + id;
  }

  OptionSetting setting(String option, String text, String place, Path directory) {
    return new OptionSetting(
        kind, id, option, text, OptionSetting.Source.CONFIGURATION, place, directory);
  }

  @Override
  public String toString() {
    return PREFIX + key();
  }
}
