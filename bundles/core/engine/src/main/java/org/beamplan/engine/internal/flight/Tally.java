package org.beamplan.engine.internal.flight;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.beamplan.run.Flight;

/** Sums over the steps of a run, by span of time. Each sum has its place among the constants. */
final class Tally {
  static final int STEPS = 0;
  static final int REQUESTED = 1;
  static final int CARRIED = 2;

  /** These three count pairs of a step and a terminal. */
  static final int ASKING = 3;

  static final int OUT = 4;
  static final int FADED = 5;
  static final int CHANGES = 6;
  static final int SUMS = 7;

  private static final MathContext SHOWN = new MathContext(7);

  private final long stepsPerSpan;
  private final double spanSeconds;
  private final double[][] spans;

  Tally(Timetable times, int mostSpans) {
    stepsPerSpan = times.stepsPerSpan(mostSpans);
    spanSeconds = stepsPerSpan * times.stepMillis / 1e3;
    spans = new double[(int) ((times.steps - 1) / stepsPerSpan + 1)][SUMS];
  }

  /** The sums of the span that holds the step, to be added to. */
  double[] at(long step) {
    return spans[(int) (step / stepsPerSpan)];
  }

  double total(int sum) {
    return Arrays.stream(spans).mapToDouble(span -> span[sum]).sum();
  }

  /** The spans that have been begun. */
  Flight.Series series() {
    return new Flight.Series(
        spanSeconds,
        each(span -> span[REQUESTED] / span[STEPS]),
        each(span -> span[CARRIED] / span[STEPS]),
        each(span -> 100 * span[OUT] / Math.max(1, span[ASKING])),
        each(span -> 100 * span[FADED] / Math.max(1, span[ASKING])),
        each(span -> span[CHANGES]));
  }

  private List<Double> each(ToDoubleFunction<double[]> figure) {
    return Arrays.stream(spans)
        .filter(span -> span[STEPS] > 0)
        .map(span -> new BigDecimal(figure.applyAsDouble(span), SHOWN).doubleValue())
        .toList();
  }
}
