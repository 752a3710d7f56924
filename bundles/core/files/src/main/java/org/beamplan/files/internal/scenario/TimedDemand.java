package org.beamplan.files.internal.scenario;

import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.beamplan.api.Column;
import org.beamplan.api.InputException;
import org.beamplan.api.scenario.TerminalDemand;
import org.beamplan.engine.Problems;
import org.beamplan.engine.UnknownNames;
import org.beamplan.engine.UserText;
import org.beamplan.files.Samples;
import org.beamplan.files.Sampling;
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
      throw new InputException(
          file,
          "its rows have times, so it needs one column of demand, but it has "
              + (columns.isEmpty()
                  ? "none"
                  : UserText.list(columns) + "; name one as columns.demand.slots"));
    }
    List<String> all = List.copyOf(ids.all());
    Map<String, Integer> indexes = new HashMap<>();
    all.forEach(each -> indexes.put(each, indexes.size()));
    Problems problems = new Problems();
    columns.stream()
        .filter(header -> id == null && !indexes.containsKey(header))
        .forEach(
            header ->
                problems.add(
                    file, UnknownNames.unknown(byTerminal ? "terminal" : "beam", header, all)));
    problems.throwIfAny();

    Samples samples = new Samples(Sampling.AS_GIVEN);
    Map<String, BitSet> listed = new LinkedHashMap<>();
    table
        .table()
        .forEach(
            row -> {
              String time = table.time(row);
              double[] mbps = table.mbps(row, byTerminal);
              for (int column = 0; column < mbps.length; column++) {
                int owner =
                    id == null ? indexes.getOrDefault(columns.get(column), -1) : ids.find(row, id);
                if (owner >= 0) {
                  samples.add(time, owner, mbps[column], () -> file + ", row " + row.line());
                  listed.computeIfAbsent(byTerminal ? "" : time, first -> new BitSet()).set(owner);
                }
              }
            });
    Samples.Slots slots = samples.slots(all);
    listed.entrySet().stream()
        .filter(each -> !byTerminal && each.getValue().cardinality() < all.size())
        .limit(1)
        .forEach(
            each ->
                ids.requireAll(
                    each.getValue(),
                    " has no demand at "
                        + UserText.quoted(each.getKey())
                        + " in "
                        + file
                        + "; write 0 for an idle beam",
                    problems));
    problems.throwIfAny();
    return new SlotDemand(
        slots.names(),
        slots.demand().stream()
            .map(
                own ->
                    TerminalDemand.of(
                        own.size(), i -> slots.sites().get(own.terminal(i)), own::mbps))
            .toList(),
        byTerminal);
  }
}
