package org.beamplan.files.internal.scenario;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.beamplan.api.Column;
import org.beamplan.api.scenario.Position;
import org.beamplan.api.scenario.Terminal;
import org.beamplan.files.Columns;
import org.beamplan.files.FileProblems;
import org.beamplan.files.SizeLimits;
import org.beamplan.files.internal.csv.CsvRow;
import org.beamplan.files.internal.csv.CsvTable;

/** Reads a scenario's list of terminals. */
final class TerminalList {
  static final List<Column> COLUMNS =
      List.of(Columns.TERMINAL_ID, Columns.BEAM, Columns.LATITUDE, Columns.LONGITUDE);

  /** The columns that count from format version 2 on. */
  static final List<Column> NEW_COLUMNS = List.of(Columns.G_OVER_T);

  private final CsvTable table;
  private final IdIndex ids;
  private final List<Terminal> terminals = new ArrayList<>();
  private final Map<Integer, Double> gOverTDbK = new HashMap<>();
  private final BitSet served = new BitSet();

  /** Reads the rows. Their beams are checked only if the beam list could be read. */
  TerminalList(
      CsvTable table, Optional<IdIndex> beamIds, ScenarioKeys keys, FileProblems problems) {
    this.table = table;
    ids = new IdIndex("terminal", table, Columns.TERMINAL_ID);
    problems.attempt(
        () -> table.forEach(SizeLimits.TERMINALS, "terminals", row -> read(row, beamIds, keys)));
    if (table.readToEnd() && keys.version() == 1) {
      String cause = " has no terminals in " + table.file() + "; formatVersion 2 allows that";
      beamIds.ifPresent(beams -> beams.requireAll(served, cause, problems));
    }
  }

  private void read(CsvRow row, Optional<IdIndex> beamIds, ScenarioKeys keys) {
    boolean fresh = ids.add(row);
    int beam = beamIds.map(beams -> beams.find(row, Columns.BEAM)).orElse(-1);
    if (beam >= 0) {
      served.set(beam);
    }
    Position position = ScenarioReader.position(row, keys);
    Columns.gOverTDbK(row).ifPresent(value -> gOverTDbK.put(terminals.size(), value));
    if (fresh) {
      terminals.add(new Terminal(row.text(Columns.TERMINAL_ID), beam, position));
    }
  }

  /** The ids, unless some rows could not be read. */
  Optional<IdIndex> ids() {
    return table.readToEnd() ? Optional.of(ids) : Optional.empty();
  }

  List<Terminal> terminals() {
    return terminals;
  }

  /** By the index of each terminal that has its own. */
  Map<Integer, Double> gOverTDbK() {
    return Collections.unmodifiableMap(gOverTDbK);
  }

  boolean hasTerminalIn(int beam) {
    return served.get(beam);
  }
}
