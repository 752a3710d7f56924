package org.beamplan.engine;

import java.nio.file.Path;
import java.util.List;
import org.beamplan.api.InputException;
import org.jspecify.annotations.Nullable;

/**
 * A value for a plug-in's option, as the user wrote it. A later source wins; within one, a key that
 * names the id wins, and then the later setting.
 *
 * @param id the plug-in it is for, or null for every one of the kind that has the option
 * @param option its name, or {@link #TYPE} to choose the plug-in
 * @param place where it stands, for errors
 * @param directory what a relative path is relative to
 */
public record OptionSetting(
    PluginKind kind,
    @Nullable String id,
    String option,
    String text,
    Source source,
    String place,
    Path directory) {
  /** The key that chooses a plug-in. */
  public static final String TYPE = "type";

  /** Where a setting comes from, weakest first. */
  public enum Source {
    CONFIGURATION,
    SCENARIO,
    COMMAND
  }

  /**
   * Reads a key of the form KIND.OPTION or KIND.ID.OPTION.
   *
   * @throws InputException if it has another form or no known kind
   */
  public static OptionSetting of(
      String key, String text, Source source, String place, Path directory) {
    String[] parts = key.split("\\.", -1);
    if (parts.length < 2 || parts.length > 3 || List.of(parts).contains("")) {
      throw new InputException(
          place, "expected KIND.OPTION or KIND.ID.OPTION, but found '" + key + "'");
    }
    PluginKind kind = PluginKind.named(parts[0], place);
    return new OptionSetting(
        kind,
        parts.length == 3 ? parts[1] : null,
        parts[parts.length - 1],
        text,
        source,
        place,
        directory);
  }

  /** The same setting with another value. */
  public OptionSetting withText(String other) {
    return new OptionSetting(kind, id, option, other, source, place, directory);
  }
}
