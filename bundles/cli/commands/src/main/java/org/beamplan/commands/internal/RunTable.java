package org.beamplan.commands.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.beamplan.run.Failure;
import org.beamplan.run.Result;
import org.beamplan.run.RunOutcome;
import org.beamplan.shell.KpiColumn;
import org.beamplan.shell.TextTable;

/** A table with a row for each run: first the columns that name the run, and then its figures. */
final class RunTable<R> {
  private final List<String> titles = new ArrayList<>();
  private final List<Function<R, String>> names = new ArrayList<>();
  private final List<Function<Result, String>> figures = new ArrayList<>();

  /** Adds a column that names the rows. These must come before the figures. */
  RunTable<R> name(String title, Function<R, String> cell) {
    titles.add(title);
    names.add(cell);
    return this;
  }

  /** Adds a column of figures. */
  RunTable<R> figure(String title, Function<Result, String> cell) {
    titles.add(title);
    figures.add(cell);
    return this;
  }

  /** Adds a column for a KPI. */
  RunTable<R> kpi(KpiColumn column) {
    return figure(column.title(), result -> column.text(result.kpis()));
  }

  /** The text of the table with these rows. */
  String text(List<R> rows, Function<R, RunOutcome> runOf) {
    TextTable table =
        new TextTable("l".repeat(names.size()) + "r".repeat(Math.max(1, figures.size())))
            .heading(titles);
    for (R row : rows) {
      List<String> cells = new ArrayList<>();
      names.forEach(name -> cells.add(name.apply(row)));
      if (runOf.apply(row) instanceof Result result) {
        figures.forEach(figure -> cells.add(figure.apply(result)));
      } else {
        cells.add(
            ((Failure) runOf.apply(row)).reason() == Failure.Reason.CANCELLED
                ? "not run"
                : "failed");
      }
      table.row(cells);
    }
    return table.wrapped(names.size());
  }
}
