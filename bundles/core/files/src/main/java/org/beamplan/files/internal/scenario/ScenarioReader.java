package org.beamplan.files.internal.scenario;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beamplan.api.Column;
import org.beamplan.api.InputException;
import org.beamplan.api.Inputs;
import org.beamplan.api.Option;
import org.beamplan.api.scenario.Band;
import org.beamplan.api.scenario.Beam;
import org.beamplan.api.scenario.Drive;
import org.beamplan.api.scenario.Failures;
import org.beamplan.api.scenario.FloorRules;
import org.beamplan.api.scenario.Limits;
import org.beamplan.api.scenario.Link;
import org.beamplan.api.scenario.Position;
import org.beamplan.api.scenario.Scenario;
import org.beamplan.api.scenario.Slot;
import org.beamplan.api.scenario.Terminal;
import org.beamplan.engine.FailureIds;
import org.beamplan.engine.LiteralTable;
import org.beamplan.engine.Problems;
import org.beamplan.engine.Table;
import org.beamplan.engine.UserText;
import org.beamplan.engine.Wording;
import org.beamplan.files.Columns;
import org.beamplan.files.Timeline;
import org.beamplan.files.internal.csv.CsvTable;
import org.beamplan.files.internal.csv.DemandTable;
import org.beamplan.files.internal.csv.TableSource;

/**
 * Makes the scenario from its keys and its three lists, whether they come from files or from a
 * builder. A list is checked even if another one has problems.
 */
public final class ScenarioReader {

  private final ScenarioKeys keys;
  private final BiFunction<String, Path, TableSource> opener;
  private final Map<String, LiteralTable> literal;
  private final Inputs inputs;
  private final Problems problems;

  private Optional<BeamList> beams = Optional.empty();
  private Optional<TerminalList> terminals = Optional.empty();

  /**
   * A reader that notes its problems, and gives its warnings to {@code inputs}.
   *
   * @param opener opens a list, given its key and its path
   * @param literal by key, the lists that a program has given in place of files
   */
  public ScenarioReader(
      ScenarioKeys keys,
      BiFunction<String, Path, TableSource> opener,
      Map<String, LiteralTable> literal,
      Inputs inputs,
      Problems problems) {
    this.keys = keys;
    this.opener = opener;
    this.literal = literal;
    this.inputs = inputs;
    this.problems = problems;
  }

  /** The scenario, unless it or its keys have problems. */
  public Optional<Scenario> read(String defaultName) {
    Limits limits = limits();
    beams =
        table(ScenarioValues.BEAMS, BeamList.COLUMNS, BeamList.NEW_COLUMNS)
            .map(table -> new BeamList(table, keys, problems));
    terminals =
        table(ScenarioValues.TERMINALS, TerminalList.COLUMNS, TerminalList.NEW_COLUMNS)
            .map(table -> new TerminalList(table, beams.flatMap(BeamList::ids), keys, problems));
    LiteralTable given = literal.get(ScenarioValues.DEMAND.name());
    Optional<SlotDemand> list =
        given != null
            ? problems.result(() -> DemandList.of(given, this::owners, problems))
            : open(ScenarioValues.DEMAND)
                .flatMap(file -> problems.result(() -> readDemand(file)))
                .flatMap(read -> read);
    if (!problems.isEmpty()) {
      return Optional.empty();
    }
    List<Beam> allBeams = beams.orElseThrow().beams();
    List<Terminal> allTerminals = terminals.orElseThrow().terminals();
    double scale = keys.find(ScenarioValues.DEMAND_SCALE).orElse(1.0);
    Scenario whole =
        new Scenario(
            keys.find(ScenarioValues.NAME).orElse(defaultName),
            beams.orElseThrow().twtas(),
            allBeams,
            allTerminals,
            Timeline.withTimes(
                list.orElseThrow().slots(allBeams.size(), allTerminals).stream()
                    .map(slot -> scale == 1 ? slot : slot.scaled(beam -> scale, allTerminals))
                    .toList(),
                given == null),
            new Band(
                keys.get(ScenarioValues.CHUNKS),
                keys.get(ScenarioValues.CHUNK_MHZ),
                keys.get(ScenarioValues.ROLL_OFF)),
            new Link(
                keys.get(ScenarioValues.SATELLITE_LONGITUDE),
                keys.get(ScenarioValues.FREQUENCY),
                keys.get(ScenarioValues.G_OVER_T),
                keys.get(ScenarioValues.LOSS),
                keys.find(ScenarioValues.ISOLATION).orElse(Link.USUAL_ISOLATION_DB)),
            new Drive(keys.get(ScenarioValues.DRIVE), keys.get(ScenarioValues.PROFILE)),
            limits,
            new FloorRules(
                keys.find(ScenarioValues.SAFEGUARDS).orElse(true),
                keys.find(ScenarioValues.FLOOR_OF_DEMAND).orElse(0.0),
                statedFloor(ScenarioValues.FLOOR_OF_CONVENTIONAL),
                statedFloor(ScenarioValues.MARGIN),
                statedFloor(ScenarioValues.AVAILABILITY),
                keys.states(ScenarioValues.MAX_DRIVE)),
            Failures.NONE,
            scale);
    Scenario scenario =
        whole.with(
            keys.failed().stream()
                .flatMap(
                    id ->
                        problems
                            .result(
                                () ->
                                    FailureIds.named(whole, id, keys.place(ScenarioValues.FAILED)))
                            .stream())
                .reduce(Failures.NONE, Failures::and));
    warnOfIdleKeys(allBeams);
    warnOfUnreachableDemand(scenario);
    return Optional.of(scenario);
  }

