package org.beamplan.report.study;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.beamplan.api.search.Budget;
import org.beamplan.run.Request;
import org.jspecify.annotations.Nullable;

/**
 * What a study file asks for.
 *
 * @param moves null for a time budget
 * @param timeSeconds null for a move budget
 * @param metric what the tests compare; null to choose by what differs
 */
public record Study(
    String scenario,
    List<String> slots,
    List<String> payloads,
    List<String> optimizers,
    List<String> objectives,
    int seeds,
    long firstSeed,
    @Nullable Long moves,
    @Nullable Double timeSeconds,
    Map<String, String> set,
    Map<String, List<String>> sweep,
    @Nullable String metric) {

  /** The names of all that can vary between groups: the four ids, then the swept keys. */
  public List<String> factors() {
    return Stream.concat(GroupKey.COLUMNS.stream(), sweep.keySet().stream()).toList();
  }

  /** The budget of each run. */
  public Budget budget() {
    return moves != null
        ? new Budget.Moves(moves)
        : new Budget.Time(Duration.ofNanos(Math.round(Objects.requireNonNull(timeSeconds) * 1e9)));
  }

  /** The searches of one seed at one point of the sweep. */
  public Request request() {
    return Request.defaults()
        .slot(slots.toArray(String[]::new))
        .payload(payloads.toArray(String[]::new))
        .optimizer(optimizers.toArray(String[]::new))
        .objective(objectives.toArray(String[]::new))
        .budget(budget())
        .seed(firstSeed)
        .threads(1);
  }

  /** The settings, as KEY=VALUE, that hold at one point of the sweep. */
  public List<String> sets(Map<String, String> point) {
    return sets(set, point);
  }

  /** The entries of both maps as KEY=VALUE. */
  public static List<String> sets(Map<String, String> set, Map<String, String> point) {
    return Stream.concat(set.entrySet().stream(), point.entrySet().stream())
        .map(entry -> entry.getKey() + "=" + entry.getValue())
        .toList();
  }
}
