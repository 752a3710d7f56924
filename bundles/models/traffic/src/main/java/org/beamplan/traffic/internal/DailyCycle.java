package org.beamplan.traffic.internal;

import java.util.ArrayList;
import java.util.List;
import org.beamplan.api.Option;
import org.beamplan.api.Settings;
import org.beamplan.api.model.Traffic;
import org.beamplan.api.scenario.Position;

/**
 * The rise and fall of demand in local solar time: half a cosine from the quiet hour up to the peak
 * hour, and half a cosine back down.
 */
record DailyCycle(double peakHour, double quietHour, double quietLevel) {
  static final Option<Double> PEAK_HOUR =
      Option.number("peakHour", "Local solar time of the most demand")
          .unit("h")
          .atLeast(0)
          .below(24)
          .byDefault(20.0);
  static final Option<Double> QUIET_HOUR =
      Option.number("quietHour", "Local solar time of the least demand")
          .unit("h")
          .atLeast(0)
          .below(24)
          .byDefault(4.0);
  static final Option<Double> QUIET_LEVEL =
      Option.number(
              "quietLevel", "Demand at the quiet hour as a part of the peak's; 1 for no cycle")
          .between(0, 1)
          .byDefault(0.3);

  private static final double DEGREES_PER_HOUR = 15;

  /** A model's own options, followed by the cycle's. */
  static List<Option<?>> optionsAfter(Option<?>... own) {
    List<Option<?>> options = new ArrayList<>(List.of(own));
    options.addAll(List.of(PEAK_HOUR, QUIET_HOUR, QUIET_LEVEL));
    return List.copyOf(options);
  }

  static DailyCycle of(Settings settings) {
    double peakHour = settings.get(PEAK_HOUR);
    double quietHour = settings.get(QUIET_HOUR);
    if (peakHour == quietHour) {
      throw settings.error(
          peakHour == PEAK_HOUR.defaultValue().orElseThrow() ? QUIET_HOUR : PEAK_HOUR,
          "peakHour and quietHour are both "
              + peakHour
              + "; move one of them, or set quietLevel=1 for no cycle");
    }
    return new DailyCycle(peakHour, quietHour, settings.get(QUIET_LEVEL));
  }

  /** The sites' demand over a day, from their demand at their own peak hour. */
  Traffic.Profile over(List<Position> sites, double[] peakWeights) {
    double[] aheadHours =
        sites.stream().mapToDouble(site -> site.longitudeDeg() / DEGREES_PER_HOUR).toArray();
    return (site, hourUtc) -> peakWeights[site] * level(hourUtc + aheadHours[site]);
  }

  private double level(double localHour) {
    double riseHours = withinDay(peakHour - quietHour);
    double sinceQuiet = withinDay(localHour - quietHour);
    double phase =
        sinceQuiet <= riseHours ? sinceQuiet / riseHours : (24 - sinceQuiet) / (24 - riseHours);
    return quietLevel + (1 - quietLevel) * (1 - StrictMath.cos(Math.PI * phase)) / 2;
  }

  private static double withinDay(double hours) {
    return hours - 24 * Math.floor(hours / 24);
  }
}
