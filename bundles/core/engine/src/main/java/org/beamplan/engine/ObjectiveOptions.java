package org.beamplan.engine;

import java.util.List;
import org.beamplan.api.Option;

/** The options that every objective has. */
public final class ObjectiveOptions {
  /** SGM's β. It shapes the reported SGM under any objective. */
  public static final Option<Double> BETA =
      Option.number(
              "betaMbps",
              "SGM's scale for gaps; by default the conventional plan's mean capacity per beam")
          .unit("Mbit/s")
          .above(0)
          .optional();

  /** The charge for DC power. */
  public static final Option<Double> DC_COST =
      Option.number("dcCostPerKw", "Taken off the score for each kW of DC power")
          .unit("score/kW")
          .between(0, 1e30)
          .byDefault(0.0);

  /** The charge for leaving a given plan. */
  public static final Option<Double> CHANGE_COST =
      Option.number(
              "changeCost",
              "Taken off the score for each chunk or operating point that differs from the plan before")
          .unit("score")
          .between(0, 1e30)
          .byDefault(0.0);

  static final List<Option<?>> ALL = List.of(BETA, DC_COST, CHANGE_COST);

  private ObjectiveOptions() {}
}
