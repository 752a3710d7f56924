package org.beamplan.run;

import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How {@link Simulation#simulate} flies its plans. It is immutable: each method returns a changed
 * copy.
 *
 * <pre>{@code
 * FlightOptions year =
 *     FlightOptions.defaults().days(365).fail("T07", Duration.ofDays(3), Duration.ofHours(6));
 * Flight flight = simulation.simulate(Request.defaults().payload("full", "digital"), year);
 * }</pre>
 *
 * @param days null for 30, or for the whole span of slots that have dates
 * @param replan null if there is no search during the run
 * @since 1.2
 */
public record FlightOptions(
    @Nullable Double days,
    Duration step,
    double spread,
    @Nullable Duration replan,
    Duration delay,
    List<Fault> faults,
    List<Result> followed) {

  /** A TWTA, a gateway or a beam that is out of service for a time, counted from the start. */
  public record Fault(String id, double startSeconds, double seconds) {}

  /** Steps of 5 minutes, a spread of 0.2, and a plan for each slot from its forecast. */
  public static FlightOptions defaults() {
    return new FlightOptions(
        null, Duration.ofMinutes(5), 0.2, null, Duration.ofMinutes(1), List.of(), List.of());
  }

  /** Sets the length of the run. */
  public FlightOptions days(double days) {
    return new FlightOptions(days, step, spread, replan, delay, faults, followed);
  }

  /** Sets the time between two moments that are evaluated. */
  public FlightOptions step(Duration step) {
    return new FlightOptions(days, step, spread, replan, delay, faults, followed);
  }

  /** Sets the standard deviation of the logarithm of a beam's demand around its forecast. */
  public FlightOptions spread(double spread) {
    return new FlightOptions(days, step, spread, replan, delay, faults, followed);
  }

  /** Searches again at this interval. Each new plan takes effect after the delay. */
  public FlightOptions replan(Duration replan, Duration delay) {
    return new FlightOptions(days, step, spread, replan, delay, faults, followed);
  }

  /** Adds a failure. */
  public FlightOptions fail(String id, Duration start, Duration length) {
    Fault fault = new Fault(id, start.toMillis() / 1e3, length.toMillis() / 1e3);
    return new FlightOptions(
        days,
        step,
        spread,
        replan,
        delay,
        Stream.concat(faults.stream(), Stream.of(fault)).toList(),
        followed);
  }

  /** Flies each result's plan in its slot, as those of a {@link Schedule}. */
  public FlightOptions follow(List<Result> results) {
    return new FlightOptions(days, step, spread, replan, delay, faults, List.copyOf(results));
  }
}
