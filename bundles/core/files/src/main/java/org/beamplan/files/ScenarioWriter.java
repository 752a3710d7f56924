package org.beamplan.files;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.beamplan.api.Column;
import org.beamplan.api.scenario.Beam;
import org.beamplan.api.scenario.Limits;
import org.beamplan.api.scenario.Scenario;
import org.beamplan.api.scenario.Slot;
import org.beamplan.api.scenario.Terminal;
import org.beamplan.api.scenario.TerminalDemand;
import org.beamplan.engine.OptionSetting;
import org.beamplan.engine.PluginKind;
import org.beamplan.files.internal.csv.DemandTable;
import org.beamplan.files.internal.scenario.ColumnKeys;
import org.jspecify.annotations.Nullable;

/**
 * Writes the files of a new scenario, which states no floor but the availability. The lists are
 * streamed, since they may have millions of rows.
 */
public final class ScenarioWriter {
  /** The files of a scenario, with the JSON file last. */
  public static final List<String> NAMES =
      List.of("beams.csv", "terminals.csv", "demand.csv", "scenario.json");

  private final Scenario scenario;

  /** Whether the names of the slots are read back without help. */
  private final boolean plainSlots;

  /** A writer for one scenario. */
  public ScenarioWriter(Scenario scenario) {
    this.scenario = scenario;
    plainSlots =
        DemandTable.areGuessed(
            scenario.slots().stream().map(Slot::name).toList(),
            List.of(Columns.BEAM_ID, Columns.TERMINAL));
  }

  /**
   * The contents of the {@link #NAMES}, in format version 1 unless the lists need version 2.
   *
   * @param ofBeams further columns for the first beams
   * @param ofTerminals further columns for the first terminals
   * @param choices those for the tables of plug-ins, each with its file's name
   * @param plugins for each kind its {@code type} and options: strings, numbers and booleans
   */
  public Map<String, Outputs.Content> contents(
      ExtraColumns ofBeams,
      ExtraColumns ofTerminals,
      List<ColumnChoice> choices,
      Map<PluginKind, ? extends Map<String, ?>> plugins) {
    Map<String, Outputs.Content> contents = new LinkedHashMap<>();
    contents.put("beams.csv", list(scenario.beams().size(), beams(), ofBeams));
    contents.put("terminals.csv", list(scenario.terminals().size(), terminals(), ofTerminals));
    contents.put("demand.csv", demand());
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("formatVersion", needsVersion2() || !ofBeams.headers().isEmpty() ? 2 : 1);
    json.put("name", scenario.name());

    contents.keySet().forEach(file -> json.put(file.replace(".csv", ""), file));
    JsonObject columns = new JsonObject();
    Stream.concat(slotChoices(), choices.stream())
        .forEach(choice -> ColumnKeys.write(columns, choice.table(), choice));
    if (!columns.isEmpty()) {
      json.put(ColumnKeys.SECTION, columns);
    }
    json.put("band", scenario.band());
    JsonObject link = Json.tree(scenario.link()).getAsJsonObject();
    if (scenario.beams().get(0).polarisation().isEmpty()) {
      link.remove("crossPolarIsolationDb");
    }
    json.put("link", link);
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
    JsonObject limits = Json.tree(scenario.limits()).getAsJsonObject();
    Json.tree(Limits.NONE).getAsJsonObject().asMap().forEach(limits.asMap()::remove);
    json.put("limits", limits);
    scenario
        .floors()
        .availabilityPercent()
        .ifPresent(percent -> json.put("floors", Map.of("availabilityPercent", percent)));
    contents.put("scenario.json", out -> out.write(Json.document(json)));
    return contents;
  }

  /** The list of demand. */
  Outputs.Content demand() {
    return scenario.demandByTerminal() ? terminalDemand() : beamDemand();
  }

  /** Says which columns of that list are slots, where a reader would not guess it. */
  Stream<ColumnChoice> slotChoices() {
    return scenario.slots().stream()
        .filter(slot -> !plainSlots)
        .map(slot -> new ColumnChoice("demand", ColumnChoice.SLOTS, header(slot), "", true));
  }

  private String header(Slot slot) {
    return plainSlots ? slot.name() : slot.name() + " (Mbit/s)";
  }

  private boolean needsVersion2() {
    return scenario.demandByTerminal()
        || anyOwnGOverT()
        || scenario.beams().stream()
            .anyMatch(
                beam ->
                    beam.minMbps() > 0
                        || !(beam.polarisation() + beam.gateway() + beam.pool()).isEmpty())
        || scenario.terminals().stream().mapToInt(Terminal::beam).distinct().count()
            < scenario.beams().size();
  }

