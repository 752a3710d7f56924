package org.beamplan.engine.internal.flight;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.beamplan.engine.Wording;
import org.beamplan.run.Flight;

/** Judges whether a run through random weather is long enough for the outage that it shows. */
final class RunLength {
  /** An outage counts as known if its interval reaches no further above it than this share. */
  private static final double LOOSEST = 0.5;

  private RunLength() {}

  /**
   * A warning about the mean outage or, if that is known well enough, about the worst terminal's.
   */
  static Optional<String> warning(List<Flight.Flown> results, double days) {
    return Stream.of("outagePercent", "worstOutagePercent")
        .flatMap(kpi -> results.stream().flatMap(result -> doubt(result, kpi, days).stream()))
        .findFirst()
        .map(
            doubt ->
                Wording.format(
                    "the run is too short for the outage that it shows: %s. The predicted outage does not depend on the run's length",
                    doubt));
  }

  private static Optional<String> doubt(Flight.Flown result, String kpi, double days) {
    double outage = result.kpis().getOrDefault(kpi, 0.0);
    Flight.Interval interval = result.intervals().get(kpi);
    String whose =
        (kpi.equals("outagePercent") ? "the mean outage" : "the worst terminal's outage")
            + " under "
            + result.payload();
    if (result.kpis().getOrDefault("predictedOutagePercent", 0.0) == 0) {
      return Optional.empty();
    } else if (interval == null || outage == 0) {
      return Optional.of(
          interval == null
              ? "an interval takes two days or more"
              : "no link was lost under " + result.payload());
    }
    double doubt = interval.high() / outage - 1;
    return doubt <= LOOSEST
        ? Optional.empty()
        : Optional.of(
            Wording.format(
                "%s is uncertain by %.0f%%, and about %,.0f days would bring that to %.0f%%",
                whose, 100 * doubt, Math.ceil(days * Math.pow(doubt / LOOSEST, 2)), 100 * LOOSEST));
  }
}
