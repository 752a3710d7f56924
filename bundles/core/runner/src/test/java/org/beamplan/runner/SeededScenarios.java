package org.beamplan.runner;

import java.util.Map;
import org.beamplan.run.ScenarioBuilder;

/** Small scenarios in memory, on a grid whose neighbouring beams interfere. */
final class SeededScenarios {
  private SeededScenarios() {}

  /** Values without beams. */
  static ScenarioBuilder empty(int chunks) {
    return new ScenarioBuilder("seeded")
        .set("band.chunks", chunks)
        .set("band.chunkMHz", 50)
        .set("band.rollOff", 0.2)
        .set("link.satelliteLongitudeDeg", 13)
        .set("link.frequencyGHz", 20)
        .set("link.terminalGOverTDbK", 17)
        .set("link.lossDb", 8)
        .set("antenna.type", "aperture")
        .set("antenna.diameterM", 2)
        .set("amplifier.type", "saleh")
        .set("amplifier.saturationW", 30)
        .set("conventional.driveDb", -6)
        .set("conventional.profile", 0);
  }

  /**
   * A row of TWTAs with two beams each. The beams of the first half of the TWTAs ask for much, and
   * the others for little, so the wiring is bad. The gateways alternate from beam to beam within a
   * colour.
   */
  static ScenarioBuilder lopsided(int twtas) {
    ScenarioBuilder scenario = empty(8);
    for (int beam = 0; beam < 2 * twtas; beam++) {
      String id = "B" + beam;
      double latitude = 40 + 5 * (beam % 2);
      int twta = beam / 2;
      double longitude = 6.0 * twta - 10;
      scenario.beam(
          Map.of(
              "beam",
              id,
              "twta",
              "T" + twta,
              "colour",
              beam % 2,
              "latitude_deg",
              latitude,
              "longitude_deg",
              longitude,
              "gateway",
              "G" + (twta + beam) % 2));
      scenario.terminal("U" + beam, id, latitude, longitude);
      scenario
          .demand(id, "day", beam < twtas ? 520 : 90)
          .demand(id, "night", beam < twtas ? 450 : 100);
    }
    return scenario;
  }
}
