package org.beamplan.files.internal.scenario;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import org.beamplan.api.Column;
import org.beamplan.api.Option;
import org.beamplan.api.Row;
import org.beamplan.api.scenario.Band;
import org.beamplan.api.scenario.Beam;
import org.beamplan.api.scenario.Drive;
import org.beamplan.api.scenario.Limits;
import org.beamplan.api.scenario.Link;
import org.beamplan.api.scenario.Position;
import org.beamplan.api.scenario.Scenario;
import org.beamplan.api.scenario.Slot;
import org.beamplan.api.scenario.Terminal;
import org.beamplan.files.Columns;
import org.beamplan.files.FileProblems;
import org.beamplan.files.SizeLimits;
import org.beamplan.files.internal.TextFile;
import org.beamplan.files.internal.UserText;
import org.beamplan.files.internal.csv.CsvRow;
import org.beamplan.files.internal.csv.CsvTable;
import org.beamplan.files.internal.csv.DemandTable;

/** Reads a scenario's three lists. Each is checked as far as the problems of the others allow. */
public final class ScenarioReader {
  static final List<Column> TERMINAL_COLUMNS =
      List.of(Columns.TERMINAL_ID, Columns.BEAM, Columns.LATITUDE, Columns.LONGITUDE);

  private final ScenarioKeys keys;
  private final Function<Path, TextFile> opener;
  private final FileProblems problems;
  private final List<Terminal> terminals = new ArrayList<>();
  private final List<Slot> slots = new ArrayList<>();

  private List<String> warnings = List.of();
  private boolean allTerminalsRead;
  private Optional<IdIndex> beamIds = Optional.empty();

  /** A reader that notes its problems. */
  public ScenarioReader(ScenarioKeys keys, Function<Path, TextFile> opener, FileProblems problems) {
    this.keys = keys;
    this.opener = opener;
    this.problems = problems;
  }

  /** The scenario, unless it or its keys have problems. */
  public Optional<Scenario> read(String defaultName) {
    Limits limits = limits();
    Optional<BeamList> beams =
        open(ScenarioValues.BEAMS)
            .flatMap(file -> problems.result(() -> CsvTable.open(file, BeamList.COLUMNS)))
            .map(table -> new BeamList(table, keys, problems));
    beamIds = beams.flatMap(BeamList::ids);
    open(ScenarioValues.TERMINALS).ifPresent(file -> problems.attempt(() -> readTerminals(file)));
    open(ScenarioValues.DEMAND).ifPresent(file -> problems.attempt(() -> readDemand(file)));
    if (!problems.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        new Scenario(
            keys.find(ScenarioValues.NAME).orElse(defaultName),
            beams.orElseThrow().twtas(),
            beams.orElseThrow().beams(),
            terminals,
            slots,
            new Band(
                keys.get(ScenarioValues.CHUNKS),
                keys.get(ScenarioValues.CHUNK_MHZ),
                keys.get(ScenarioValues.ROLL_OFF)),
            new Link(
                keys.get(ScenarioValues.SATELLITE_LONGITUDE),
                keys.get(ScenarioValues.FREQUENCY),
                keys.get(ScenarioValues.G_OVER_T),
                keys.get(ScenarioValues.LOSS)),
            new Drive(keys.get(ScenarioValues.DRIVE), keys.get(ScenarioValues.PROFILE)),
            limits));
  }

  /**
   * After {@link #read} has failed: a scenario with the user's ids and made-up values, against
   * which the plug-ins' files can still be checked.
   */
  public Optional<Scenario> standIn() {
    if (beamIds.isEmpty() || !allTerminalsRead) {
      return Optional.empty();
    }
    Position nadir = new Position(0, 0);
    List<Beam> plainBeams =
        beamIds.orElseThrow().all().stream().map(id -> new Beam(id, 0, 0, nadir)).toList();
    List<Terminal> plainTerminals =
        terminals.stream()
            .map(Terminal::id)
            .filter(id -> !id.isEmpty())
            .distinct()
            .map(id -> new Terminal(id, 0, nadir))
            .toList();
    return Optional.of(
        new Scenario(
            "",
            List.of(""),
            plainBeams,
            plainTerminals,
            List.of(new Slot("", Collections.nCopies(plainBeams.size(), 0.0))),
            new Band(1, 1, 0),
            new Link(0, 20, 0, 0),
            new Drive(0, 0),
            Limits.NONE));
  }

