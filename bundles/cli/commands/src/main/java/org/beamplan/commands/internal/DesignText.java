package org.beamplan.commands.internal;

import java.util.List;
import java.util.function.ToDoubleFunction;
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
            .name("Design", Row::wiring);
    KpiColumn.withoutZeros(rows.stream().map(Row::result).toList()).forEach(columns::kpi);
    String table =
        columns
            .figure("Score", result -> Wording.format("%.6g", result.score()))
            .text(rows, Row::result);
    long moved =
        design.beams().stream().filter(beam -> !beam.twtaAfter().equals(beam.twtaBefore())).count();
    return Wording.format(
            "%s: method %s, payload %s, objective %s%n%n%s%n",
            design.scenario(), design.designer(), design.payload(), design.objective(), table)
        + mean(design, true)
        + mean(design, false)
        + (design.changes().contains("wiring")
            ? Wording.format(
                "%,d of %s moved to another TWTA. Each slot had equal budgets of %s before and after.%n",
                moved, Wording.count(design.beams().size(), "beam"), design.optimizer())
            : "")
        + (design.terminals().isEmpty() ? "" : terminals(design.terminals()));
  }

  private static String terminals(List<Design.TerminalMove> all) {
    return Wording.format(
        "%,d of %s moved to another beam. In the mean of the chosen slots, %,d carry more and %,d less.%n",
        all.stream().filter(each -> !each.beamAfter().equals(each.beamBefore())).count(),
        Wording.count(all.size(), "terminal"),
        all.stream()
            .filter(each -> each.carriedAfterMbps() > each.carriedBeforeMbps() * (1 + 1e-9))
            .count(),
        all.stream()
            .filter(each -> each.carriedAfterMbps() < each.carriedBeforeMbps() * (1 - 1e-9))
            .count());
  }

  private record Row(String slot, String chosen, String wiring, Result result) {}

  private static String mean(Design design, boolean chosen) {
    List<Design.SlotGain> slots =
        design.slots().stream().filter(slot -> slot.chosen() == chosen).toList();
    ToDoubleFunction<Result> merit =
        design.terminals().isEmpty() ? Result::score : result -> result.kpi("carriedMbps");
    return slots.isEmpty()
        ? ""
        : Wording.format(
            design.terminals().isEmpty()
                ? "Mean score in %s: %.6g before, %.6g after%n"
                : "Mean carried traffic in %s: %,.1f Mbit/s before, %,.1f after%n",
            Wording.count(slots.size(), chosen ? "chosen slot" : "other slot"),
            slots.stream()
                .mapToDouble(slot -> merit.applyAsDouble(slot.before()))
                .average()
                .orElseThrow(),
            slots.stream()
                .mapToDouble(slot -> merit.applyAsDouble(slot.after()))
                .average()
                .orElseThrow());
  }
}
