package org.beamplan.files.internal.scenario;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.beamplan.api.Column;
import org.beamplan.api.Row;
import org.beamplan.engine.LiteralTable;
import org.beamplan.engine.Problems;
import org.beamplan.engine.Table;
import org.beamplan.files.Columns;
import org.beamplan.files.DemandCells;
import org.beamplan.files.SizeLimits;
import org.beamplan.files.internal.csv.CsvRow;
import org.beamplan.files.internal.csv.DemandTable;

/** Reads a scenario's demand, whose rows are beams or terminals. It keeps only cells above 0. */
final class DemandList {

  private DemandList() {}

  /**
   * Reads a file's rows.
   *
   * @param ids those of the terminals or of the beams, if their list could be read
   */
  static SlotDemand of(
      DemandTable demand, boolean byTerminal, Optional<IdIndex> ids, Problems problems) {
    ids.ifPresent(known -> demand.table().keepRowsOf(known.all()::contains));
    Function<Row, double[]> mbps = row -> demand.mbps((CsvRow) row, byTerminal);
    SlotDemand read = read(demand.table(), demand.slots(), mbps, byTerminal, ids, problems);
    demand.warnOfSuspectSlots();
    return read;
  }

  /** Reads a program's rows, in which every column but that of the ids is a slot. */
  static SlotDemand of(
      LiteralTable table, Function<Boolean, Optional<IdIndex>> ids, Problems problems) {
    boolean byTerminal =
        table.headers().contains(Columns.TERMINAL.name())
            || table.header(Columns.BEAM_ID).isEmpty();
    Column id = byTerminal ? Columns.TERMINAL : Columns.BEAM_ID;
    String idHeader = table.having(List.of(id)).header(id);
    List<Column> slots =
        table.headers().stream()
            .filter(header -> !header.equals(idHeader) && !header.equals(Columns.BEAM_ID.name()))
            .map(Column::optional)
            .toList();
    Function<Row, double[]> mbps =
        row -> slots.stream().mapToDouble(slot -> mbps(row, slot, byTerminal)).toArray();
    List<String> names = slots.stream().map(Column::name).toList();
    return read(table, names, mbps, byTerminal, ids.apply(byTerminal), problems);
  }

  private static double mbps(Row row, Column slot, boolean blankIsZero) {
    return blankIsZero && !row.has(slot)
        ? 0
        : DemandTable.checked(row.number(slot), cause -> row.reject(slot, cause));
  }

  /** The demand, as far as it can be read. */
  private static SlotDemand read(
      Table table,
      List<String> names,
      Function<Row, double[]> demand,
      boolean byTerminal,
      Optional<IdIndex> ids,
      Problems problems) {
    Column id = byTerminal ? Columns.TERMINAL : Columns.BEAM_ID;
    List<DemandCells> cells = Stream.generate(DemandCells::new).limit(names.size()).toList();
    // This holds the row of each beam or terminal, or 0 while it has none.
    int[] lines = new int[ids.map(known -> known.all().size()).orElse(0)];
    Consumer<Row> reader =
        row -> {
          int owner = ids.isPresent() ? ids.orElseThrow().find(row, id) : -1;
          boolean fresh = owner >= 0 && lines[owner] == 0;
          if (fresh) {
            lines[owner] = row.line();
          } else if (owner >= 0) {
            row.reject(id, ids.orElseThrow().duplicate(row.text(id), lines[owner]));
          }
          double[] mbps = demand.apply(row);
          for (int slot = 0; fresh && slot < mbps.length; slot++) {
            if (mbps[slot] > 0) {
              cells.get(slot).add(owner, mbps[slot]);
            }
          }
        };
    int most = byTerminal ? SizeLimits.TERMINALS : SizeLimits.BEAMS;
    problems.attempt(() -> table.forEach(most, byTerminal ? "terminals" : "beams", reader));
    if (table.readToEnd() && cells.isEmpty()) {
      problems.add(table.file(), "has no time slot; add a column of demand in Mbit/s for each");
    }
    if (table.readToEnd() && !byTerminal && ids.isPresent()) {
      String cause = " has no demand in " + table.file() + "; write 0 for an idle beam";
      ids.orElseThrow().requireAll(beam -> lines[beam] > 0, cause, problems);
    }
    return new SlotDemand(names, cells.stream().map(DemandCells::sorted).toList(), byTerminal);
  }
}
