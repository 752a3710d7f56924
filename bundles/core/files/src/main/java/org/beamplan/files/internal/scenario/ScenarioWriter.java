package org.beamplan.files.internal.scenario;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.beamplan.api.Column;
import org.beamplan.api.scenario.Beam;
import org.beamplan.api.scenario.Limits;
import org.beamplan.api.scenario.Scenario;
import org.beamplan.api.scenario.Slot;
import org.beamplan.api.scenario.Terminal;
import org.beamplan.engine.FloorRules;
import org.beamplan.engine.OptionSetting;
import org.beamplan.engine.PluginKind;
import org.beamplan.engine.ScenarioDetails;
import org.beamplan.engine.ScenarioDetails.BeamDetails;
import org.beamplan.engine.TerminalDemand;
import org.beamplan.files.ColumnChoice;
import org.beamplan.files.Columns;
import org.beamplan.files.Csv;
import org.beamplan.files.ExtraColumns;
import org.beamplan.files.Json;
import org.beamplan.files.Outputs;
import org.beamplan.files.internal.csv.DemandTable;
import org.jspecify.annotations.Nullable;

/** Writes a scenario's files. The lists are streamed, since they may have millions of rows. */
public final class ScenarioWriter {
  private final Scenario scenario;
  private final ScenarioDetails details;

  /** Whether the names of the slots are read back without help. */
  private final boolean plainSlots;

  /** A column of a list. It gives the cell of each row, and null for an empty one. */
  private record Cells(String header, IntFunction<@Nullable Object> cell) {}

  /** A writer for one scenario. */
  public ScenarioWriter(Scenario scenario, ScenarioDetails details) {
    this.scenario = scenario;
    this.details = details;
    plainSlots =
        DemandTable.areGuessed(
            scenario.slots().stream().map(Slot::name).toList(),
            List.of(Columns.BEAM_ID, DemandList.TERMINAL));
  }

  /** By file name, with the JSON file last. */
  public Map<String, Outputs.Content> contents(
      ExtraColumns ofBeams,
      ExtraColumns ofTerminals,
      String description,
      List<ColumnChoice> choices,
      Map<PluginKind, ? extends Map<String, ?>> plugins) {
    Map<String, Outputs.Content> contents = new LinkedHashMap<>();
    contents.put("beams.csv", list(scenario.beams().size(), beams(), ofBeams));
    contents.put("terminals.csv", list(scenario.terminals().size(), terminals(), ofTerminals));
    contents.put("demand.csv", details.demandByTerminal() ? terminalDemand() : beamDemand());
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("formatVersion", needsVersion2() || !ofBeams.headers().isEmpty() ? 2 : 1);
    json.put("name", scenario.name());
    if (!description.isEmpty()) {
      json.put("description", description);
    }
    contents.keySet().forEach(file -> json.put(file.replace(".csv", ""), file));
    JsonObject columns = new JsonObject();
    for (Slot slot : plainSlots ? List.<Slot>of() : scenario.slots()) {
      ColumnKeys.write(
          columns, "demand", new ColumnChoice("", ColumnChoice.SLOTS, header(slot), "", true));
    }
    choices.forEach(choice -> ColumnKeys.write(columns, choice.table(), choice));
    if (!columns.isEmpty()) {
      json.put(ColumnKeys.SECTION, columns);
    }
    json.put("band", scenario.band());
    json.put("link", link());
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
    json.put("limits", limits());
    if (!floors().isEmpty()) {
      json.put("floors", floors());
    }
    if (!details.floors().safeguards()) {
      json.put(ScenarioValues.SAFEGUARDS.name(), false);
    }
    contents.put("scenario.json", out -> out.write(Json.document(json)));
    return contents;
  }

  private String header(Slot slot) {
    return plainSlots ? slot.name() : slot.name() + " (Mbit/s)";
  }

  private boolean needsVersion2() {
    return details.demandByTerminal()
        || !details.terminalGOverTDbK().isEmpty()
        || !details.beams().stream().allMatch(BeamDetails.NONE::equals)
        || scenario.terminals().stream().mapToInt(Terminal::beam).distinct().count()
            < scenario.beams().size();
  }

  private Map<String, Object> link() {
    Map<String, Object> json =
        new LinkedHashMap<>(Json.tree(scenario.link()).getAsJsonObject().asMap());
    if (details.crossPolarIsolationDb() != ScenarioDetails.DEFAULT_ISOLATION_DB
        || details.beams().stream().anyMatch(beam -> !beam.polarisation().isEmpty())) {
      json.put(ScenarioValues.ISOLATION.name(), details.crossPolarIsolationDb());
    }
    return json;
  }

  private Map<String, Number> limits() {
    Limits limits = scenario.limits();
    Map<String, Number> json = new LinkedHashMap<>();
    json.put(ScenarioValues.TWTA_DC.name(), limits.twtaDcW());
    json.put(ScenarioValues.PAYLOAD_DC.name(), limits.payloadDcW());
    json.put(ScenarioValues.MIN_DRIVE.name(), limits.minDriveDb());
    json.put(ScenarioValues.MAX_DRIVE.name(), limits.maxDriveDb());
    json.put(ScenarioValues.MAX_BLOCKS.name(), details.maxBlocks());
    json.put(ScenarioValues.GATEWAY_CHUNKS.name(), details.gatewayChunks());
    json.values()
        .removeIf(
            value ->
                Double.isInfinite(value.doubleValue()) || value.equals(ScenarioDetails.NO_LIMIT));
    return json;
  }

