package org.beamplan.loader.internal.config;

import java.nio.file.Path;
import org.beamplan.api.InputException;
import org.beamplan.engine.OptionSetting;
import org.beamplan.engine.PluginKind;

/** The name under which a plug-in is configured. */
record Pid(PluginKind kind, String id) {
  static final String PREFIX = "beamplan.";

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
    return new Pid(PluginKind.named(parts[0], place), parts[1]);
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
