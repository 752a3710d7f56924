package org.beamplan.report.study;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The statistics of one combination over its seeds.
 *
 * @param cause why its first failed run failed
 * @param warned for each {@link StudyWarning#kind}, the number of its runs with such a warning
 * @param metrics by key. A metric is absent if no run has a value for it.
 */
public record GroupSummary(
    String slot,
    String payload,
    String optimizer,
    String objective,
    Map<String, String> sweep,
    int finished,
    int failed,
    @Nullable String cause,
    Map<String, Integer> warned,
    Map<String, Spread> metrics,
    List<BandPoint> convergence) {
  /** The combination. */
  public GroupKey key() {
    return new GroupKey(slot, payload, optimizer, objective, sweep);
  }
}
