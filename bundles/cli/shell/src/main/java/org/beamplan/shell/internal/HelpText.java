package org.beamplan.shell.internal;

import com.google.gson.JsonObject;
import java.io.PrintWriter;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.beamplan.shell.BuiltInCommand;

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

  static void printVersion(String version, PrintWriter out, boolean json) {
    JsonObject document = new JsonObject();
    document.addProperty("formatVersion", 1);
    document.addProperty("version", version);
    out.println(json ? document : "Beamplan " + version);
  }

  static void printUsage(CommandSyntax syntax, PrintWriter out, boolean json) {
    JsonObject document = new JsonObject();
    document.addProperty("formatVersion", 1);
    document.addProperty("usage", syntax.usage());
    out.println(json ? document : syntax.usage().stripTrailing());
  }

  /** The commands in the order in which a newcomer needs them, each with its summary. */
  static void printCommands(Collection<BuiltInCommand> commands, PrintWriter out, boolean json) {
    Map<String, String> summaries = new LinkedHashMap<>();
    commands.stream()
        .sorted(Comparator.comparingInt(HelpText::rank))
        .forEach(command -> summaries.put(command.name(), new CommandSyntax(command).summary()));
    if (json) {
      JsonObject listed = new JsonObject();
      summaries.forEach(listed::addProperty);
      JsonObject document = new JsonObject();
      document.addProperty("formatVersion", 1);
      document.add("commands", listed);
      out.println(document);
      return;
    }
    out.println("Beamplan plans power and bandwidth for multibeam DVB-S2 satellites.");
    out.printf("%nUsage: beamplan COMMAND [ARGUMENTS]%n%n");
    summaries.forEach((name, summary) -> out.printf("  %-10s %s%n", name, summary));
    out.printf("%n'help COMMAND' shows a command's options. Try: beamplan compare europe200%n");
  }

  private static int rank(BuiltInCommand command) {
    if (command instanceof DroppedCommand) {
      return FIRST.size() + 1;
    }
    int rank = FIRST.indexOf(command.name());
    return rank < 0 ? FIRST.size() : rank;
  }
}
