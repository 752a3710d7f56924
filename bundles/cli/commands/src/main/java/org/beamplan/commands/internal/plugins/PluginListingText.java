package org.beamplan.commands.internal.plugins;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.beamplan.api.Option;
import org.beamplan.api.kpi.Kpi;
import org.beamplan.engine.InstalledPlugin;
import org.beamplan.engine.PluginKind;
import org.beamplan.engine.Wording;
import org.beamplan.loader.FileStatus;
import org.beamplan.loader.Inventory;
import org.beamplan.run.Command;
import org.beamplan.shell.TextTable;

/** The plug-ins and the dropped files for people to read. */
final class PluginListingText {
  private static final int WIDTH = 100;
  private static final int HELP_COLUMN = 28;

  private final StringBuilder text = new StringBuilder();

  private PluginListingText() {}

  static String of(Inventory inventory) {
    PluginListingText page = new PluginListingText();
    inventory.plugins().stream()
        .collect(
            Collectors.groupingBy(
                entry -> entry.plugin().kind(), TreeMap::new, Collectors.toList()))
        .forEach(page::kind);
    page.files(inventory);
    return page.text.toString();
  }

  private void kind(PluginKind kind, List<Inventory.Entry> entries) {
    text.append(kind.word()).append('\n');
    for (Inventory.Entry each : entries) {
      InstalledPlugin plugin = each.plugin();
      String origin =
          each.source().equals(Inventory.BUILT_IN)
              ? ""
              : " [" + each.source() + ", version " + plugin.origin().version() + "]";
      String title =
          kind == PluginKind.COMMAND
              ? (plugin.id() + " " + String.join(" ", ((Command) plugin.plugin()).parameters()))
                  .strip()
              : plugin.id()
                  + (kind.defaultId().equals(Optional.of(plugin.id())) ? " (default)" : "");
      String figure = kind == PluginKind.KPI ? figure((Kpi) plugin.plugin()) : "";
      entry("  " + title + ": ", plugin.description() + figure + origin, 4);
      // The common options are listed once, unless this plug-in has a value for one.
      plugin.allOptions().stream()
          .filter(
              option -> plugin.options().contains(option) || plugin.configured(option).isPresent())
          .forEach(option -> option(plugin, option));
    }
    if (!kind.commonOptions().isEmpty()) {
      text.append("  every ").append(kind.word()).append(" also takes:\n");
      kind.commonOptions()
          .forEach(option -> option(entries.get(0).plugin().with(List.of()), option));
    }
    text.append('\n');
  }

  private void option(InstalledPlugin plugin, Option<?> option) {
    String name = (plugin.kind() == PluginKind.COMMAND ? "--" : "") + option.name();
    entry(Wording.format("      %-20s  ", name), option.help(), HELP_COLUMN);
    entry(" ".repeat(HELP_COLUMN), "(" + plugin.facts(option) + ")", HELP_COLUMN + 1);
  }

  private void files(Inventory inventory) {
    inventory
        .folders()
        .forEach(folder -> text.append("watched folder ").append(folder).append('\n'));
    List<String> names = inventory.files().stream().map(FileStatus::name).toList();
    TextTable table = new TextTable("lll");
    for (FileStatus file : inventory.files()) {
      String name = Collections.frequency(names, file.name()) > 1 ? file.path() : file.name();
      String bundle = file.bundleId() == null ? "" : " [bundle " + file.bundleId() + "]";
      table.row("  " + name, file.state().toString(), file.cause() + bundle);
    }
    text.append(names.isEmpty() ? "  no dropped files\n" : table);
  }

  /** Wraps the words after the lead, with further lines indented. */
  private void entry(String lead, String words, int indent) {
    StringBuilder line = new StringBuilder(lead);
    String gap = "";
    for (String word : words.strip().split("\\s+", -1)) {
      if (!gap.isEmpty() && line.length() + 1 + word.length() > WIDTH) {
        text.append(line).append('\n');
        line = new StringBuilder(" ".repeat(indent - 1));
      }
      line.append(gap).append(word);
      gap = " ";
    }
    text.append(line).append('\n');
  }

  private static String figure(Kpi kpi) {
    String better =
        switch (kpi.direction()) {
          case HIGHER_IS_BETTER -> "; higher is better";
          case LOWER_IS_BETTER -> "; lower is better";
          case NEUTRAL -> "";
        };
    return Wording.format(
        " (\"%s\"%s%s)", kpi.label(), (kpi.unit().isEmpty() ? "" : ", in " + kpi.unit()), better);
  }
}
