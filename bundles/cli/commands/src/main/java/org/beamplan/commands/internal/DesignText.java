package org.beamplan.commands.internal;

import java.util.List;
import java.util.stream.Stream;
import org.beamplan.engine.Wording;
import org.beamplan.run.Design;
import org.beamplan.run.Result;
import org.beamplan.shell.KpiColumn;

/** A design as a table with two rows for each slot. */
final class DesignText {
  private DesignText() {}

  static String of(Design design) {

    List<Row> rows =
        design.slots().stream()
            .flatMap(
                slot ->
                    Stream.of(
                        new Row(slot.slot(), slot.chosen() ? "yes" : "no", "before", slot.before()),
                        new Row("", "", "after", slot.after())))
            .toList();
    RunTable<Row> columns =
        new RunTable<Row>()
            .name("Slot", Row::slot)
            .name("Chosen", Row::chosen)
            .name("Wiring", Row::wiring);
    KpiColumn.withoutZeros(rows.stream().map(Row::result).toList()).forEach(columns::kpi);
    String table =
        columns
            .figure("Score", result -> Wording.format("%.6g", result.score()))
            .text(rows, Row::result);
    long moved =
        design.beams().stream().filter(beam -> !beam.twtaAfter().equals(beam.twtaBefore())).count();
    return Wording.format(
            "%s: designer %s, payload %s, objective %s%n%n%s%n",
            design.scenario(), design.designer(), design.payload(), design.objective(), table)
        + mean(design, true)
        + mean(design, false)
        + Wording.format(
            "%,d of %s moved to another TWTA. Each slot had equal budgets of %s before and after.%n",
            moved, Wording.count(design.beams().size(), "beam"), design.optimizer());
  }

  private record Row(String slot, String chosen, String wiring, Result result) {}

  private static String mean(Design design, boolean chosen) {
    List<Design.SlotGain> slots =
        design.slots().stream().filter(slot -> slot.chosen() == chosen).toList();
    return slots.isEmpty()
        ? ""
        : Wording.format(
            "Mean score in %s: %.6g before, %.6g after%n",
            Wording.count(slots.size(), chosen ? "chosen slot" : "other slot"),
            slots.stream().mapToDouble(slot -> slot.before().score()).average().orElseThrow(),
            slots.stream().mapToDouble(slot -> slot.after().score()).average().orElseThrow());
  }
}
