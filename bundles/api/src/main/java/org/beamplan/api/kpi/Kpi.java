package org.beamplan.api.kpi;

import org.beamplan.api.Plugin;
import org.beamplan.api.Settings;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A figure that is reported for every plan: in tables, JSON, CSV, studies and the report. Its id is
 * the JSON key and the CSV column. Unlike an objective, it does not steer a search.
 *
 * <pre>{@code
 * public String id() { return "darkBeams"; }
 * public String description() { return "Beams without a chunk"; }
 * public String label() { return "Dark beams"; }
 * public String unit() { return ""; }
 * public Direction direction() { return Direction.LOWER_IS_BETTER; }
 *
 * public double value(PlanOutcome plan, Settings settings) {
 *   return IntStream.range(0, plan.beams()).filter(beam -> plan.chunkCount(beam) == 0).count();
 * }
 * }</pre>
 *
 * @since 1.1
 */
@ConsumerType
public interface Kpi extends Plugin {
  /** Which of two values is the better one. */
  enum Direction {
    HIGHER_IS_BETTER,
    LOWER_IS_BETTER,
    NEUTRAL
  }

  /** A short heading for tables and charts, such as "Jain index". */
  String label();

  /** The unit of the value, or "" for a plain number. Tables may show "Mbit/s" as Gbit/s. */
  String unit();

  /** Which values are better. */
  Direction direction();

  /** The number of decimals that tables show, from 0 to 9. Files hold the full value. */
  default int decimals() {
    return 4;
  }

  /**
   * The figure for one plan. It is also asked for the conventional plan, from any thread. If it
   * throws or is not finite, the result lacks this KPI and has a warning that names it.
   */
  double value(PlanOutcome plan, Settings settings);
}
