package org.beamplan.files;

import java.time.DateTimeException;
import java.time.ZoneId;
import org.beamplan.api.InputException;
import org.beamplan.engine.UserText;
import org.beamplan.files.internal.csv.WrittenTime;
import org.jspecify.annotations.Nullable;

/**
 * How timed samples become slots.
 *
 * @param zone that of the times which name none; null to take them as they are
 * @param stepSeconds the span over which samples are averaged; 0 if each time is a slot
 * @param ofInit whether messages may advise the options of {@code init}
 */
public record Sampling(@Nullable ZoneId zone, long stepSeconds, boolean ofInit) {
  /** That of a scenario's own demand. */
  public static final Sampling AS_GIVEN = new Sampling(null, 0, false);

  /** Reads the values of --time-zone and --step, which are null if they are not given. */
  public static Sampling of(@Nullable String zone, @Nullable String step) {
    double seconds = step == null ? 0 : Durations.seconds(step).orElse(-1);
    if (step != null && (seconds < 1 || seconds % 1 != 0)) {
      throw new InputException(
          "--step",
          "must be a span of whole seconds, such as 15m or 1h, but is " + UserText.quoted(step));
    }
    try {
      return new Sampling(zone == null ? null : WrittenTime.zone(zone), (long) seconds, true);
    } catch (DateTimeException e) {
      throw new InputException(
          "--time-zone",
          "must be a zone such as Europe/Berlin, UTC or +01:00, but is "
              + UserText.quoted(String.valueOf(zone)));
    }
  }

  /** Refuses the options where the demand has no times, since they would have no effect. */
  public void requireUnused() {
    if (zone != null || stepSeconds > 0) {
      throw new InputException(
          zone != null ? "--time-zone" : "--step",
          "has no effect, since no list has demand with times");
    }
  }

  /** The remedy that suits the caller. */
  String remedy(String withOptions, String without) {
    return "; " + (ofInit ? withOptions : without);
  }
}
