package org.beamplan.files;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.beamplan.engine.PluginCatalog;
import org.beamplan.files.internal.TextFile;
import org.beamplan.files.internal.UserText;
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
  private final JsonObject json;
  private final Map<String, Path> pluginFiles;

  /** Plans the copy. The scenario's models must have been asked, so that their files are known. */
  public ScenarioCopy(ScenarioFiles.Opened scenario, PluginCatalog catalog) {
    files = scenario.files();
    lists = files.lists();
    PluginFiles found = new PluginFiles(catalog, lists.keys().folder(), files.paths());
    json =
        ScenarioJson.of(
            lists.keys(),
            scenario.input().scenario().name(),
            ScenarioJson.withoutOverridden(scenario.input().settings()).stream()
                .map(found::relocated)
                .toList(),
            files.choicesInEffect(),
            catalog);
    pluginFiles = found.byName();
  }

  /** The files that {@link #write} writes, relative to its folder, with the JSON file last. */
  public List<String> names() {
    return Stream.concat(pluginFiles.keySet().stream(), ScenarioFiles.NAMES.stream()).toList();
  }

  /**
   * Writes the copy.
   *
   * @param twtaIdByBeam in the scenario's order of beams
   * @return the {@link #names}
   */
  public List<String> write(Path directory, List<String> twtaIdByBeam, Outputs outputs) {
    outputs.check(directory, names());
    // The files of a plug-in that is not in use have not been read, so the caller does not know
    // them.
    Outputs.protecting(pluginFiles.values()).check(directory, names());
    CsvTable beams = CsvTable.open(files.list("beams", lists.beams().file()), lists.beams().own());
    Map<String, Outputs.Content> contents = new LinkedHashMap<>();
    contents.put("beams.csv", out -> TableRewriter.write(beams, Columns.TWTA, twtaIdByBeam, out));
    contents.put("terminals.csv", text("terminals", lists.terminals().file()));
    contents.put("demand.csv", text("demand", lists.keys().demandFile()));
    contents.put("scenario.json", out -> out.write(Json.document(json)));
    pluginFiles.forEach((name, source) -> copy(source, directory.resolve(name)));
    outputs.replace(directory, contents);
    return names();
  }

  /** The list as it is, but in UTF-8, and as CSV if it is a sheet. */
  private Outputs.Content text(String key, Path file) {
    TextFile text = files.list(key, file).file();
    return text::copyTo;
  }

  /** Copies bytes, since a plug-in's file may be a workbook or have a format of its own. */
  private static void copy(Path source, Path target) {
    try {
      Files.createDirectories(Objects.requireNonNull(target.toAbsolutePath().getParent()));
      Files.copy(source, target, StandardCopyOption.REPLACE_EXISTING);
    } catch (IOException e) {
      throw new UncheckedIOException(target + ": cannot be written: " + UserText.reason(e), e);
    }
  }
}
