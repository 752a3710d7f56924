package org.beamplan.optimizer.papersa.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import org.beamplan.api.Option;
import org.beamplan.api.Settings;

/**
 * Geometric cooling (equation 4), cut into calls, and the relative acceptance of section III-C.
 *
 * @param steps the number of temperatures
 * @param movesPerStep 0 to spread the steps over the budget
 * @param leastScale the least size that a score counts as, since near zero every loss would look
 *     huge
 */
record CoolingSchedule(
    double start, double cooling, long steps, int calls, int movesPerStep, double leastScale) {
  static final Option<Double> START =
      Option.number(
              "startTemperature",
              "Of the first call, relative to the score; by default measured from trial moves")
          .above(0)
          .optional();
  static final Option<Double> STOP =
      Option.number("stopTemperature", "Of the last call; by default a hundredth of the start")
          .above(0)
          .optional();
  static final Option<Double> COOLING =
      Option.number("cooling", "The factor from one temperature to the next, the paper's Delta T")
          .above(0)
          .below(1)
          .byDefault(0.95);
  static final Option<Integer> MOVES_PER_STEP =
      Option.integer("movesPerTemperature", "By default the temperatures share the budget equally")
          .unit("moves")
          .atLeast(1)
          .optional();
  static final Option<Integer> CALLS =
      Option.integer("calls", "Runs of the annealer, each from the best plan so far")
          .atLeast(1)
          .byDefault(5);
  static final List<Option<?>> OPTIONS = List.of(START, STOP, COOLING, MOVES_PER_STEP, CALLS);

  private static final double START_OVER_STOP = 100;

  /**
   * The schedule that the options ask for.
   *
   * @param firstLoss the loss of score to accept at first with a chance of 1/e; asked only if no
   *     start temperature is set
   */
  static CoolingSchedule of(Settings settings, DoubleSupplier firstLoss, double score, int beams) {
    Optional<Double> givenStart = settings.find(START);
    Optional<Double> givenStop = settings.find(STOP);
    double start;
    double leastScale = 0;
    if (givenStart.isPresent()) {
      start = givenStart.get();
      if (givenStop.orElse(0.0) > start) {
        throw settings.error(
            STOP,
            "stopTemperature must be at most startTemperature, "
                + start
                + ", but is "
                + givenStop.get());
      }
    } else {
      double loss = firstLoss.getAsDouble();
      // Divided by a score near zero, the loss would give a temperature that is far too high.
      leastScale = loss * beams;
      double measured =
          loss == 0 ? Double.MIN_NORMAL : loss / Math.max(Math.abs(score), leastScale);
      start = Math.max(measured, givenStop.orElse(0.0));
    }
    double cooling = settings.get(COOLING);
    double fall =
        givenStop.map(stop -> Math.log(stop) - Math.log(start)).orElse(-Math.log(START_OVER_STOP));
    return new CoolingSchedule(
        start,
        cooling,
        1 + Math.round(fall / Math.log(cooling)),
        settings.get(CALLS),
        settings.find(MOVES_PER_STEP).orElse(0),
        leastScale);
  }

  /** Whether a schedule of fixed length is over after so many moves. */
  boolean endsBefore(long move) {
    return movesPerStep > 0 && move / movesPerStep >= steps;
  }

  /** The index of the temperature, given the moves made and the share of the budget spent. */
  long step(long move, double progress) {
    return movesPerStep > 0 ? move / movesPerStep : Math.min(steps - 1, (long) (progress * steps));
  }

  /** The index of the call to which a step belongs. */
  int call(long step) {
    return (int) ((double) step * calls / steps);
  }

  double temperature(long step) {
    return start * StrictMath.pow(cooling, (double) step);
  }

  /** The chance of keeping a worse plan: exp(-(old - new) / (|old| T)); 0 for an infeasible one. */
  double acceptance(double old, double worse, long step) {
    return StrictMath.exp(
        -(old - worse) / (Math.max(Math.abs(old), leastScale) * temperature(step)));
  }
}
