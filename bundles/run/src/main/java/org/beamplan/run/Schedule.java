package org.beamplan.run;

import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * The plans of a day.
 *
 * @param runs one for each slot, in order
 * @since 1.1
 */
public record Schedule(List<RunOutcome> runs) {
  /** Copies the list. */
  public Schedule {
    runs = List.copyOf(runs);
  }

  /** The same runs as a comparison, which is the form in which they are saved. */
  public Comparison comparison() {
    return new Comparison(runs);
  }

  /** The runs that gave a result. */
  public List<Result> results() {
    return comparison().results();
  }

  /** How often a chunk or an operating point changes from one plan to the next, over all slots. */
  public long changes() {
    return results().stream()
        .flatMap(result -> Stream.ofNullable(result.search()))
        .mapToLong(search -> Objects.requireNonNullElse(search.changes(), 0))
        .sum();
  }

  /**
   * The sums over all slots that have a result.
   *
   * @since 1.2
   */
  public Totals totals() {
    return new Totals(
        sum(result -> result.kpi("requestedMbps")),
        sum(result -> result.kpi("carriedMbps")),
        sum(result -> result.conventionalKpi("carriedMbps")));
  }

  private double sum(ToDoubleFunction<Result> figure) {
    return results().stream().mapToDouble(figure).sum();
  }

  /**
   * The traffic of a day, summed over its slots.
   *
   * @since 1.2
   */
  public record Totals(double requestedMbps, double carriedMbps, double conventionalCarriedMbps) {}
}