  private boolean anyOwnGOverT() {
    return scenario.terminals().stream().anyMatch(terminal -> terminal.gOverTDbK().isPresent());
  }

  private List<OutputColumn<Integer>> beams() {
    List<Beam> beams = scenario.beams();
    List<OutputColumn<Integer>> columns = new ArrayList<>();
    add(columns, Columns.BEAM_ID, i -> beams.get(i).id());
    add(columns, Columns.TWTA, i -> scenario.twtas().get(beams.get(i).twta()));
    add(columns, Columns.COLOUR, i -> beams.get(i).colour());
    add(columns, Columns.LATITUDE, i -> beams.get(i).centre().latitudeDeg());
    add(columns, Columns.LONGITUDE, i -> beams.get(i).centre().longitudeDeg());
    if (beams.stream().anyMatch(b -> b.minChunks() != 1 || b.maxChunks() != Integer.MAX_VALUE)) {
      add(columns, Columns.MIN_CHUNKS, i -> beams.get(i).minChunks());
      add(columns, Columns.MAX_CHUNKS, i -> unless(Integer.MAX_VALUE, beams.get(i).maxChunks()));
    }

    List<OutputColumn<Integer>> optional = new ArrayList<>();
    add(optional, Columns.POLARISATION, i -> unless("", beams.get(i).polarisation()));
    add(optional, Columns.GATEWAY, i -> unless("", beams.get(i).gateway()));
    add(optional, Columns.POOL, i -> unless("", beams.get(i).pool()));
    add(optional, Columns.MIN_MBPS, i -> unless(0.0, beams.get(i).minMbps()));
    add(
        optional,
        Columns.EIRP_DENSITY,
        i -> beams.get(i).eirpDensityDbwMhz().stream().boxed().findAny().orElse(null));
    optional.removeIf(column -> column.isEmptyIn(Csv.indexes(beams.size())));
    columns.addAll(optional);
    return columns;
  }

  private List<OutputColumn<Integer>> terminals() {
    List<Terminal> terminals = scenario.terminals();
    List<OutputColumn<Integer>> columns = new ArrayList<>();
    add(columns, Columns.TERMINAL_ID, i -> terminals.get(i).id());
    add(columns, Columns.BEAM, i -> scenario.beams().get(terminals.get(i).beam()).id());
    add(columns, Columns.LATITUDE, i -> terminals.get(i).position().latitudeDeg());
    add(columns, Columns.LONGITUDE, i -> terminals.get(i).position().longitudeDeg());
    if (anyOwnGOverT()) {
      add(
          columns,
          Columns.G_OVER_T,
          i -> terminals.get(i).gOverTDbK().stream().boxed().findAny().orElse(null));
    }
    return columns;
  }

  private Outputs.Content beamDemand() {
    List<OutputColumn<Integer>> columns = new ArrayList<>();
    add(columns, Columns.BEAM_ID, i -> scenario.beams().get(i).id());
    for (Slot slot : scenario.slots()) {
      columns.add(new OutputColumn<>(header(slot), i -> slot.requestedMbps().get(i)));
    }
    return list(scenario.beams().size(), columns, ExtraColumns.NONE);
  }

  /** Has a row for every terminal, with an empty cell where it asks for nothing. */
  private Outputs.Content terminalDemand() {
    return out -> {
      List<OutputColumn<Integer>> columns = new ArrayList<>();
      add(columns, Columns.TERMINAL, i -> scenario.terminals().get(i).id());
      for (Slot slot : scenario.slots()) {
        TerminalDemand asking = slot.byTerminal().orElseThrow();
        // The rows are written in order, so each slot keeps its position among those that ask.
        int[] next = {0};
        Function<Integer, @Nullable Object> cell =
            i ->
                next[0] < asking.size() && asking.terminal(next[0]) == i
                    ? asking.mbps(next[0]++)
                    : null;
        columns.add(new OutputColumn<>(header(slot), cell));
      }
      list(scenario.terminals().size(), columns, ExtraColumns.NONE).writeTo(out);
    };
  }

  private static void add(
      List<OutputColumn<Integer>> columns,
      Column column,
      Function<Integer, @Nullable Object> cell) {
    columns.add(new OutputColumn<>(column.name(), cell));
  }

  private static @Nullable Object unless(Object absent, Object value) {
    return value.equals(absent) ? null : value;
  }

  private static Outputs.Content list(
      int rows, List<OutputColumn<Integer>> own, ExtraColumns extra) {
    return Csv.table(
        Stream.concat(own.stream(), extra.columns().stream()).toList(), Csv.indexes(rows));
  }
}
