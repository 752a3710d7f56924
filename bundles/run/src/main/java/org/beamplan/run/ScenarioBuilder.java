package org.beamplan.run;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.beamplan.api.InputException;

/**
 * A scenario in memory. Its values have the keys of scenario.json, and its three lists the columns
 * of the CSV files, in the newest format. What a program gives is taken literally: no unit is
 * converted, no text is trimmed, and every column of the demand but the ids is a slot. A builder
 * belongs to one thread.
 *
 * <pre>{@code
 * ScenarioBuilder scenario = new ScenarioBuilder("pair")
 *     .set("band.chunks", 4).set("band.chunkMHz", 62.5).set("band.rollOff", 0.2)
 *     .set("link.satelliteLongitudeDeg", 13).set("link.frequencyGHz", 20)
 *     .set("link.terminalGOverTDbK", 17).set("link.lossDb", 3)
 *     .set("antenna.type", "aperture").set("antenna.diameterM", 2)
 *     .set("amplifier.type", "saleh").set("amplifier.saturationW", 50)
 *     .set("conventional.driveDb", -6).set("conventional.profile", 0)
 *     .beam("north", "T1", 0, 52, 10).beam("south", "T1", 1, 46, 10)
 *     .terminal("a", "north", 52, 10).terminal("b", "south", 46, 10)
 *     .demand("north", "peak", 400).demand("south", "peak", 100);
 * Result result = beamplan.open(scenario).evaluate(Request.defaults());
 * }</pre>
 *
 * @since 1.1
 */
public final class ScenarioBuilder {
  private final Map<String, String> values = new LinkedHashMap<>();
  private final List<Map<String, Object>> beams = new ArrayList<>();
  private final List<Map<String, Object>> terminals = new ArrayList<>();
  private final List<Map<String, Object>> demand = new ArrayList<>();

  /** The rows of {@code demand} that {@link #addDemand} began, by their column of ids and id. */
  private final Map<List<String>, Map<String, Object>> demandById = new HashMap<>();

  /** An empty scenario with this name. */
  public ScenarioBuilder(String name) {
    values.put("name", name);
  }

  /**
   * Sets a scenario value, such as "band.chunks", or a plug-in's option, such as "antenna.type". A
   * relative path starts at the working directory.
   */
  public ScenarioBuilder set(String key, Object value) {
    values.put(key, value.toString());
    return this;
  }

  /** Adds a beam. */
  public ScenarioBuilder beam(
      String id, String twta, int colour, double latitudeDeg, double longitudeDeg) {
    return beam(
        Map.of(
            "beam",
            id,
            "twta",
            twta,
            "colour",
            colour,
            "latitude_deg",
            latitudeDeg,
            "longitude_deg",
            longitudeDeg));
  }

  /** Adds a beam with any columns of a beam list, such as "min_mbps" or "polarisation". */
  public ScenarioBuilder beam(Map<String, ?> row) {
    beams.add(new LinkedHashMap<>(row));
    return this;
  }

  /** Adds a terminal. */
  public ScenarioBuilder terminal(String id, String beam, double latitudeDeg, double longitudeDeg) {
    return terminal(
        Map.of(
            "terminal",
            id,
            "beam",
            beam,
            "latitude_deg",
            latitudeDeg,
            "longitude_deg",
            longitudeDeg));
  }

  /** Adds a terminal with any columns of a terminal list, such as "g_over_t_db_k". */
  public ScenarioBuilder terminal(Map<String, ?> row) {
    terminals.add(new LinkedHashMap<>(row));
    return this;
  }

  /** Gives a beam's demand in a slot. Slots are in the order in which they are first named. */
  public ScenarioBuilder demand(String beam, String slot, double mbps) {
    return addDemand("beam", beam, slot, mbps);
  }

  /**
   * Adds a row of the demand: "beam" or "terminal", and then Mbit/s under the name of each slot.
   */
  public ScenarioBuilder demand(Map<String, ?> row) {
    demand.add(new LinkedHashMap<>(row));
    return this;
  }

  /** Gives a terminal's demand in a slot. A scenario has its demand by beam or by terminal. */
  public ScenarioBuilder terminalDemand(String terminal, String slot, double mbps) {
    return addDemand("terminal", terminal, slot, mbps);
  }

  private ScenarioBuilder addDemand(String column, String id, String slot, double mbps) {
    Map<String, Object> row =
        demandById.computeIfAbsent(
            List.of(column, id),
            unused -> {
              Map<String, Object> fresh = new LinkedHashMap<>(Map.of(column, id));
              demand.add(fresh);
              return fresh;
            });
    if (row.putIfAbsent(slot, mbps) != null) {
      throw new InputException(
          "demand", column + " '" + id + "' already has a value for '" + slot + "'");
    }
    return this;
  }

  /** The values that were set, by key. */
  public Map<String, String> values() {
    return Collections.unmodifiableMap(values);
  }

  /** The rows of the lists "beams", "terminals" and "demand". */
  public Map<String, List<Map<String, Object>>> lists() {
    return Map.of(
        "beams",
        List.copyOf(beams),
        "terminals",
        List.copyOf(terminals),
        "demand",
        List.copyOf(demand));
  }
}
