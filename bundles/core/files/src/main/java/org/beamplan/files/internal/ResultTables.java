package org.beamplan.files.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.beamplan.files.Csv;
import org.beamplan.run.BeamResult;
import org.beamplan.run.Carrier;
import org.beamplan.run.Comparison;
import org.beamplan.run.Design;
import org.beamplan.run.Failure;
import org.beamplan.run.KpiDefinition;
import org.beamplan.run.Result;
import org.beamplan.run.RunOutcome;
import org.beamplan.run.SavedPlan;
import org.beamplan.run.SearchSummary;
import org.beamplan.run.TerminalResult;
import org.jspecify.annotations.Nullable;

/**
 * Results as CSV. Columns have the names of the JSON keys. The KPIs come last, so that a new one
 * moves no column.
 */
public final class ResultTables {
  private ResultTables() {}

  /** A column, and how a row's cell is found; null is an empty cell. */
  private record CsvColumn<T>(String name, Function<T, @Nullable Object> cell) {}

  /** A row for each beam. A column that no beam has a value for is left out. */
  public static String capacity(Result result) {
    Map<String, SavedPlan.BeamChunks> plan = new HashMap<>();
    result.plan().beams().forEach(beam -> plan.put(beam.beam(), beam));
    Function<BeamResult, SavedPlan.BeamChunks> held =
        beam -> Objects.requireNonNull(plan.get(beam.beam()));
    List<CsvColumn<BeamResult>> columns = new ArrayList<>();
    columns.add(new CsvColumn<>("beam", BeamResult::beam));
    columns.add(new CsvColumn<>("requestedMbps", BeamResult::requestedMbps));
    columns.add(new CsvColumn<>("offeredMbps", BeamResult::offeredMbps));
    columns.add(new CsvColumn<>("conventionalMbps", BeamResult::conventionalMbps));
    columns.add(new CsvColumn<>("twta", BeamResult::twta));
    columns.add(
        new CsvColumn<>(
            "chunks",
            beam ->
                held.apply(beam).chunks().stream()
                    .map(String::valueOf)
                    .collect(Collectors.joining(" "))));
    columns.add(new CsvColumn<>("floorMbps", BeamResult::floorMbps));
    columns.add(new CsvColumn<>("polarisation", BeamResult::polarisation));
    columns.add(new CsvColumn<>("gateway", BeamResult::gateway));
    columns.add(new CsvColumn<>("powerDb", beam -> held.apply(beam).powerDb()));
    columns.removeIf(
        column -> result.beams().stream().allMatch(beam -> column.cell().apply(beam) == null));
    return table(columns, result.beams());
  }

  /** A row for each terminal. */
  public static String terminals(List<TerminalResult> terminals) {
    List<CsvColumn<TerminalResult>> columns = new ArrayList<>();
    columns.add(new CsvColumn<>("terminal", TerminalResult::terminal));
    columns.add(new CsvColumn<>("beam", TerminalResult::beam));
    columns.add(new CsvColumn<>("requestedMbps", TerminalResult::requestedMbps));
    columns.add(new CsvColumn<>("offeredMbps", TerminalResult::offeredMbps));
    columns.add(new CsvColumn<>("carriedMbps", TerminalResult::carriedMbps));
    columns.add(new CsvColumn<>("marginDb", TerminalResult::marginDb));
    if (terminals.stream().anyMatch(each -> each.outagePercent() != null)) {
      columns.add(new CsvColumn<>("outagePercent", TerminalResult::outagePercent));
    }
    columns.add(new CsvColumn<>("latitudeDeg", TerminalResult::latitudeDeg));
    columns.add(new CsvColumn<>("longitudeDeg", TerminalResult::longitudeDeg));
    return table(columns, terminals);
  }

