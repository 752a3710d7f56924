package org.beamplan.engine.internal.link;

import java.util.Arrays;
import org.beamplan.api.model.Sky;
import org.beamplan.api.scenario.FloorRules;
import org.beamplan.api.scenario.Scenario;
import org.beamplan.engine.PluginFault;
import org.beamplan.engine.PluginSettings;
import org.jspecify.annotations.Nullable;

/** What the weather model says of a scenario, and the margins that follow from it. */
public final class Outlook {
  private final Sky sky;
  private final PluginSettings from;
  private final Sky.@Nullable Statistics statistics;
  private final double[] wantedMarginsDb;

  Outlook(Scenario scenario, Sky sky, PluginSettings from) {
    this.sky = sky;
    this.from = from;
    Sky.Statistics known = from.ask(sky::statistics).orElse(null);
    statistics = known;
    FloorRules rules = scenario.floors();
    double percent = 100 - rules.wantedAvailabilityPercent();
    double[] margins = new double[scenario.terminals().size()];
    Arrays.setAll(
        margins,
        terminal ->
            Math.max(
                rules.wantedMarginDb(),
                known == null || percent >= 100
                    ? 0
                    : checked(from.ask(() -> known.lossDb(terminal, percent)), 1e4)));
    wantedMarginsDb = margins;
    if (known == null && rules.availabilityPercent().orElse(0) > 0) {
      from.inputs()
          .warn(
              "floors.availabilityPercent",
              "has no effect, since "
                  + from.plugin()
                  + " has no statistics; weather.type=rain has");
    }
  }

  private double checked(double value, double most) {
    if (!(value >= 0 && value <= most)) {
      throw new PluginFault(
          from.plugin(), "gave the statistic " + value + "; it must be from 0 to " + most);
    }
    return value;
  }

  /** The weather over time. */
  public Sky sky() {
    return sky;
  }

  /** The plug-in, with its settings. */
  public PluginSettings from() {
    return from;
  }

  /** Whether it can predict outages. */
  public boolean hasStatistics() {
    return statistics != null;
  }

  /** The margin that the terminal should keep, if the conventional plan gives it that much. */
  public double wantedMarginDb(int terminal) {
    return wantedMarginsDb[terminal];
  }

  /**
   * The share of a year in which the terminal has no link; null if that is not known.
   *
   * @param headroom its margin as a ratio, which is under 1 if it has no link under a clear sky
   */
  public @Nullable Double outagePercent(int terminal, double headroom) {
    Sky.Statistics known = statistics;
    if (known == null) {
      return null;
    }
    return headroom < 1
        ? 100
        : checked(from.ask(() -> known.percentAbove(terminal, Decibels.of(headroom))), 100);
  }
}