  /** A floor of "none" is stated too, as 0. */
  private OptionalDouble statedFloor(Option<Double> floor) {
    return keys.states(floor)
        ? OptionalDouble.of(keys.find(floor).orElse(0.0))
        : OptionalDouble.empty();
  }

  /**
   * After {@link #read} has failed: a scenario with the user's ids and made-up values, against
   * which the plug-ins' files can still be checked.
   */
  public Optional<Scenario> standIn() {
    Optional<IdIndex> beamIds = beams.flatMap(BeamList::ids);
    Optional<IdIndex> terminalIds = terminals.flatMap(TerminalList::ids);
    if (beamIds.isEmpty() || terminalIds.isEmpty()) {
      return Optional.empty();
    }
    Position nadir = new Position(0, 0);
    List<Beam> plainBeams =
        beamIds.orElseThrow().all().stream().map(id -> new Beam(id, 0, 0, nadir)).toList();
    List<Terminal> plainTerminals =
        terminalIds.orElseThrow().all().stream().map(id -> new Terminal(id, 0, nadir)).toList();
    return Optional.of(
        new Scenario(
            "",
            List.of(""),
            plainBeams,
            plainTerminals,
            List.of(new Slot("", Collections.nCopies(plainBeams.size(), 0.0))),
            new Band(1, 1, 0),
            new Link(0, 20, 0, 0, 0),
            new Drive(0, 0),
            Limits.NONE,
            FloorRules.NONE));
  }

  /** The two lists from which plug-ins may read further columns, once they have been read. */
  public ScenarioLists lists(Scenario scenario) {
    boolean old = keys.version() == 1;
    return new ScenarioLists(
        keys,
        new ScenarioLists.Source(
            keys.get(ScenarioValues.BEAMS),
            counted(BeamList.COLUMNS, BeamList.NEW_COLUMNS),
            old ? BeamList.HIDDEN_IN_VERSION_1 : List.of(),
            scenario.beams().stream().map(Beam::id).toList()),
        // Plug-ins could read any terminal column in version 1, so none is hidden from them.
        new ScenarioLists.Source(
            keys.get(ScenarioValues.TERMINALS),
            counted(TerminalList.COLUMNS, TerminalList.NEW_COLUMNS),
            List.of(),
            scenario.terminals().stream().map(Terminal::id).toList()));
  }

  private List<Column> counted(List<Column> columns, List<Column> newColumns) {
    return keys.version() == 1
        ? columns
        : Stream.concat(columns.stream(), newColumns.stream()).toList();
  }

  private Optional<? extends Table> table(
      Option<Path> list, List<Column> columns, List<Column> newColumns) {
    LiteralTable given = literal.get(list.name());
    if (given != null) {
      return problems.result(() -> given.having(columns));
    }
    Optional<CsvTable> table =
        open(list)
            .flatMap(
                file -> problems.result(() -> CsvTable.open(file, counted(columns, newColumns))));
    if (keys.version() == 1) {
      table.ifPresent(opened -> opened.leaveOut(newColumns, "to use, " + ScenarioValues.TURN_ON));
    }
    return table;
  }

  private Optional<TableSource> open(Option<Path> list) {
    return keys.find(list).flatMap(path -> problems.result(() -> opener.apply(list.name(), path)));
  }

