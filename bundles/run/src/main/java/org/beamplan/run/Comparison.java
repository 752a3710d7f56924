package org.beamplan.run;

import java.util.List;

/**
 * The runs of a comparison, in the order of its table.
 *
 * @since 1.1
 */
public record Comparison(List<RunOutcome> runs) {
  /** Copies the list. */
  public Comparison {
    runs = List.copyOf(runs);
  }

  /** The runs that gave a result. */
  public List<Result> results() {
    return only(Result.class);
  }

  /** The runs that gave none. */
  public List<Failure> failures() {
    return only(Failure.class);
  }

  /**
   * The warnings of all runs, and a sentence for each search that stopped early. A matter that
   * concerns the same search in several slots is told once, for the busiest of them.
   *
   * @since 1.2
   */
  public List<String> warnings() {
    return RunMessages.warnings(results());
  }

  /**
   * Each cause of a failure once, with the first run that it ended.
   *
   * @since 1.2
   */
  public List<String> errors() {
    return RunMessages.errors(failures());
  }

  private <T> List<T> only(Class<T> type) {
    return runs.stream().filter(type::isInstance).map(type::cast).toList();
  }
}