  /** A row for each carrier. */
  public static String carriers(List<Carrier> carriers) {
    List<CsvColumn<Carrier>> columns = new ArrayList<>();
    columns.add(new CsvColumn<>("beam", Carrier::beam));
    columns.add(new CsvColumn<>("twta", Carrier::twta));
    columns.add(new CsvColumn<>("chunk", Carrier::chunk));
    columns.add(new CsvColumn<>("centreMHz", Carrier::centreMHz));
    columns.add(new CsvColumn<>("symbolRateMBaud", Carrier::symbolRateMBaud));
    columns.add(new CsvColumn<>("polarisation", Carrier::polarisation));
    columns.add(new CsvColumn<>("gateway", Carrier::gateway));
    columns.add(new CsvColumn<>("powerW", Carrier::powerW));
    columns.add(new CsvColumn<>("eirpDbw", Carrier::eirpDbw));
    columns.add(new CsvColumn<>("eirpDensityDbwMhz", Carrier::eirpDensityDbwMhz));
    columns.add(new CsvColumn<>("fluxDbwM2Mhz", Carrier::fluxDbwM2Mhz));
    if (carriers.stream().anyMatch(carrier -> carrier.timeShare() != null)) {
      columns.add(new CsvColumn<>("timeShare", Carrier::timeShare));
    }
    return table(columns, carriers);
  }

  /** A row for each terminal that moves. */
  public static String moves(Design design) {
    return table(
        List.<CsvColumn<Design.TerminalMove>>of(
            new CsvColumn<>("terminal", Design.TerminalMove::terminal),
            new CsvColumn<>("from", Design.TerminalMove::beamBefore),
            new CsvColumn<>("to", Design.TerminalMove::beamAfter),
            new CsvColumn<>("carriedBeforeMbps", Design.TerminalMove::carriedBeforeMbps),
            new CsvColumn<>("carriedAfterMbps", Design.TerminalMove::carriedAfterMbps),
            new CsvColumn<>("marginBeforeDb", Design.TerminalMove::marginBeforeDb),
            new CsvColumn<>("marginAfterDb", Design.TerminalMove::marginAfterDb)),
        design.terminals().stream()
            .filter(each -> !each.beamAfter().equals(each.beamBefore()))
            .toList());
  }

  /** A row for each run, the failed ones last. Those have a cause in place of figures. */
  public static String comparison(Comparison comparison) {
    List<CsvColumn<RunOutcome>> columns = new ArrayList<>();
    columns.add(new CsvColumn<>("slot", RunOutcome::slot));
    columns.add(new CsvColumn<>("payload", RunOutcome::payload));
    columns.add(new CsvColumn<>("optimizer", RunOutcome::optimizer));
    columns.add(new CsvColumn<>("objective", RunOutcome::objective));

    columns.add(ofResult("score", Result::score));
    columns.add(ofSearch("moves", SearchSummary::moves));
    columns.add(ofSearch("seconds", SearchSummary::seconds));
    columns.add(ofSearch("changes", SearchSummary::changes));
    columns.add(
        new CsvColumn<>("failure", run -> run instanceof Failure failure ? failure.cause() : null));
    comparison.results().stream()
        .flatMap(result -> result.kpiDefinitions().stream())
        .map(KpiDefinition::id)
        .distinct()
        .forEach(id -> columns.add(kpi(id)));
    List<RunOutcome> rows = new ArrayList<>(comparison.results());
    rows.addAll(comparison.failures());
    return table(columns, rows);
  }

  private static CsvColumn<RunOutcome> kpi(String id) {
    return ofResult(id, result -> result.kpis().get(id));
  }

  private static CsvColumn<RunOutcome> ofResult(
      String name, Function<Result, @Nullable Object> cell) {
    return new CsvColumn<>(name, run -> run instanceof Result result ? cell.apply(result) : null);
  }

  private static CsvColumn<RunOutcome> ofSearch(
      String name, Function<SearchSummary, @Nullable Object> cell) {
    return ofResult(name, result -> result.search() == null ? null : cell.apply(result.search()));
  }

  private static <T> String table(List<CsvColumn<T>> columns, List<T> items) {
    List<List<?>> rows = new ArrayList<>();
    rows.add(columns.stream().map(CsvColumn::name).toList());
    for (T item : items) {
      rows.add(
          columns.stream()
              .map(column -> Objects.requireNonNullElse(column.cell().apply(item), ""))
              .toList());
    }
    return Csv.table(rows);
  }
}
