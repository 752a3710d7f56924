package org.beamplan.files.internal.scenario;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.beamplan.api.Column;
import org.beamplan.api.InputException;
import org.beamplan.engine.Problems;
import org.beamplan.engine.UnknownNames;
import org.beamplan.engine.UserText;
import org.beamplan.files.Samples;
import org.beamplan.files.Sampling;
import org.beamplan.files.internal.csv.CsvRow;
import org.beamplan.files.internal.csv.DemandTable;
import org.jspecify.annotations.Nullable;

/** Reads a scenario's demand whose rows have times: a row for each sample, or one for each time. */
final class TimedDemand {
  private TimedDemand() {}

  /**
   * The demand of these beams or terminals.
   *
   * @param id the column that names each row's owner; null if the headers name the owners
   */
  static SlotDemand read(DemandTable table, @Nullable Column id, IdIndex ids, boolean byTerminal) {
    String file = table.table().file();
    List<String> columns = table.slots();
    if (columns.isEmpty() || (id != null && columns.size() > 1)) {
      String found =
          columns.isEmpty()
              ? "none"
              : UserText.list(columns) + "; name one as columns.demand.slots";
      throw new InputException(
          file, "its rows have times, so it needs one column of demand, but it has " + found);
    }
    Problems problems = new Problems();
    for (String header : columns) {
      if (id == null && ids.indexOf(header) < 0) {
        problems.add(
            file, UnknownNames.unknown(byTerminal ? "terminal" : "beam", header, ids.all()));
      }
    }
    problems.throwIfAny();
    Samples samples = new Samples(Sampling.AS_GIVEN);
    Map<String, BitSet> listed = new LinkedHashMap<>();
    Consumer<CsvRow> reader =
        row -> {
          String time = table.time(row);
          double[] mbps = table.mbps(row, byTerminal);
          for (int column = 0; column < mbps.length; column++) {
            int owner = id == null ? ids.indexOf(columns.get(column)) : ids.find(row, id);
            if (owner >= 0) {
              samples.add(time, owner, mbps[column], () -> file + ", row " + row.line());
              listed.computeIfAbsent(byTerminal ? "" : time, first -> new BitSet()).set(owner);
            }
          }
        };
    table.table().forEach(reader);
    Samples.Slots slots = samples.slots(List.copyOf(ids.all()));
    for (Map.Entry<String, BitSet> time : listed.entrySet()) {
      String cause = " has no demand at " + UserText.quoted(time.getKey()) + " in " + file;
      ids.requireAll(
          owner -> byTerminal || time.getValue().get(owner),
          cause + "; write 0 for an idle beam",
          problems);
      problems.throwIfAny();
    }
    return new SlotDemand(slots.names(), slots.demand(), byTerminal);
  }
}
