package org.beamplan.study.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.beamplan.report.study.BandPoint;
import org.beamplan.report.study.Spread;
import org.beamplan.report.study.Study;
import org.beamplan.run.SearchSummary;
import org.beamplan.study.internal.stats.OrderStatistics;

/** The spread of the best score over a group's runs, taken at the same shares of the budget. */
final class ConvergenceBands {
  private static final int STEPS = 24;

  /** More runs would cost memory and not move a quartile visibly. */
  private static final int MOST_RUNS = 1_000;

  private final Study study;
  private final List<List<SearchSummary.Sample>> runs = new ArrayList<>();

  ConvergenceBands(Study study) {
    this.study = study;
  }

  void add(SavedRun.Outcome outcome) {
    SearchSummary search = outcome.search();
    if (runs.size() < MOST_RUNS && !search.convergence().isEmpty()) {
      SearchSummary.Sample end =
          new SearchSummary.Sample(search.moves(), search.seconds(), outcome.score());
      runs.add(
          IntStream.rangeClosed(0, STEPS)
              .mapToObj(step -> step == STEPS ? end : at(share(step), search.convergence(), end))
              .toList());
    }
  }

  /** The points of the band. Where all runs ended early, their last point comes only once. */
  List<BandPoint> bands() {
    return runs.isEmpty()
        ? List.of()
        : IntStream.rangeClosed(0, STEPS).mapToObj(this::band).distinct().toList();
  }

  /** The steps are smaller at the start of a search, where the score rises fastest. */
  private static double share(int step) {
    return (double) (step * step) / (STEPS * STEPS);
  }

  private SearchSummary.Sample at(
      double share, List<SearchSummary.Sample> samples, SearchSummary.Sample end) {
    double used = spent(end);
    if (used <= share) {
      return end;
    }
    double score =
        samples.stream()
            .filter(sample -> spent(sample) <= share)
            .reduce(samples.get(0), (earlier, later) -> later)
            .score();
    return new SearchSummary.Sample(
        Math.round(end.moves() * share / used), end.seconds() * share / used, score);
  }

  private double spent(SearchSummary.Sample sample) {
    Long moves = study.moves();
    return moves != null
        ? (double) sample.moves() / moves
        : sample.seconds() / Objects.requireNonNull(study.timeSeconds());
  }

  private BandPoint band(int step) {
    Spread score = spread(step, SearchSummary.Sample::score);
    return new BandPoint(
        spread(step, sample -> (double) sample.moves()).median(),
        spread(step, SearchSummary.Sample::seconds).median(),
        score.min(),
        score.q1(),
        score.median(),
        score.q3(),
        score.max());
  }

  private Spread spread(int step, ToDoubleFunction<SearchSummary.Sample> figure) {
    return OrderStatistics.spread(
        runs.stream().map(run -> run.get(step)).mapToDouble(figure).toArray());
  }
}
