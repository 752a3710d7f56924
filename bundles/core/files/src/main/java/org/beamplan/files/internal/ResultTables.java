package org.beamplan.files.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.beamplan.engine.result.BeamResult;
import org.beamplan.engine.result.Comparison;
import org.beamplan.engine.result.Failure;
import org.beamplan.engine.result.Kpis;
import org.beamplan.engine.result.Result;
import org.beamplan.engine.result.SavedPlan;
import org.beamplan.engine.result.SearchSummary;
import org.beamplan.files.Csv;

/** Results as CSV. Columns have the names of the JSON keys. */
public final class ResultTables {
  private ResultTables() {}

  /** A row for each beam. */
  public static String capacity(Result result) {
    Map<String, String> chunks = new HashMap<>();
    for (SavedPlan.BeamChunks beam : result.plan().beams()) {
      chunks.put(
          beam.beam(),
          beam.chunks().stream().map(String::valueOf).collect(Collectors.joining(" ")));
    }
    List<List<?>> rows = new ArrayList<>();
    rows.add(List.of("beam", "requestedMbps", "offeredMbps", "conventionalMbps", "twta", "chunks"));
    for (BeamResult beam : result.beams()) {
      rows.add(
          List.of(
              beam.beam(),
              beam.requestedMbps(),
              beam.offeredMbps(),
              beam.conventionalMbps(),
              beam.twta(),
              chunks.getOrDefault(beam.beam(), "")));
    }
    return Csv.table(rows);
  }

  /** A row for each run; a failed one has a cause in place of figures. */
  public static String comparison(Comparison comparison) {
    List<String> header =
        List.of(
            ("slot payload optimizer objective sgm jainIndex unmetMbps excessMbps offeredMbps"
                    + " requestedMbps dcPowerW score moves seconds changes failure")
                .split(" "));
    List<List<?>> rows = new ArrayList<>();
    rows.add(header);
    comparison.results().forEach(result -> rows.add(row(result)));
    for (Failure failure : comparison.failures()) {
      List<String> row =
          new ArrayList<>(
              List.of(failure.slot(), failure.payload(), failure.optimizer(), failure.objective()));
      row.addAll(Collections.nCopies(header.size() - row.size() - 1, ""));
      row.add(failure.cause());
      rows.add(row);
    }
    return Csv.table(rows);
  }

  private static List<?> row(Result result) {
    Optional<SearchSummary> search = Optional.ofNullable(result.search());
    Kpis kpis = result.kpis();
    return List.of(
        result.slot(),
        result.payload(),
        search.map(SearchSummary::optimizer).orElse(""),
        result.objective(),
        kpis.sgm(),
        kpis.jainIndex(),
        kpis.unmetMbps(),
        kpis.excessMbps(),
        kpis.offeredMbps(),
        kpis.requestedMbps(),
        kpis.dcPowerW(),
        result.score(),
        search.<Object>map(SearchSummary::moves).orElse(""),
        search.<Object>map(SearchSummary::seconds).orElse(""),
        search.<Object>map(SearchSummary::changes).orElse(""),
        "");
  }
}
