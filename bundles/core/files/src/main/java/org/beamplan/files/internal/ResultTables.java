package org.beamplan.files.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.beamplan.files.Csv;
import org.beamplan.files.OutputColumn;
import org.beamplan.files.Outputs;
import org.beamplan.run.BeamResult;
import org.beamplan.run.Comparison;
import org.beamplan.run.Design;
import org.beamplan.run.Failure;
import org.beamplan.run.KpiDefinition;
import org.beamplan.run.Result;
import org.beamplan.run.RunOutcome;
import org.beamplan.run.SavedPlan;
import org.beamplan.run.SearchSummary;
import org.jspecify.annotations.Nullable;

/**
 * Results as CSV. Columns have the names of the JSON keys. The KPIs come last, so that a new one
 * moves no column.
 */
public final class ResultTables {
  private ResultTables() {}

  /** A row for each beam. A column that no beam has a value for is left out. */
  public static String capacity(Result result) {
    Map<String, SavedPlan.BeamChunks> plan = new HashMap<>();
    result.plan().beams().forEach(beam -> plan.put(beam.beam(), beam));
    Function<BeamResult, SavedPlan.BeamChunks> held =
        beam -> Objects.requireNonNull(plan.get(beam.beam()));
    List<OutputColumn<BeamResult>> columns = new ArrayList<>();
    columns.add(new OutputColumn<>("beam", BeamResult::beam));
    columns.add(new OutputColumn<>("requestedMbps", BeamResult::requestedMbps));
    columns.add(new OutputColumn<>("offeredMbps", BeamResult::offeredMbps));
    columns.add(new OutputColumn<>("conventionalMbps", BeamResult::conventionalMbps));
    columns.add(new OutputColumn<>("twta", BeamResult::twta));
    columns.add(
        new OutputColumn<>(
            "chunks",
            beam ->
                held.apply(beam).chunks().stream()
                    .map(String::valueOf)
                    .collect(Collectors.joining(" "))));
    columns.add(new OutputColumn<>("floorMbps", BeamResult::floorMbps));
    columns.add(new OutputColumn<>("polarisation", BeamResult::polarisation));
    columns.add(new OutputColumn<>("gateway", BeamResult::gateway));
    columns.add(new OutputColumn<>("powerDb", beam -> held.apply(beam).powerDb()));
    columns.removeIf(column -> column.isEmptyIn(result.beams()));
    return Csv.table(columns, result.beams()).text();
  }

  /** A row for each record. The optional column is left out if it has no value. */
  public static <T extends Record> Outputs.Content of(
      Class<T> type, List<T> rows, String optional) {
    List<OutputColumn<T>> columns = new ArrayList<>(OutputColumn.of(type));
    columns.removeIf(column -> column.name().equals(optional) && column.isEmptyIn(rows));
    return Csv.table(columns, rows);
  }

  /** A row for each terminal that moves. */
  public static Outputs.Content moves(Design design) {
    return Csv.table(
        List.<OutputColumn<Design.TerminalMove>>of(
            new OutputColumn<>("terminal", Design.TerminalMove::terminal),
            new OutputColumn<>("from", Design.TerminalMove::beamBefore),
            new OutputColumn<>("to", Design.TerminalMove::beamAfter),
            new OutputColumn<>("carriedBeforeMbps", Design.TerminalMove::carriedBeforeMbps),
            new OutputColumn<>("carriedAfterMbps", Design.TerminalMove::carriedAfterMbps),
            new OutputColumn<>("marginBeforeDb", Design.TerminalMove::marginBeforeDb),
            new OutputColumn<>("marginAfterDb", Design.TerminalMove::marginAfterDb)),
        design.terminals().stream()
            .filter(each -> !each.beamAfter().equals(each.beamBefore()))
            .toList());
  }

  /** A row for each run, the failed ones last. Those have a cause in place of figures. */
  public static String comparison(Comparison comparison) {
    List<OutputColumn<RunOutcome>> columns = new ArrayList<>();
    columns.add(new OutputColumn<>("slot", RunOutcome::slot));
    columns.add(new OutputColumn<>("payload", RunOutcome::payload));
    columns.add(new OutputColumn<>("optimizer", RunOutcome::optimizer));
    columns.add(new OutputColumn<>("objective", RunOutcome::objective));

    columns.add(ofResult("score", Result::score));
    columns.add(ofSearch("moves", SearchSummary::moves));
    columns.add(ofSearch("seconds", SearchSummary::seconds));
    columns.add(ofSearch("changes", SearchSummary::changes));
    columns.add(
        new OutputColumn<>(
            "failure", run -> run instanceof Failure failure ? failure.cause() : null));
    comparison.results().stream()
        .flatMap(result -> result.kpiDefinitions().stream())
        .map(KpiDefinition::id)
        .distinct()
        .forEach(id -> columns.add(kpi(id)));
    List<RunOutcome> rows = new ArrayList<>(comparison.results());
    rows.addAll(comparison.failures());
    return Csv.table(columns, rows).text();
  }

  private static OutputColumn<RunOutcome> kpi(String id) {
    return ofResult(id, result -> result.kpis().get(id));
  }

  private static OutputColumn<RunOutcome> ofResult(
      String name, Function<Result, @Nullable Object> cell) {
    return new OutputColumn<>(
        name, run -> run instanceof Result result ? cell.apply(result) : null);
  }

  private static OutputColumn<RunOutcome> ofSearch(
      String name, Function<SearchSummary, @Nullable Object> cell) {
    return ofResult(name, result -> result.search() == null ? null : cell.apply(result.search()));
  }
}
