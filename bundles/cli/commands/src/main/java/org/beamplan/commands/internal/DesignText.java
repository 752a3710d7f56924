package org.beamplan.commands.internal;

import java.util.ArrayList;
import java.util.List;
import org.beamplan.engine.Wording;
import org.beamplan.run.Design;
import org.beamplan.run.Result;
import org.beamplan.shell.TextTable;

/** A design as a table with two rows for each slot. */
final class DesignText {
  private DesignText() {}

  static String of(Design design) {
    List<Result> after = design.slots().stream().map(Design.SlotGain::after).toList();
    List<KpiColumn> kpis = KpiColumn.of(after);
    TextTable table = new TextTable("lll" + "r".repeat(kpis.size() + 1));
    KpiColumn.heading(List.of("Slot", "Chosen", "Wiring"), kpis, List.of("Score"))
        .forEach(table::row);
    for (Design.SlotGain slot : design.slots()) {
      table.row(
          cells(List.of(slot.slot(), slot.chosen() ? "yes" : "no", "before"), slot.before(), kpis));
      table.row(cells(List.of("", "", "after"), slot.after(), kpis));
    }
    long moved =
        design.beams().stream().filter(beam -> !beam.twtaAfter().equals(beam.twtaBefore())).count();
    return ShortfallText.of(after)
        + Wording.format(
            "%s: designer %s, payload %s, objective %s%n%n%s%n",
            design.scenario(), design.designer(), design.payload(), design.objective(), table)
        + mean(design, true)
        + mean(design, false)
        + Wording.format(
            "%,d of %s moved to another TWTA. Each slot had equal budgets of %s before and after.%n",
            moved, Wording.count(design.beams().size(), "beam"), design.optimizer());
  }

  private static List<String> cells(List<String> names, Result result, List<KpiColumn> kpis) {
    List<String> cells = new ArrayList<>(names);
    kpis.forEach(kpi -> cells.add(kpi.text(result.kpis())));
    cells.add(Wording.format("%.6g", result.score()));
    return cells;
  }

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
