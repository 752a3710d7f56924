package org.beamplan.run;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What plans gave over time. The components' names are the keys of simulation.json.
 *
 * @param days those that were flown
 * @param start the date and time of the first step; null if the slots have no dates
 * @param replanSeconds null if there was no search during the run
 * @param stoppedEarly why the run ended before its time, or null
 * @param results the conventional plan's first
 * @since 1.2
 */
public record Flight(
    String scenario,
    Assumptions assumed,
    double days,
    double stepSeconds,
    @Nullable String start,
    double spread,
    long seed,
    @Nullable Double replanSeconds,
    List<FlightOptions.Fault> faults,
    @Nullable String stoppedEarly,
    List<String> warnings,
    List<Flown> results,
    Provenance provenance) {

  /**
   * One payload's part.
   *
   * @param kpis requestedMbps, carriedMbps, gainMbps over the conventional plan, outagePercent,
   *     worstOutagePercent and changes; also predictedOutagePercent where the weather has
   *     statistics
   * @param intervals the 95% confidence intervals of those that were measured; none under two days
   * @param terminals those that asked at any time
   */
  public record Flown(
      String payload,
      Map<String, Double> kpis,
      Map<String, Interval> intervals,
      List<Availability> terminals,
      Series timeline,
      List<BeamSeries> beams) {}

  /** The ends of a confidence interval. */
  public record Interval(double low, double high) {}

  /**
   * What one terminal got. Its traffic is the mean over the whole run.
   *
   * @param outagePercent of the steps in which it asked. The ends of its interval are null under
   *     two days.
   * @param predictedOutagePercent null if the weather has no statistics
   */
  public record Availability(
      String terminal,
      String beam,
      double outagePercent,
      @Nullable Double predictedOutagePercent,
      double carriedMbps,
      double requestedMbps,
      @Nullable Double outageLowPercent,
      @Nullable Double outageHighPercent,
      double latitudeDeg,
      double longitudeDeg) {}

  /**
   * Means over consecutive spans of so many seconds, which are longer in a longer run.
   *
   * @param fadedPercent the share of the asking terminals that have any fade
   * @param changes the chunks and operating points that changed within each span
   */
  public record Series(
      double seconds,
      List<Double> requestedMbps,
      List<Double> carriedMbps,
      List<Double> outagePercent,
      List<Double> fadedPercent,
      List<Double> changes) {}

  /** The same for one beam. */
  public record BeamSeries(String beam, double latitudeDeg, double longitudeDeg, Series timeline) {}

  /** The same run with other results. */
  public Flight with(List<Flown> others) {
    return new Flight(
        scenario,
        assumed,
        days,
        stepSeconds,
        start,
        spread,
        seed,
        replanSeconds,
        faults,
        stoppedEarly,
        warnings,
        others,
        provenance);
  }
}
