package org.beamplan.files;

import java.util.Locale;
import java.util.OptionalDouble;
import org.beamplan.api.Column;
import org.beamplan.api.Row;
import org.beamplan.api.scenario.Beam;
import org.beamplan.api.scenario.Position;
import org.beamplan.api.scenario.Sight;
import org.beamplan.engine.UserText;

/** The usual columns, with the other headers under which people save them. */
public final class Columns {
  /** The id in a file that has one row for each beam. */
  public static final Column BEAM_ID =
      Column.required(
          "beam", "beam_id", "beam_name", "beam_number", "beam_no", "id", "number", "name");

  /** The beam to which a row, such as a terminal's, belongs. */
  public static final Column BEAM =
      Column.required("beam", "beam_id", "beam_name", "beam_number", "beam_no", "serving_beam");

  /** The id in a file that has one row for each terminal. */
  public static final Column TERMINAL_ID =
      Column.required(
          "terminal",
          "terminal_id",
          "terminal_name",
          "ut",
          "user",
          "user_id",
          "site",
          "id",
          "name");

  /** The id in a list of demand by terminal. There the header "id" or "name" means a beam. */
  public static final Column TERMINAL =
      Column.required("terminal", "terminal_id", "terminal_name", "ut", "user", "user_id", "site");

  /** A beam's amplifier. */
  public static final Column TWTA =
      Column.required("twta", "twta_id", "twt", "amplifier", "hpa", "tube");

  /** A beam's colour, counted from 0 or from 1. */
  public static final Column COLOUR =
      Column.required("colour", "color", "colour_id", "color_id", "frequency");

  /** Degrees north. */
  public static final Column LATITUDE = Column.required("latitude_deg", "lat");

  /** Degrees east. */
  public static final Column LONGITUDE = Column.required("longitude_deg", "lon", "long", "lng");

  /** The least number of chunks of one beam. */
  public static final Column MIN_CHUNKS = Column.optional("min_chunks", "minimum_chunks");

  /** The most chunks of one beam. */
  public static final Column MAX_CHUNKS = Column.optional("max_chunks", "maximum_chunks");

  /** A beam's committed rate. */
  public static final Column MIN_MBPS =
      Column.optional("min_mbps", "minimum", "min_rate", "committed", "committed_rate", "cir");

  /** A beam's polarisation; see {@link Polarisations}. */
  public static final Column POLARISATION = Column.optional("polarisation", "polarization", "pol");

  /** The gateway that feeds a beam. */
  public static final Column GATEWAY = Column.optional("gateway", "gateway_id", "gw", "gw_id");

  /** The pool of amplifiers from which a beam draws its power. */
  public static final Column POOL = Column.optional("pool", "pool_id", "power_pool");

  /** A beam's own limit on its EIRP density. */
  public static final Column EIRP_DENSITY =
      Column.optional(
          "max_eirp_density",
          "eirp_density",
          "eirp_density_limit",
          "eirp_density_dbw_mhz",
          "max_eirp_density_dbw_mhz");

  /** A terminal's own G/T. */
  public static final Column G_OVER_T =
      Column.optional("g_over_t_db_k", "gt", "gt_db", "terminal_g_over_t");

  /** The one figure of demand in a row of a list. */
  public static final Column DEMAND =
      Column.optional(
          "demand_mbps",
          "requested_mbps",
          "traffic_mbps",
          "traffic_demand",
          "rate_mbps",
          "peak_mbps",
          "capacity_mbps",
          "mbps");

  private Columns() {}

  /**
   * A beam with the row's committed rate, gateway and pool. It is not yet {@linkplain Beam#wired
   * wired}.
   */
  public static Beam beam(Row row, String id, Position centre, int minChunks, int maxChunks) {
    double minMbps = row.has(MIN_MBPS) ? row.within(MIN_MBPS, 0, 1_000_000_000, "Mbit/s") + 0.0 : 0;
    return new Beam(
        id,
        0,
        0,
        centre,
        minChunks,
        maxChunks,
        minMbps,
        "",
        row.has(GATEWAY) ? row.text(GATEWAY) : "",
        row.has(POOL) ? row.text(POOL) : "",
        eirpDensityDbwMhz(row));
  }

  private static OptionalDouble eirpDensityDbwMhz(Row row) {
    if (!row.has(EIRP_DENSITY)) {
      return OptionalDouble.empty();
    }
    if (!row.unit(EIRP_DENSITY).matches("(?i)|(dBW\\W?_?)?MHz")) {
      row.reject(EIRP_DENSITY, "must be in dBW/MHz, but is in " + row.unit(EIRP_DENSITY));
    }
    return OptionalDouble.of(row.within(EIRP_DENSITY, -100, 200, "dBW/MHz"));
  }

  /** The row's {@link #G_OVER_T}, unless it is blank. A bad one is noted and gives NaN. */
  public static OptionalDouble gOverTDbK(Row row) {
    return row.has(G_OVER_T)
        ? OptionalDouble.of(row.within(G_OVER_T, -100, 100, "dB/K"))
        : OptionalDouble.empty();
  }

  /** The same column, for a file that may lack it. */
  public static Column optional(Column column) {
    return new Column(column.name(), false, column.aliases());
  }

  /** The row's {@link #LATITUDE} and {@link #LONGITUDE}. A bad one is noted and gives NaN. */
  public static Position position(Row row) {
    return new Position(
        row.within(LATITUDE, -90, 90, "degrees"), row.within(LONGITUDE, -180, 360, "degrees"));
  }

  /** The same, and notes a position from which the satellite cannot be seen. */
  public static Position visiblePosition(Row row, double satelliteLongitudeDeg) {
    Position position = position(row);
    double elevationDeg = Sight.of(satelliteLongitudeDeg, position).elevationDeg();
    if (elevationDeg < 0) {
      row.reject(
          LATITUDE,
          String.format(
              Locale.ROOT,
              "at latitude %s and longitude %s the satellite (longitude %s) is %.1f degrees below"
                  + " the horizon",
              UserText.plain(position.latitudeDeg()),
              UserText.plain(position.longitudeDeg()),
              UserText.plain(satelliteLongitudeDeg),
              -elevationDeg));
    }
    return position;
  }
}
