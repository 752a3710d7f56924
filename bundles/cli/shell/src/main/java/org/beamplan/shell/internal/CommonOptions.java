package org.beamplan.shell.internal;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The options that every command has. */
final class CommonOptions {
  @Option(names = "--json", order = 1000, description = "Prints one JSON document.")
  boolean json;

  @Option(
      names = "--plugins",
      paramLabel = "DIR",
      order = 1001,
      description = "Watches this folder for plug-ins too. Repeatable.")
  List<String> plugins = new ArrayList<>();

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      order = 1002,
      description = "Shows this help.")
  boolean help;

  /** Where the command's name is, since these options may also come before it. */
  static int commandIndex(List<String> words) {
    int at = 0;
    while (at < words.size()) {
      String word = words.get(at);
      if (word.equals("--plugins")) {
        at += 2;
      } else if (word.equals("--json") || word.startsWith("--plugins=")) {
        at++;
      } else {
        break;
      }
    }
    return Math.min(at, words.size());
  }

  /**
   * The folders of {@code --plugins}, which must be watched before a dropped command can be parsed.
   */
  static List<String> pluginFolders(List<String> words) {
    List<String> folders = new ArrayList<>();
    for (int at = 0; at < words.size() && !words.get(at).equals("--"); at++) {
      if (words.get(at).startsWith("--plugins=")) {
        folders.add(words.get(at).substring("--plugins=".length()));
      } else if (words.get(at).equals("--plugins") && at + 1 < words.size()) {
        folders.add(words.get(at + 1));
      }
    }
    return folders;
  }
}
