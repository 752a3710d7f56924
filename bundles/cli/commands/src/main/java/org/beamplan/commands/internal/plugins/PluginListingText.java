package org.beamplan.commands.internal.plugins;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.beamplan.loader.Inventory;

/** A {@link PluginListing} for people. */
final class PluginListingText {
  private static final int WIDTH = 100;
  private static final int HELP_COLUMN = 28;
  private static final int MOST_PADDED = 40;

  private final StringBuilder text = new StringBuilder();

  private PluginListingText() {}

  static String of(PluginListing listing) {
    PluginListingText page = new PluginListingText();
    listing.plugins().stream()
        .collect(
            Collectors.groupingBy(
                PluginListing.Service::kind, LinkedHashMap::new, Collectors.toList()))
        .forEach(page::kind);
    page.files(listing);
    return page.text.toString();
  }

  private void kind(String kind, List<PluginListing.Service> plugins) {
    text.append(kind).append('\n');
    for (PluginListing.Service plugin : plugins) {
      String origin =
          plugin.source().equals(Inventory.BUILT_IN)
              ? ""
              : " [" + plugin.source() + ", version " + plugin.version() + "]";
      String title = plugin.id() + parameters(plugin) + (plugin.isDefault() ? " (default)" : "");
      entry("  " + title + ": ", plugin.description() + figure(plugin) + origin, 4);
      // The common options are listed once, unless this plug-in has a value for one.
      options(plugin, option -> !option.common() || option.configured() != null, true);
    }
    if (plugins.get(0).options().stream().anyMatch(PluginListing.Declared::common)) {
      text.append("  every ").append(kind).append(" also takes:\n");
      options(plugins.get(0), PluginListing.Declared::common, false);
    }
    text.append('\n');
  }

  private void options(
      PluginListing.Service plugin, Predicate<PluginListing.Declared> shown, boolean own) {
    for (PluginListing.Declared option : plugin.options().stream().filter(shown).toList()) {
      Object fallback = option.byDefault();
      String value =
          fallback != null
              ? "default " + plain(fallback)
              : option.required() ? "required" : "optional";
      String facts =
          option.accepts()
              + (option.unit().isEmpty() ? "" : ", in " + option.unit())
              + "; "
              + value
              + (own && option.configured() != null ? "; configured " + option.configured() : "");
      String lead =
          "      "
              + pad((plugin.parameters() == null ? "" : "--") + option.name(), HELP_COLUMN - 8);
      entry(lead, option.help(), HELP_COLUMN);
      entry(" ".repeat(HELP_COLUMN), "(" + facts + ")", HELP_COLUMN + 1);
    }
  }

  private void files(PluginListing listing) {
    listing.folders().forEach(folder -> text.append("watched folder ").append(folder).append('\n'));
    if (listing.files().isEmpty()) {
      text.append("  no dropped files\n");
    }
    int names = width(listing, PluginListing.File::name);
    int states = width(listing, PluginListing.File::state);
    for (PluginListing.File file : listing.files()) {
      boolean ambiguous =
          listing.files().stream().filter(o -> o.name().equals(file.name())).count() > 1;
      String name = ambiguous ? file.path() : file.name();
      text.append("  ").append(pad(oneLine(name), names)).append(pad(file.state(), states));
      text.append(oneLine(file.cause()));
      text.append(file.bundleId() == null ? "" : " [bundle " + file.bundleId() + "]").append('\n');
    }
  }

  private static int width(PluginListing listing, Function<PluginListing.File, String> column) {
    return Math.min(
        MOST_PADDED, listing.files().stream().map(column).mapToInt(String::length).max().orElse(0));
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

  private static String pad(String word, int width) {
    return word + " ".repeat(Math.max(0, width - word.length()) + 2);
  }

  private static String oneLine(String words) {
    return words.replaceAll("\\R", " ");
  }

  private static String plain(Object value) {
    if (value instanceof Double number && Double.isFinite(number)) {
      String plain = BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
      return plain.length() <= 10 ? plain : number.toString();
    }
    return value.toString().isEmpty() ? "''" : value.toString();
  }

  private static String parameters(PluginListing.Service plugin) {
    List<String> names = plugin.parameters();
    return names == null || names.isEmpty() ? "" : " " + String.join(" ", names);
  }

  private static String figure(PluginListing.Service plugin) {
    PluginListing.Figure kpi = plugin.kpi();
    if (kpi == null) {
      return "";
    }
    return " (\""
        + kpi.label()
        + "\""
        + (kpi.unit().isEmpty() ? "" : ", in " + kpi.unit())
        + (kpi.better().equals("neither") ? "" : "; " + kpi.better() + " is better")
        + ")";
  }
}
