package org.beamplan.files.internal.scenario;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beamplan.api.Column;
import org.beamplan.api.scenario.Slot;
import org.beamplan.api.scenario.Terminal;
import org.beamplan.engine.TerminalDemand;
import org.beamplan.files.Columns;
import org.beamplan.files.FileProblems;
import org.beamplan.files.SizeLimits;
import org.beamplan.files.internal.csv.CsvRow;
import org.beamplan.files.internal.csv.DemandTable;

/** Reads a scenario's demand, whose rows are beams or terminals. It keeps only cells above 0. */
final class DemandList {
  /** The header "id" or "name" means a beam here, so it is no alias of this column. */
  static final Column TERMINAL =
      Column.required("terminal", "terminal_id", "terminal_name", "ut", "user", "user_id", "site");

  private final DemandTable demand;
  private final boolean byTerminal;
  private final Column idColumn;
  private final List<SlotCells> cells;

  /** The row of each beam or terminal; 0 if it has none. */
  private final int[] lines;

  /** The cells of one slot, each with the index of its beam or terminal. */
  private static final class SlotCells {
    private int[] owners = new int[16];
    private double[] mbps = new double[16];
    private int size;

    void add(int owner, double value) {
      if (size == owners.length) {
        owners = Arrays.copyOf(owners, size + size / 2);
        mbps = Arrays.copyOf(mbps, owners.length);
      }
      owners[size] = owner;
      mbps[size++] = value;
    }

    /** Sorts by owner, so that the order of the rows cannot change a sum's last digit. */
    TerminalDemand sorted() {
      long[] order = new long[size];
      Arrays.setAll(order, i -> (long) owners[i] << Integer.SIZE | i);
      Arrays.sort(order);
      return new TerminalDemand(
          Arrays.stream(order).mapToInt(entry -> owners[(int) entry]).toArray(),
          Arrays.stream(order).mapToDouble(entry -> mbps[(int) entry]).toArray());
    }
  }

  /**
   * Reads the rows.
   *
   * @param ids those of the terminals or of the beams, if their list could be read
   */
  DemandList(DemandTable demand, boolean byTerminal, Optional<IdIndex> ids, FileProblems problems) {
    this.demand = demand;
    this.byTerminal = byTerminal;
    idColumn = byTerminal ? TERMINAL : Columns.BEAM_ID;
    cells = Stream.generate(SlotCells::new).limit(demand.slots().size()).toList();
    lines = new int[ids.map(known -> known.all().size()).orElse(0)];
    int most = byTerminal ? SizeLimits.TERMINALS : SizeLimits.BEAMS;
    String what = byTerminal ? "terminals" : "beams";
    ids.ifPresent(known -> demand.table().keepRowsOf(known.all()::contains));
    problems.attempt(() -> demand.table().forEach(most, what, row -> read(row, ids)));
    demand.warnOfSuspectSlots();
    String file = demand.table().file();
    if (demand.table().readToEnd() && cells.isEmpty()) {
      problems.add(file, "has no time slot; add a column of demand in Mbit/s for each");
    }
    if (demand.table().readToEnd() && !byTerminal) {
      BitSet listed = new BitSet();
      IntStream.range(0, lines.length).filter(beam -> lines[beam] > 0).forEach(listed::set);
      String cause = " has no demand in " + file + "; write 0 for an idle beam";
      ids.ifPresent(beams -> beams.requireAll(listed, cause, problems));
    }
  }

  private void read(CsvRow row, Optional<IdIndex> ids) {
    int owner = ids.map(known -> known.find(row, idColumn)).orElse(-1);
    boolean fresh = owner >= 0 && lines[owner] == 0;
    if (fresh) {
      lines[owner] = row.line();
    } else if (owner >= 0) {
      row.reject(idColumn, ids.orElseThrow().duplicate(row.text(idColumn), lines[owner]));
    }
    double[] mbps = demand.mbps(row, byTerminal);
    for (int slot = 0; fresh && slot < mbps.length; slot++) {
      if (mbps[slot] > 0) {
        cells.get(slot).add(owner, mbps[slot]);
      }
    }
  }

  /**
   * The demand of a sound scenario.
   *
   * @param slots with the sum of each beam
   * @param byTerminal by the name of a slot; empty if the rows are beams
   */
  record Demand(List<Slot> slots, Map<String, TerminalDemand> byTerminal) {}

  Demand demand(int beams, List<Terminal> terminals) {
    IntUnaryOperator beamOf = owner -> byTerminal ? terminals.get(owner).beam() : owner;
    List<Slot> slots = new ArrayList<>();
    Map<String, TerminalDemand> ofTerminals = new LinkedHashMap<>();
    for (String name : demand.slots()) {
      TerminalDemand asking = cells.get(slots.size()).sorted();
      double[] sums = new double[beams];
      for (int i = 0; i < asking.size(); i++) {
        sums[beamOf.applyAsInt(asking.terminal(i))] += asking.mbps(i);
      }
      slots.add(new Slot(name, Arrays.stream(sums).boxed().toList()));
      if (byTerminal) {
        ofTerminals.put(name, asking);
      }
    }
    return new Demand(slots, Collections.unmodifiableMap(ofTerminals));
  }
}