  /** What {@link #read} left out of the lists, though it may have been meant. */
  public List<String> warnings() {
    return warnings;
  }

  private Optional<TextFile> open(Option<Path> list) {
    return keys.find(list).flatMap(path -> problems.result(() -> opener.apply(path)));
  }

  private Limits limits() {
    Limits limits =
        new Limits(
            keys.find(ScenarioValues.TWTA_DC).orElse(Limits.NONE.twtaDcW()),
            keys.find(ScenarioValues.PAYLOAD_DC).orElse(Limits.NONE.payloadDcW()),
            keys.find(ScenarioValues.MIN_DRIVE).orElse(Limits.NONE.minDriveDb()),
            keys.find(ScenarioValues.MAX_DRIVE).orElse(Limits.NONE.maxDriveDb()));
    if (limits.minDriveDb() > limits.maxDriveDb()) {
      problems.add(
          keys.place(ScenarioValues.MAX_DRIVE),
          "impossible limits: the drive level cannot be at least "
              + UserText.plain(limits.minDriveDb())
              + " and at most "
              + UserText.plain(limits.maxDriveDb())
              + " dB");
    }
    int least = keys.find(ScenarioValues.MIN_CHUNKS).orElse(1);
    keys.find(ScenarioValues.MAX_CHUNKS)
        .filter(most -> most < least)
        .ifPresent(
            most ->
                problems.add(keys.place(ScenarioValues.MAX_CHUNKS), impossibleChunks(least, most)));
    return limits;
  }

  static String impossibleChunks(int least, int most) {
    return "impossible limits: a beam cannot hold at least "
        + least
        + " and at most "
        + most
        + " chunks"
        + (most == 0 ? "; a least number of 0 lets it go dark" : "");
  }

  static Position position(Row row, ScenarioKeys keys) {
    return keys.find(ScenarioValues.SATELLITE_LONGITUDE)
        .map(satellite -> Columns.visiblePosition(row, satellite))
        .orElseGet(() -> Columns.position(row));
  }

  private void readTerminals(TextFile file) {
    CsvTable table = CsvTable.open(file, TERMINAL_COLUMNS);
    IdIndex ids = new IdIndex("terminal", file.name());
    BitSet served = new BitSet();
    Consumer<CsvRow> reader =
        row -> {
          ids.add(row, Columns.TERMINAL_ID);
          int beam = beam(row, Columns.BEAM, served);
          terminals.add(new Terminal(row.text(Columns.TERMINAL_ID), beam, position(row, keys)));
        };
    problems.attempt(() -> table.forEach(SizeLimits.TERMINALS, "terminals", reader));
    allTerminalsRead = table.readToEnd();
    requireAllBeams(table, served, " has no terminals in " + file.name());
  }

  private void readDemand(TextFile file) {
    DemandTable demand = new DemandTable(file, List.of(Columns.BEAM_ID), header -> true);
    warnings = demand.warnings();
    List<String> names = demand.slots();

    IdIndex ids = new IdIndex("beam", file.name());
    BitSet listed = new BitSet();
    Map<Integer, double[]> byBeam = new TreeMap<>();
    Consumer<CsvRow> reader =
        row -> {
          int beam = beam(row, Columns.BEAM_ID, listed);
          ids.add(row, Columns.BEAM_ID);
          byBeam.put(beam, demand.mbps(row));
        };
    problems.attempt(() -> demand.table().forEach(SizeLimits.BEAMS, "beams", reader));
    if (names.isEmpty() && demand.table().readToEnd()) {
      problems.add(file.name(), "has no time slot; add a column of demand in Mbit/s for each");
    }
    requireAllBeams(
        demand.table(), listed, " has no demand in " + file.name() + "; write 0 for an idle beam");
    for (String name : names) {
      int slot = slots.size();
      slots.add(new Slot(name, byBeam.values().stream().map(mbps -> mbps[slot]).toList()));
    }
  }

  /** The index of the row's beam, which is marked as found; -1 if it is not known. */
  private int beam(CsvRow row, Column column, BitSet found) {
    int beam = beamIds.map(ids -> ids.find(row, column)).orElse(-1);
    if (beam >= 0) {
      found.set(beam);
    }
    return beam;
  }

  private void requireAllBeams(CsvTable table, BitSet found, String cause) {
    if (table.readToEnd()) {
      beamIds.ifPresent(ids -> ids.requireAll(found, cause, problems));
    }
  }
}