  private Limits limits() {
    Limits limits =
        new Limits(
            keys.find(ScenarioValues.TWTA_DC).orElse(Limits.NONE.twtaDcW()),
            keys.find(ScenarioValues.PAYLOAD_DC).orElse(Limits.NONE.payloadDcW()),
            keys.find(ScenarioValues.MIN_DRIVE).orElse(Limits.NONE.minDriveDb()),
            keys.find(ScenarioValues.MAX_DRIVE).orElse(Limits.NONE.maxDriveDb()),
            keys.find(ScenarioValues.MAX_BLOCKS).orElse(Limits.NONE.maxBlocks()),
            keys.find(ScenarioValues.GATEWAY_CHUNKS).orElse(Limits.NONE.gatewayChunks()),
            keys.find(ScenarioValues.EIRP_DENSITY).orElse(Limits.NONE.eirpDensityDbwMhz()));
    if (limits.minDriveDb() > limits.maxDriveDb()) {
      problems.add(
          keys.place(ScenarioValues.MAX_DRIVE),
          Wording.format(
              "impossible limits: the drive level cannot be at least %s and at most %s dB",
              UserText.plain(limits.minDriveDb()), UserText.plain(limits.maxDriveDb())));
    }
    int least = keys.find(ScenarioValues.MIN_CHUNKS).orElse(1);
    keys.find(ScenarioValues.MAX_CHUNKS)
        .filter(most -> most < least)
        .ifPresent(
            most ->
                problems.add(
                    keys.place(ScenarioValues.MAX_CHUNKS),
                    ScenarioValues.impossibleChunks(least, most)));
    return limits;
  }

  /** Empty if it has times and refers to a list that could not be read. */
  private Optional<SlotDemand> readDemand(TableSource file) {
    int beamRow = CsvTable.headerRow(file, Columns.BEAM_ID, Integer.MAX_VALUE);
    boolean byTerminal = CsvTable.headerRow(file, Columns.TERMINAL, beamRow) < Integer.MAX_VALUE;
    if (!byTerminal && beamRow == Integer.MAX_VALUE) {
      Optional<DemandTable> byTime =
          new Problems().result(() -> new DemandTable(file, List.of(), DemandTable.Form.BY_TIME));
      if (byTime.filter(DemandTable::hasTimes).isPresent()) {
        List<String> headers = byTime.orElseThrow().slots();
        boolean ofTerminals =
            keys.version() > 1
                && owners(false)
                    .filter(ids -> headers.stream().noneMatch(ids.all()::contains))
                    .isPresent();
        return owners(ofTerminals)
            .map(ids -> TimedDemand.read(byTime.orElseThrow(), null, ids, ofTerminals));
      }
    }
    if (byTerminal && keys.version() == 1) {
      if (beamRow == Integer.MAX_VALUE) {
        throw new InputException(
            file.name(), "has no column 'beam'; for demand by terminal, " + ScenarioValues.TURN_ON);
      }
      byTerminal = false;
    }

    Column id = byTerminal ? Columns.TERMINAL : Columns.BEAM_ID;
    DemandTable demand = new DemandTable(file, List.of(id), DemandTable.Form.DEMAND);
    if (keys.version() == 1) {
      demand
          .table()
          .leaveOut(List.of(Columns.TERMINAL), "for demand by terminal, " + ScenarioValues.TURN_ON);
    }
    boolean ofTerminals = byTerminal;
    return demand.hasTimes()
        ? owners(byTerminal).map(ids -> TimedDemand.read(demand, id, ids, ofTerminals))
        : Optional.of(DemandList.of(demand, byTerminal, owners(byTerminal), problems));
  }

  /** The ids to which the rows of the demand refer, if their list could be read. */
  private Optional<IdIndex> owners(boolean byTerminal) {
    return byTerminal ? terminals.flatMap(TerminalList::ids) : beams.flatMap(BeamList::ids);
  }

  /** Warns of a key that has no effect, because the beams lack the column that it needs. */
  private void warnOfIdleKeys(List<Beam> ofBeams) {
    String version = keys.version() == 1 ? ", and " + ScenarioValues.TURN_ON : "";
    long withoutGateway = ofBeams.stream().filter(beam -> beam.gateway().isEmpty()).count();
    if (keys.find(ScenarioValues.GATEWAY_CHUNKS).isPresent() && withoutGateway > 0) {
      inputs.warn(
          keys.place(ScenarioValues.GATEWAY_CHUNKS),
          "does not limit the "
              + Wording.count(withoutGateway, "beam")
              + " without a gateway; fill the beams' column gateway"
              + version);
    }
    if (keys.find(ScenarioValues.ISOLATION).isPresent()
        && ofBeams.get(0).polarisation().isEmpty()) {
      inputs.warn(
          keys.place(ScenarioValues.ISOLATION),
          "has no effect; fill the beams' column polarisation" + version);
    }
  }

  private void warnOfUnreachableDemand(Scenario scenario) {
    List<String> ids =
        IntStream.range(0, scenario.beams().size())
            .filter(beam -> !terminals.orElseThrow().hasTerminalIn(beam))
            .filter(
                beam -> scenario.slots().stream().anyMatch(s -> s.requestedMbps().get(beam) > 0))
            .mapToObj(beam -> scenario.beams().get(beam).id())
            .toList();
    if (!ids.isEmpty()) {
      inputs.warn(
          keys.get(ScenarioValues.DEMAND).toString(),
          "a beam without a terminal carries nothing, so no plan can meet the demand of "
              + UserText.list(ids));
    }
  }
}
