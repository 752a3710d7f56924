package org.beamplan.files;

import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.beamplan.engine.LiteralTable;
import org.beamplan.engine.PluginCatalog;
import org.beamplan.files.internal.TextFile;
import org.beamplan.files.internal.csv.CsvTable;
import org.beamplan.files.internal.csv.TableRewriter;
import org.beamplan.files.internal.scenario.PluginFiles;
import org.beamplan.files.internal.scenario.ScenarioJson;
import org.beamplan.files.internal.scenario.ScenarioLists;

/**
 * Writes a scenario again with another TWTA wiring, as a folder that can be moved. The copy holds
 * the caller's settings, every column of the lists, and the files of the plug-ins.
 */
public final class ScenarioCopy {
  private final UserFiles files;
  private final ScenarioLists lists;
  private final ScenarioWriter writer;
  private final JsonObject json;
  private final Map<String, Path> pluginFiles;

  /** Plans the copy. The scenario's models must have been asked, so that their files are known. */
  public ScenarioCopy(ScenarioFiles.Opened scenario, PluginCatalog catalog) {
    files = scenario.files();
    lists = files.lists();
    writer = new ScenarioWriter(scenario.input().scenario());
    PluginFiles found = new PluginFiles(catalog, lists.keys().folder(), files.paths());
    json =
        ScenarioJson.of(
            lists.keys(),
            scenario.input().scenario().name(),
            ScenarioJson.withoutOverridden(scenario.input().settings()).stream()
                .map(found::relocated)
                .toList(),
            Stream.concat(
                    files.choicesInEffect().stream(),
                    files.literal().containsKey("demand") ? writer.slotChoices() : Stream.empty())
                .toList(),
            catalog,
            files.literal().containsKey("demand"));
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
   * @param twtaIdByBeam in the scenario's order of beams
   */
  public Map<String, Outputs.Bytes> contents(Path directory, List<String> twtaIdByBeam) {
    // The files of a plug-in that is not in use have not been read, so the caller does not know
    // them.
    Outputs.protecting(pluginFiles.values()).check(directory, names());
    Map<String, Outputs.Bytes> contents = new LinkedHashMap<>();
    pluginFiles.forEach((name, source) -> contents.put(name, out -> Files.copy(source, out)));
    contents.put("beams.csv", beams(twtaIdByBeam));
    LiteralTable terminals = files.literal().get("terminals");
    contents.put(
        "terminals.csv",
        terminals == null
            ? text("terminals", lists.terminals().file())
            : text(terminals, "", List.of()));
    contents.put(
        "demand.csv",
        files.literal().containsKey("demand")
            ? writer.demand()
            : text("demand", lists.keys().demandFile()));
    contents.put("scenario.json", Outputs.Content.of(Json.document(json)));
    return contents;
  }

  private Outputs.Content beams(List<String> twtaIds) {
    LiteralTable given = files.literal().get("beams");
    return given != null
        ? text(given, given.header(Columns.TWTA), twtaIds)
        : out ->
            TableRewriter.write(
                CsvTable.open(files.list("beams", lists.beams().file()), lists.beams().own()),
                Columns.TWTA,
                twtaIds,
                out);
  }

  /** A program's rows, with other values under one header. */
  private static Outputs.Content text(LiteralTable table, String replaced, List<String> values) {
    return out ->
        Csv.write(
            out,
            table.rows().size() + 1,
            line ->
                line == 0
                    ? table.headers()
                    : table.headers().stream()
                        .<Object>map(
                            header ->
                                header.equals(replaced)
                                    ? values.get(line - 1)
                                    : Objects.requireNonNullElse(
                                        table.rows().get(line - 1).get(header), ""))
                        .toList());
  }

  /** The list as it is, but in UTF-8, and as CSV if it is a sheet. */
  private Outputs.Content text(String key, Path file) {
    TextFile text = files.list(key, file).file();
    return text::copyTo;
  }
}
