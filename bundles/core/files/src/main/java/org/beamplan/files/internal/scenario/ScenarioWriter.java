package org.beamplan.files.internal.scenario;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.beamplan.api.Column;
import org.beamplan.api.scenario.Beam;
import org.beamplan.api.scenario.Limits;
import org.beamplan.api.scenario.Scenario;
import org.beamplan.api.scenario.Slot;
import org.beamplan.api.scenario.Terminal;
import org.beamplan.engine.OptionSetting;
import org.beamplan.engine.PluginKind;
import org.beamplan.files.Csv;
import org.beamplan.files.ExtraColumns;
import org.beamplan.files.Json;

/** The text of a scenario's files. */
public final class ScenarioWriter {
  private ScenarioWriter() {}

  /** By file name, with the JSON file last. */
  public static Map<String, String> texts(
      Scenario scenario,
      ExtraColumns ofTerminals,
      Map<PluginKind, ? extends Map<String, ?>> plugins) {
    Map<String, String> texts = new LinkedHashMap<>();
    texts.put("beams.csv", beams(scenario));
    texts.put("terminals.csv", Csv.table(ofTerminals.appendedTo(terminals(scenario))));
    texts.put("demand.csv", demand(scenario));
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("name", scenario.name());
    texts.keySet().forEach(file -> json.put(file.replace(".csv", ""), file));
    json.put("band", scenario.band());
    json.put("link", scenario.link());
    for (PluginKind kind : PluginKind.values()) {
      Map<String, ?> options = plugins.get(kind);
      if (options != null) {
        Map<String, Object> section =
            new TreeMap<>(
                Comparator.comparing((String key) -> key.equals(OptionSetting.TYPE) ? "" : key));
        section.putAll(options);
        json.put(kind.word(), section);
      }
    }
    json.put("conventional", scenario.conventional());
    json.put("limits", limits(scenario));
    texts.put("scenario.json", Json.document(json));
    return texts;
  }

  private static Map<String, Number> limits(Scenario scenario) {
    Limits limits = scenario.limits();
    Map<String, Number> json = new LinkedHashMap<>();
    json.put(ScenarioValues.TWTA_DC.name(), limits.twtaDcW());
    json.put(ScenarioValues.PAYLOAD_DC.name(), limits.payloadDcW());
    json.put(ScenarioValues.MIN_DRIVE.name(), limits.minDriveDb());
    json.put(ScenarioValues.MAX_DRIVE.name(), limits.maxDriveDb());
    json.values().removeIf(value -> Double.isInfinite(value.doubleValue()));
    return json;
  }

  private static String beams(Scenario scenario) {
    boolean limited =
        scenario.beams().stream()
            .anyMatch(beam -> beam.minChunks() != 1 || beam.maxChunks() != Integer.MAX_VALUE);
    int width = BeamList.COLUMNS.size() - (limited ? 0 : 2);
    List<List<?>> rows = header(BeamList.COLUMNS.subList(0, width));
    for (Beam beam : scenario.beams()) {
      rows.add(
          List.of(
                  beam.id(),
                  scenario.twtas().get(beam.twta()),
                  beam.colour(),
                  beam.centre().latitudeDeg(),
                  beam.centre().longitudeDeg(),
                  beam.minChunks(),
                  beam.maxChunks() == Integer.MAX_VALUE ? "" : beam.maxChunks())
              .subList(0, width));
    }
    return Csv.table(rows);
  }

  private static List<List<?>> terminals(Scenario scenario) {
    List<List<?>> rows = header(ScenarioReader.TERMINAL_COLUMNS);
    for (Terminal terminal : scenario.terminals()) {
      rows.add(
          List.of(
              terminal.id(),
              scenario.beams().get(terminal.beam()).id(),
              terminal.position().latitudeDeg(),
              terminal.position().longitudeDeg()));
    }
    return rows;
  }

  private static String demand(Scenario scenario) {
    List<List<?>> rows = new ArrayList<>();
    rows.add(row("beam", scenario.slots().stream().map(Slot::name)));
    for (Beam beam : scenario.beams()) {
      int index = rows.size() - 1;
      rows.add(
          row(beam.id(), scenario.slots().stream().map(slot -> slot.requestedMbps().get(index))));
    }
    return Csv.table(rows);
  }

  private static List<?> row(String first, Stream<?> rest) {
    return Stream.concat(Stream.of(first), rest).toList();
  }

  private static List<List<?>> header(List<Column> columns) {
    List<List<?>> rows = new ArrayList<>();
    rows.add(columns.stream().map(Column::name).toList());
    return rows;
  }
}
