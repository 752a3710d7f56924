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

  private <T> List<T> only(Class<T> type) {
    return runs.stream().filter(type::isInstance).map(type::cast).toList();
  }
}
