package org.beamplan.shell.internal;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.beamplan.engine.Wording;
import org.beamplan.files.Json;

/** What Beamplan says about itself. */
final class HelpText {
  private static final List<String> FIRST =
      List.of(
          "evaluate",
          "optimize",
          "compare",
          "schedule",
          "design",
          "bound",
          "study",
          "report",
          "init",
          "validate",
          "explain");

  private HelpText() {}

  /** The text, or else a JSON document with the value under the key. */
  static String answer(boolean json, String key, Object value, String text) {
    return json ? Json.line(Json.versioned(Map.of(key, value))) : text;
  }

  static String usage(CommandSyntax syntax, boolean json) {
    return answer(json, "usage", syntax.usage(), syntax.usage().stripTrailing());
  }

  /** The commands in the order in which a newcomer needs them, each with its summary. */
  static String commands(List<CommandSyntax> commands, boolean json) {
    Map<String, String> summaries = new LinkedHashMap<>();
    commands.stream()
        .sorted(Comparator.comparingInt(HelpText::rank))
        .forEach(command -> summaries.put(command.name(), command.summary()));
    StringBuilder text =
        new StringBuilder(
            Wording.format(
                "Beamplan plans power and bandwidth for multibeam DVB-S2 satellites.%n%nUsage: beamplan COMMAND [ARGUMENTS]%n%n"));
    summaries.forEach(
        (name, summary) -> text.append(Wording.format("  %-10s %s%n", name, summary)));
    return answer(
        json,
        "commands",
        summaries,
        text
            + Wording.format(
                "%n'help COMMAND' shows a command's options. Try: beamplan compare europe200"));
  }

  private static int rank(CommandSyntax command) {
    if (command.action() instanceof DroppedCommand) {
      return FIRST.size() + 1;
    }
    int rank = FIRST.indexOf(command.name());
    return rank < 0 ? FIRST.size() : rank;
  }
}
