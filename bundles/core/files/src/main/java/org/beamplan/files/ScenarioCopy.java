package org.beamplan.files;

import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.beamplan.api.Column;
import org.beamplan.api.scenario.Scenario;
import org.beamplan.engine.LiteralTable;
import org.beamplan.engine.PluginCatalog;
import org.beamplan.files.internal.csv.CsvTable;
import org.beamplan.files.internal.csv.TableRewriter;
import org.beamplan.files.internal.scenario.PluginFiles;
import org.beamplan.files.internal.scenario.ScenarioJson;
import org.beamplan.files.internal.scenario.ScenarioLists;

/**
 * Writes a scenario again with the wiring and the terminals' beams of a design, as a folder that
 * can be moved. The copy holds the caller's settings, every column of the lists, and the files of
 * the plug-ins.
 */
public final class ScenarioCopy {
  private final UserFiles files;
  private final ScenarioLists lists;
  private final Scenario designed;
  private final ScenarioWriter writer;

  /** Whether the demand is written anew, and not copied. */
  private final boolean newDemand;

  private final JsonObject json;
  private final Map<String, Path> pluginFiles;

  /** Plans the copy. The scenario's models must have been asked, so that their files are known. */
  public ScenarioCopy(ScenarioFiles.Opened scenario, Scenario designed, PluginCatalog catalog) {
    this.designed = designed;
    files = scenario.files();
    lists = files.lists();
    writer = new ScenarioWriter(designed);
    boolean converted =
        designed.demandByTerminal() != scenario.input().scenario().demandByTerminal();
    newDemand = converted || files.literal().containsKey("demand");
    List<String> ofDemand =
        List.of("demand", String.valueOf(lists.keys().demandFile().getFileName()));
    PluginFiles found = new PluginFiles(catalog, lists.keys().folder(), files.paths());
    json =
        ScenarioJson.of(
            lists.keys(),
            scenario.input().scenario().name(),
            ScenarioJson.withoutOverridden(scenario.input().settings()).stream()
                .map(found::relocated)
                .toList(),
            Stream.of(
                    files.choicesInEffect().stream()
                        .filter(choice -> !newDemand || !ofDemand.contains(choice.table()))
                        .filter(
                            choice ->
                                !newDemand
                                    || !choice.table().isEmpty()
                                    || files.appliesOutside(lists.keys().demandFile(), choice)),
                    newDemand ? writer.slotChoices() : Stream.<ColumnChoice>empty(),
                    converted ? lists.hiddenColumns(files::list) : Stream.<ColumnChoice>empty())
                .flatMap(each -> each)
                .toList(),
            catalog,
            newDemand);
    if (converted) {
      json.addProperty("formatVersion", Json.NEWEST_VERSION);
    }
    pluginFiles = found.byName();
  }

  /** The files of the copy, relative to its folder, with the JSON file last. */
  public List<String> names() {
    return Stream.concat(pluginFiles.keySet().stream(), ScenarioWriter.NAMES.stream()).toList();
  }

  /**
   * The copy's files by their {@link #names}.
   *
   * @param directory where they are going to be
   */
  public Map<String, Outputs.Bytes> contents(Path directory) {
    // The files of a plug-in that is not in use have not been read, so the caller does not know
    // them.
    Outputs.protecting(pluginFiles.values()).check(directory, names());
    Map<String, Outputs.Bytes> contents = new LinkedHashMap<>();
    pluginFiles.forEach((name, source) -> contents.put(name, out -> Files.copy(source, out)));
    contents.put(
        "beams.csv",
        rewritten(
            "beams",
            lists.beams(),
            Columns.TWTA,
            designed.beams().stream().map(beam -> designed.twtas().get(beam.twta())).toList()));
    contents.put(
        "terminals.csv",
        rewritten(
            "terminals",
            lists.terminals(),
            Columns.BEAM,
            designed.terminals().stream()
                .map(terminal -> designed.beams().get(terminal.beam()).id())
                .toList()));
    Outputs.Content demand =
        newDemand
            ? writer.demand()
            : files.list("demand", lists.keys().demandFile()).file()::copyTo;
    contents.put("demand.csv", demand);
    contents.put("scenario.json", Outputs.Content.of(Json.document(json)));
    return contents;
  }

  private Outputs.Content rewritten(
      String key, ScenarioLists.Source list, Column column, List<String> values) {
    LiteralTable given = files.literal().get(key);
    return given != null
        ? text(given, given.header(column), values)
        : out ->
            TableRewriter.write(
                CsvTable.open(files.list(key, list.file()), list.own()), column, values, out);
  }

  /** A program's rows, with other values under one header. */
  private static Outputs.Content text(LiteralTable table, String replaced, List<String> values) {
    List<OutputColumn<Integer>> columns = new ArrayList<>();
    for (String header : table.headers()) {
      columns.add(
          new OutputColumn<>(
              header,
              row ->
                  header.equals(replaced) ? values.get(row) : table.rows().get(row).get(header)));
    }
    return Csv.table(columns, Csv.indexes(values.size()));
  }
}
