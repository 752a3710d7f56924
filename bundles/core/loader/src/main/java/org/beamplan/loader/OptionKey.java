package org.beamplan.loader;

import java.util.List;
import org.beamplan.api.InputException;
import org.beamplan.api.Option;
import org.beamplan.engine.InstalledPlugin;
import org.beamplan.engine.PluginKind;
import org.beamplan.engine.UnknownNames;

/** One option of one plug-in, which need not be installed. */
public record OptionKey(PluginKind kind, String id, String option) {
  /**
   * Reads KIND.ID.OPTION.
   *
   * @throws InputException if it has another form or no known kind
   */
  public static OptionKey parse(String text, String place) {
    String[] parts = text.split("\\.", -1);
    if (parts.length != 3 || parts[1].isEmpty()) {
      throw new InputException(place, "expected KIND.ID.OPTION, but found '" + text + "'");
    }
    return new OptionKey(PluginKind.named(parts[0], place), parts[1], parts[2]);
  }

  /** The option's declaration in the plug-in, or an {@link InputException} with a suggestion. */
  public Option<?> declaredBy(InstalledPlugin plugin, String place) {
    for (Option<?> declared : plugin.allOptions()) {
      if (declared.name().equals(option)) {
        return declared;
      }
    }
    List<String> names = plugin.allOptions().stream().map(Option::name).toList();
    throw new InputException(
        place, UnknownNames.unknown("option", option, names) + " (options of " + plugin + ")");
  }

  @Override
  public String toString() {
    return kind.word() + "." + id + "." + option;
  }
}
