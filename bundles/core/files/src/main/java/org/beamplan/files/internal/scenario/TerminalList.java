package org.beamplan.files.internal.scenario;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.beamplan.api.Column;
import org.beamplan.api.Row;
import org.beamplan.api.scenario.Position;
import org.beamplan.api.scenario.Terminal;
import org.beamplan.engine.Problems;
import org.beamplan.engine.Table;
import org.beamplan.engine.UserText;
import org.beamplan.files.Columns;
import org.beamplan.files.SizeLimits;

/** Reads a scenario's list of terminals. */
final class TerminalList {
  private static final Column PINNED = Column.optional("pinned");
  static final List<Column> COLUMNS =
      List.of(Columns.TERMINAL_ID, Columns.BEAM, Columns.LATITUDE, Columns.LONGITUDE, PINNED);

  /** The columns that count from format version 2 on. */
  static final List<Column> NEW_COLUMNS = List.of(Columns.G_OVER_T);

  private final Table table;
  private final IdIndex ids;
  private final List<Terminal> terminals = new ArrayList<>();
  private final BitSet served = new BitSet();

  /** Reads the rows. Their beams are checked only if the beam list could be read. */
  TerminalList(Table table, Optional<IdIndex> beamIds, ScenarioKeys keys, Problems problems) {
    this.table = table;
    ids = new IdIndex("terminal", table, Columns.TERMINAL_ID);
    problems.attempt(
        () -> table.forEach(SizeLimits.TERMINALS, "terminals", row -> read(row, beamIds, keys)));
    if (table.readToEnd() && keys.version() == 1) {
      String cause = " has no terminals in " + table.file() + "; formatVersion 2 allows that";
      beamIds.ifPresent(beams -> beams.requireAll(served::get, cause, problems));
    }
  }

  private void read(Row row, Optional<IdIndex> beamIds, ScenarioKeys keys) {
    boolean fresh = ids.add(row);
    int beam = beamIds.map(beams -> beams.find(row, Columns.BEAM)).orElse(-1);
    if (beam >= 0) {
      served.set(beam);
    }
    Position position = keys.position(row);
    OptionalDouble gOverTDbK = Columns.gOverTDbK(row);
    boolean pinned = row.has(PINNED) && isPinned(row);
    if (fresh) {
      terminals.add(new Terminal(row.text(Columns.TERMINAL_ID), beam, position, gOverTDbK, pinned));
    }
  }

  private static boolean isPinned(Row row) {
    String word = row.text(PINNED);
    boolean pinned = word.matches("(?i)1([.,]0*)?|true|yes|y|x|wahr|vrai");
    if (!pinned && !word.matches("(?i)0([.,]0*)?|false|no|n|falsch|faux")) {
      row.reject(
          PINNED, "must be yes or no, true or false, or 1 or 0, but is " + UserText.quoted(word));
    }
    return pinned;
  }

  /** The ids, unless some rows could not be read. */
  Optional<IdIndex> ids() {
    return table.readToEnd() ? Optional.of(ids) : Optional.empty();
  }

  List<Terminal> terminals() {
    return terminals;
  }

  boolean hasTerminalIn(int beam) {
    return served.get(beam);
  }
}
