package org.beamplan.generator.internal;

import java.nio.file.Path;
import java.util.List;
import org.beamplan.files.ColumnChoice;
import org.beamplan.generator.internal.geography.Region;
import org.beamplan.generator.internal.geography.SatelliteView;
import org.beamplan.generator.internal.layout.CountRange;
import org.jspecify.annotations.Nullable;

/**
 * What a new scenario is to be like. A null value was not given, and is chosen to suit the rest.
 *
 * @param settings KIND.OPTION=VALUE for the traffic, antenna, amplifier and ModCod models
 */
public record ScenarioSpec(
    @Nullable String name,
    long seed,
    SatelliteView view,
    Area area,
    Lists lists,
    Radio radio,
    Demand demand,
    List<String> settings) {
  /**
   * The ground to be served.
   *
   * @param file GeoJSON polygons
   * @param countries names in that file, or else in the built-in outlines
   */
  public record Area(@Nullable Region box, @Nullable Path file, List<String> countries) {
    boolean given() {
      return box != null || file != null || !countries.isEmpty();
    }
  }

  /**
   * The user's lists.
   *
   * @param columns what the user says that their columns are
   * @param demandColumns the headers of the columns that each hold a slot
   */
  public record Lists(
      @Nullable Path beams,
      List<Path> terminals,
      List<ColumnChoice> columns,
      List<String> demandColumns) {}

  /**
   * The beams and the band.
   *
   * @param colours counted over both polarisations
   */
  public record Radio(
      @Nullable Integer beams,
      @Nullable Integer colours,
      @Nullable Integer polarisations,
      @Nullable Integer beamsPerTwta,
      @Nullable Integer chunks,
      double bandMHz,
      double frequencyGHz) {}

  /**
   * The terminals and what they ask for.
   *
   * @param model the id of a traffic model
   * @param load the busiest slot's demand over the conventional capacity
   */
  public record Demand(
      @Nullable CountRange terminalsPerBeam,
      @Nullable String model,
      @Nullable Integer slots,
      @Nullable Double load,
      @Nullable DemandBy by) {}

  /** What a row of the demand table stands for. */
  public enum DemandBy {
    TERMINAL,
    BEAM
  }
}
