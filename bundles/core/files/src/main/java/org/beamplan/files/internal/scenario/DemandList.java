package org.beamplan.files.internal.scenario;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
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

  private final List<String> names;
  private final boolean byTerminal;
  private final Column idColumn;
  private final List<DemandCells> cells;

  /** The row of each beam or terminal; 0 if it has none. */
  private final int[] lines;

  /**
   * Reads a file's rows.
   *
   * @param ids those of the terminals or of the beams, if their list could be read
   */
  static SlotDemand of(
      DemandTable demand, boolean byTerminal, Optional<IdIndex> ids, Problems problems) {
    ids.ifPresent(known -> demand.table().keepRowsOf(known.all()::contains));
    DemandList list =
        new DemandList(
            demand.table(),
            demand.slots(),
            row -> demand.mbps((CsvRow) row, byTerminal),
            byTerminal,
            ids,
            problems);
    demand.warnOfSuspectSlots();
    return list.demand();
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
    return new DemandList(
            table,
            slots.stream().map(Column::name).toList(),
            row ->
                slots.stream()
                    .mapToDouble(
                        slot ->
                            byTerminal && !row.has(slot)
                                ? 0
                                : DemandTable.checked(
                                    row.number(slot), cause -> row.reject(slot, cause)))
                    .toArray(),
            byTerminal,
            ids.apply(byTerminal),
            problems)
        .demand();
  }

  private DemandList(
      Table table,
      List<String> names,
      Function<Row, double[]> mbps,
      boolean byTerminal,
      Optional<IdIndex> ids,
      Problems problems) {
    this.names = names;
    this.byTerminal = byTerminal;
    idColumn = byTerminal ? Columns.TERMINAL : Columns.BEAM_ID;
    cells = Stream.generate(DemandCells::new).limit(names.size()).toList();
    lines = new int[ids.map(known -> known.all().size()).orElse(0)];
    int most = byTerminal ? SizeLimits.TERMINALS : SizeLimits.BEAMS;
    problems.attempt(
        () -> table.forEach(most, byTerminal ? "terminals" : "beams", row -> read(row, ids, mbps)));
    String file = table.file();
    if (table.readToEnd() && cells.isEmpty()) {
      problems.add(file, "has no time slot; add a column of demand in Mbit/s for each");
    }
    if (table.readToEnd() && !byTerminal) {
      BitSet listed = new BitSet();
      IntStream.range(0, lines.length).filter(beam -> lines[beam] > 0).forEach(listed::set);
      String cause = " has no demand in " + file + "; write 0 for an idle beam";
      ids.ifPresent(beams -> beams.requireAll(listed, cause, problems));
    }
  }

  private void read(Row row, Optional<IdIndex> ids, Function<Row, double[]> demand) {
    int owner = ids.map(known -> known.find(row, idColumn)).orElse(-1);
    boolean fresh = owner >= 0 && lines[owner] == 0;
    if (fresh) {
      lines[owner] = row.line();
    } else if (owner >= 0) {
      row.reject(idColumn, ids.orElseThrow().duplicate(row.text(idColumn), lines[owner]));
    }
    double[] mbps = demand.apply(row);
    for (int slot = 0; fresh && slot < mbps.length; slot++) {
      if (mbps[slot] > 0) {
        cells.get(slot).add(owner, mbps[slot]);
      }
    }
  }

  /** The demand, as far as it could be read. */
  private SlotDemand demand() {
    return new SlotDemand(names, cells.stream().map(DemandCells::sorted).toList(), byTerminal);
  }
}