  private Map<String, Double> floors() {
    FloorRules rules = details.floors();
    Map<String, Double> json = new LinkedHashMap<>();
    if (rules.ofDemand() > 0) {
      json.put(ScenarioValues.FLOOR_OF_DEMAND.name(), rules.ofDemand());
    }
    rules
        .ofConventional()
        .ifPresent(share -> json.put(ScenarioValues.FLOOR_OF_CONVENTIONAL.name(), share));
    rules.marginDb().ifPresent(db -> json.put(ScenarioValues.MARGIN.name(), db));
    return json;
  }

  private List<Cells> beams() {
    List<Beam> beams = scenario.beams();
    List<Cells> columns = new ArrayList<>();
    add(columns, Columns.BEAM_ID, i -> beams.get(i).id());
    add(columns, Columns.TWTA, i -> scenario.twtas().get(beams.get(i).twta()));
    add(columns, Columns.COLOUR, i -> beams.get(i).colour());
    add(columns, Columns.LATITUDE, i -> beams.get(i).centre().latitudeDeg());
    add(columns, Columns.LONGITUDE, i -> beams.get(i).centre().longitudeDeg());
    if (beams.stream().anyMatch(b -> b.minChunks() != 1 || b.maxChunks() != Integer.MAX_VALUE)) {
      add(columns, Columns.MIN_CHUNKS, i -> beams.get(i).minChunks());
      add(columns, Columns.MAX_CHUNKS, i -> unless(Integer.MAX_VALUE, beams.get(i).maxChunks()));
    }
    List<BeamDetails> more = details.beams();
    List<Cells> optional = new ArrayList<>();
    add(optional, Columns.POLARISATION, i -> unless("", more.get(i).polarisation()));
    add(optional, Columns.GATEWAY, i -> unless("", more.get(i).gateway()));
    add(optional, Columns.POOL, i -> unless("", more.get(i).pool()));
    add(optional, Columns.MIN_MBPS, i -> unless(0.0, more.get(i).minMbps()));
    optional.removeIf(
        column -> IntStream.range(0, beams.size()).allMatch(i -> column.cell().apply(i) == null));
    columns.addAll(optional);
    return columns;
  }

  private List<Cells> terminals() {
    List<Terminal> terminals = scenario.terminals();
    List<Cells> columns = new ArrayList<>();
    add(columns, Columns.TERMINAL_ID, i -> terminals.get(i).id());
    add(columns, Columns.BEAM, i -> scenario.beams().get(terminals.get(i).beam()).id());
    add(columns, Columns.LATITUDE, i -> terminals.get(i).position().latitudeDeg());
    add(columns, Columns.LONGITUDE, i -> terminals.get(i).position().longitudeDeg());
    if (!details.terminalGOverTDbK().isEmpty()) {
      add(columns, Columns.G_OVER_T, i -> details.terminalGOverTDbK().get(i));
    }
    return columns;
  }

  private Outputs.Content beamDemand() {
    List<Cells> columns = new ArrayList<>();
    add(columns, Columns.BEAM_ID, i -> scenario.beams().get(i).id());
    for (Slot slot : scenario.slots()) {
      columns.add(new Cells(header(slot), i -> slot.requestedMbps().get(i)));
    }
    return list(scenario.beams().size(), columns, ExtraColumns.NONE);
  }

  /** Has a row for every terminal, with an empty cell where it asks for nothing. */
  private Outputs.Content terminalDemand() {
    return out -> {
      List<Cells> columns = new ArrayList<>();
      add(columns, DemandList.TERMINAL, i -> scenario.terminals().get(i).id());
      for (Slot slot : scenario.slots()) {
        TerminalDemand asking = Objects.requireNonNull(details.terminalDemand().get(slot.name()));
        // The rows are written in order, so each slot keeps its position among those that ask.
        int[] next = {0};
        IntFunction<@Nullable Object> cell =
            i ->
                next[0] < asking.size() && asking.terminal(next[0]) == i
                    ? asking.mbps(next[0]++)
                    : null;
        columns.add(new Cells(header(slot), cell));
      }
      list(scenario.terminals().size(), columns, ExtraColumns.NONE).writeTo(out);
    };
  }

  private static void add(List<Cells> columns, Column column, IntFunction<@Nullable Object> cell) {
    columns.add(new Cells(column.name(), cell));
  }

  private static @Nullable Object unless(Object absent, Object value) {
    return value.equals(absent) ? null : value;
  }

  private static Outputs.Content list(int rows, List<Cells> own, ExtraColumns extra) {
    List<Cells> columns = new ArrayList<>(own);
    for (String header : extra.headers()) {
      int index = columns.size() - own.size();
      columns.add(
          new Cells(header, i -> i < extra.rows().size() ? extra.rows().get(i).get(index) : null));
    }
    IntFunction<List<? extends @Nullable Object>> row =
        i -> {
          @Nullable Object[] cells = new Object[columns.size()];
          for (int c = 0; c < cells.length; c++) {
            cells[c] = i == 0 ? columns.get(c).header() : columns.get(c).cell().apply(i - 1);
          }
          return Arrays.asList(cells);
        };
    return out -> Csv.write(out, rows + 1, row);
  }
}
