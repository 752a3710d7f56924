package org.beamplan.python;

import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.beamplan.api.Settings;
import org.beamplan.api.search.Demand;
import org.beamplan.api.search.Objective;
import org.beamplan.api.search.Scorer;
import org.jspecify.annotations.Nullable;

/**
 * An objective that is a Python function.
 *
 * @param scorers gives the scorer for the beams' demands in Mbit/s
 * @param thrown keeps the function's first exception, of which the engine would keep only a message
 */
public record PythonObjective(
    String id,
    Function<double[], Scorer> scorers,
    AtomicReference<@Nullable RuntimeException> thrown)
    implements Objective {
  /** Throws and forgets the kept exception, if any. Python gets its original exception back. */
  public static void rethrow(AtomicReference<@Nullable RuntimeException> thrown) {
    RuntimeException exception = thrown.getAndSet(null);
    if (exception != null) {
      throw exception;
    }
  }

  @Override
  public String description() {
    return "A Python function";
  }

  @Override
  public Scorer scorer(Demand demand, Settings settings) {
    Scorer function =
        scorers.apply(
            IntStream.range(0, demand.beams()).mapToDouble(demand::requestedMbps).toArray());
    return (offeredMbps, dcPowerW) -> {
      try {
        return function.score(offeredMbps, dcPowerW);
      } catch (RuntimeException e) {
        thrown.compareAndSet(null, e);
        throw e;
      }
    };
  }
}
