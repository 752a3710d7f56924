package org.beamplan.files.internal;

import java.util.HashSet;
import java.util.Set;
import org.beamplan.engine.UserText;
import org.beamplan.files.JsonValue;
import org.beamplan.files.OldFormats;
import org.beamplan.run.BeamResult;
import org.beamplan.run.KpiDefinition;
import org.beamplan.run.Result;
import org.beamplan.run.SavedPlan;

/** Finds a saved result whose parts do not fit together, which no run would have written. */
public final class ResultCheck {
  private ResultCheck() {}

  /** Throws at the first damaged place. */
  public static void check(Result result, JsonValue json) {
    require(!result.beams().isEmpty(), json.get("beams"), "it lists no beam");
    require(result.betaMbps() > 0, json.get("betaMbps"), "it is not above 0");
    int units = result.resources().count();
    require(units > 0, json.get("resources"), "its count is not above 0");
    json.get("kpis").members().values().stream()
        .filter(value -> value.tree().isJsonPrimitive())
        .forEach(JsonValue::number);
    for (KpiDefinition kpi : OldFormats.FIRST_KPIS) {
      json.get("kpis").get(kpi.id()).number();
      json.get("conventionalKpis").get(kpi.id()).number();
    }
    Set<String> twtas = new HashSet<>();
    result.twtas().forEach(twta -> twtas.add(twta.twta()));
    Set<String> beams = new HashSet<>();
    for (BeamResult beam : result.beams()) {
      boolean sound =
          capacity(beam.requestedMbps())
              && capacity(beam.offeredMbps())
              && Math.abs(beam.latitudeDeg()) <= 90
              && Math.abs(beam.longitudeDeg()) <= 360;
      String which = "beam " + UserText.quoted(beam.beam());
      require(sound, json.get("beams"), which + " has an impossible capacity or position");
      require(beams.add(beam.beam()), json.get("beams"), which + " is listed twice");
      require(twtas.contains(beam.twta()), json.get("twtas"), "it lacks the TWTA of " + which);
    }
    for (SavedPlan.BeamChunks beam : result.plan().beams()) {
      require(
          beams.remove(beam.beam()) && beam.chunks().stream().allMatch(c -> c >= 0 && c < units),
          json.get("plan"),
          "beam " + UserText.quoted(beam.beam()) + " or its chunks are not the result's");
    }
    require(beams.isEmpty(), json.get("plan"), "it lacks some of the result's beams");
  }

  private static boolean capacity(double mbps) {
    return mbps >= 0 && Double.isFinite(mbps);
  }

  private static void require(boolean met, JsonValue place, String cause) {
    if (!met) {
      throw place.error("the result is damaged: " + cause);
    }
  }
}
