package org.beamplan.generator.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.beamplan.api.scenario.Beam;
import org.beamplan.api.scenario.Scenario;
import org.beamplan.api.scenario.Slot;
import org.beamplan.engine.OptionSetting;
import org.beamplan.engine.PluginKind;
import org.beamplan.engine.UserText;
import org.beamplan.engine.Wording;
import org.beamplan.run.Preview;
import org.beamplan.run.TableColumns;
import org.beamplan.shell.TextTable;
import org.jspecify.annotations.Nullable;

/**
 * What {@code init} wrote. The components' names are the keys of {@code --json}.
 *
 * @param colours counted over both polarisations
 */
record InitSummary(
    String scenario,
    Path file,
    int beams,
    int twtas,
    int terminals,
    int chunks,
    int colours,
    int slots,
    double beamSpacingDeg,
    String busiestSlot,
    double requestedMbps,
    double conventionalMbps,
    List<String> warnings,
    int polarisations,
    int gateways,
    String demandBy,
    List<TableColumns> columns,
    Preview preview) {
  static InitSummary of(NewScenario generated, Path file, List<String> warnings) {
    Scenario scenario = generated.input().scenario();

    int polarisations = generated.layout().pattern().polarisations().size();
    Slot busiest = scenario.busiestSlot();
    return new InitSummary(
        scenario.name(),
        file.normalize(),
        scenario.beams().size(),
        scenario.twtas().size(),
        scenario.terminals().size(),
        scenario.band().chunks(),
        scenario.colours() * polarisations,
        scenario.slots().size(),
        Math.toDegrees(generated.layout().spacing()),
        busiest.name(),
        busiest.totalMbps(),
        generated.conventionalMbps(),
        warnings,
        polarisations,
        (int)
            scenario.beams().stream()
                .map(Beam::gateway)
                .filter(id -> !id.isEmpty())
                .distinct()
                .count(),
        scenario.demandByTerminal() ? "terminal" : "beam",
        generated.columns(),
        Preview.of(scenario));
  }

  /** The same for people, with the folder as they typed it. */
  String text(NewScenario generated, Path typed) {
    Map<PluginKind, Map<String, Object>> sections =
        generated.sections().apply(Objects.requireNonNull(file.getParent()));

    long ownGOverT =
        generated.input().scenario().terminals().stream()
            .filter(terminal -> terminal.gOverTDbK().isPresent())
            .count();
    TextTable table = new TextTable("ll");
    table.row("Beams", beams + ", " + sizes(generated.layout().radii()));
    table.row("TWTAs", Integer.toString(twtas));
    table.row(
        "Colours",
        colours
            + (polarisations == 1
                ? ""
                : ": " + Wording.count(colours / 2, "sub-band") + " in 2 polarisations"));
    table.row(
        "Chunks",
        chunks
            + ", at "
            + UserText.plain(generated.input().scenario().link().frequencyGHz())
            + " GHz");
    if (gateways > 0) {
      table.row("Gateways", gateways + "; limits.gatewayChunks would limit each");
    }
    table.row(
        "Terminals",
        Wording.format(
            "%d, G/T %.1f dB/K%s",
            terminals,
            generated.input().scenario().link().terminalGOverTDbK(),
            ownGOverT == 0 ? "" : "; " + ownGOverT + " with their own"));
    table.row(
        "Antenna",
        words(sections.get(PluginKind.ANTENNA))
            + (generated.ofBeams().headers().isEmpty()
                ? ""
                : "; beams.csv has each beam's own diameter"));
    table.row("Amplifier", words(sections.get(PluginKind.AMPLIFIER)));
    if (sections.containsKey(PluginKind.WEATHER)) {
      table.row("Weather", words(sections.get(PluginKind.WEATHER)));
    }
    table.row(
        "Time slots",
        Wording.format(
            "%d; the busiest, %s, asks for %s Gbit/s, %.0f%% of the conventional capacity",
            slots,
            busiestSlot,
            Wording.gbps(requestedMbps),
            100 * requestedMbps / conventionalMbps));
    table.row("Demand", "by " + demandBy);
    table.row(
        "Objective", words(sections.get(PluginKind.OBJECTIVE)) + ", within the default safeguards");
    addColumns(table);
    List<String> lines = preview.lines();
    for (int line = 0; line < lines.size(); line++) {
      table.row(line == 0 ? "Read as" : "", lines.get(line));
    }
    return Wording.format(
        "Wrote %s with its beams, terminals and demand%n%n%s",
        typed.resolve("scenario.json"), table);
  }

  /** Files whose columns were taken alike, as those of a day's slots are, share one line. */
  private void addColumns(TextTable table) {
    Map<List<TableColumns.Use>, List<String>> alike = new LinkedHashMap<>();
    columns.forEach(
        each ->
            alike.computeIfAbsent(each.columns(), unused -> new ArrayList<>()).add(each.file()));
    String label = "Columns";
    for (Map.Entry<List<TableColumns.Use>, List<String>> entry : alike.entrySet()) {
      List<String> files = entry.getValue();
      String name =
          files.get(0) + (files.size() == 1 ? "" : " and " + (files.size() - 1) + " more");
      table.row(label, new TableColumns(name, entry.getKey()).text());
      label = "";
    }
  }

  private String sizes(List<Double> radii) {
    if (radii.isEmpty()) {
      return Wording.format("%.2f degrees apart", beamSpacingDeg);
    }
    return Stream.of(Collections.min(radii), Collections.max(radii))
        .map(radius -> Wording.format("%.2f", 2 * Math.toDegrees(radius)))
        .distinct()
        .collect(Collectors.joining(" to ", "as the terminals name them, each ", " degrees wide"));
  }

  private static String words(@Nullable Map<String, Object> section) {
    return Objects.requireNonNull(section).entrySet().stream()
        .map(
            entry ->
                (entry.getKey().equals(OptionSetting.TYPE) ? "" : entry.getKey() + " ")
                    + entry.getValue())
        .collect(Collectors.joining(", "));
  }
}
