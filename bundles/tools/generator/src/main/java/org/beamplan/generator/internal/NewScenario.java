package org.beamplan.generator.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.beamplan.engine.PluginKind;
import org.beamplan.engine.ScenarioInput;
import org.beamplan.files.ColumnChoice;
import org.beamplan.files.ExtraColumns;
import org.beamplan.files.Outputs;
import org.beamplan.files.ScenarioWriter;
import org.beamplan.generator.internal.layout.BeamLayout;
import org.beamplan.run.TableColumns;

/**
 * A generated scenario, not yet written.
 *
 * @param ofBeams further columns for the beam list
 * @param ofTerminals further columns for the first terminals
 * @param sections the models' part of a scenario.json in a given folder
 * @param modelColumns what the user said of the models' tables, which the scenario reads again
 * @param conventionalMbps what the conventional plan offers in the busiest slot
 * @param columns what each column of the user's tables was taken as
 */
record NewScenario(
    ScenarioInput input,
    ExtraColumns ofBeams,
    ExtraColumns ofTerminals,
    Function<Path, Map<PluginKind, Map<String, Object>>> sections,
    List<ColumnChoice> modelColumns,
    double conventionalMbps,
    BeamLayout layout,
    List<TableColumns> columns,
    List<String> warnings) {

  /** Writes its four files, and returns the JSON file. */
  Path write(Path folder) {
    Outputs.protecting(input.inputs())
        .replace(
            folder,
            new ScenarioWriter(input.scenario())
                .contents(ofBeams, ofTerminals, modelColumns, sections.apply(folder)));
    return folder.resolve("scenario.json");
  }
}
