package org.beamplan.files;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.beamplan.engine.Problems;
import org.beamplan.engine.UserText;
import org.beamplan.run.Request;
import org.beamplan.run.SavedPlan;

/** Plans as JSON. */
public final class PlanFiles {
  private static final List<String> KEYS =
      List.of("$schema", "formatVersion", "payload", "twtas", "beams");

  private PlanFiles() {}

  /**
   * Returns the request with the plan from its file, if it names one. The file may also be a
   * result. A simulation checks whether it is feasible.
   *
   * @param inputs the scenario's, which then hold the plan's hash and protect it from outputs
   */
  public static Request read(Request request, UserFiles inputs) {
    if (request.planFile().isEmpty()) {
      return request;
    }
    JsonValue root = inputs.json(request.planFile().get());
    root.checkFormatVersion();
    if (root.get("results").present()) {
      throw root.error("holds several results; give one plan.json or result.json");
    }
    JsonValue plan = root.get("plan").present() ? root.get("plan") : root;
    return request.plan(plan(plan), root.place());
  }

  /** The text of a plan's file. */
  public static String text(SavedPlan plan) {
    return Json.document(json(plan));
  }

  /** A plan as in its file. One that gives the power by beam has no TWTAs, and needs format 2. */
  public static JsonObject json(SavedPlan plan) {
    JsonObject json = Json.versioned(plan, formatVersion(plan));
    if (plan.twtas().isEmpty()) {
      json.remove("twtas");
    }
    return json;
  }

  /** The oldest format that can hold the plan. */
  public static int formatVersion(SavedPlan plan) {
    return plan.twtas().isEmpty() ? 2 : 1;
  }

  /** Reads a plan from its JSON. */
  public static SavedPlan plan(JsonValue plan) {
    plan.checkFormatVersion();
    Problems problems = new Problems();
    problems.attempt(() -> plan.allowOnly(KEYS));
    JsonValue payload = plan.get("payload");
    String payloadId = payload.present() ? problems.result(payload::text).orElse("") : "full";
    boolean powerByBeam = !plan.get("twtas").present() && hasPowerByBeam(plan.get("beams").tree());
    List<SavedPlan.TwtaDrive> twtas =
        powerByBeam ? List.of() : list(plan.get("twtas"), PlanFiles::twta, problems);
    List<SavedPlan.BeamChunks> beams = list(plan.get("beams"), PlanFiles::beam, problems);
    problems.throwIfAny();
    return new SavedPlan(payloadId, twtas, beams);
  }

  private static boolean hasPowerByBeam(JsonElement beams) {
    return beams instanceof JsonArray list
        && list.asList().stream()
            .anyMatch(beam -> beam instanceof JsonObject keys && keys.has("powerDb"));
  }

  private static <T> List<T> list(JsonValue list, Function<JsonValue, T> item, Problems problems) {
    List<T> items = new ArrayList<>();
    if (list.tree().isJsonArray() && list.tree().getAsJsonArray().size() > SizeLimits.BEAMS) {
      problems.add(list.place(), "has more than the limit of " + SizeLimits.BEAMS + " entries");
      return items;
    }
    for (JsonValue value : problems.result(list::items).orElse(List.of())) {
      if (!problems.full()) {
        problems.attempt(() -> items.add(item.apply(value)));
      }
    }
    return List.copyOf(items);
  }

  private static SavedPlan.TwtaDrive twta(JsonValue value) {
    value.allowOnly(List.of("twta", "driveDb", "profile"));
    return new SavedPlan.TwtaDrive(
        UserText.clean(value.get("twta").text()),
        value.get("driveDb").number(),
        integer(value.get("profile")));
  }

  private static SavedPlan.BeamChunks beam(JsonValue value) {
    value.allowOnly(List.of("beam", "chunks", "powerDb"));
    JsonValue power = value.get("powerDb");
    return new SavedPlan.BeamChunks(
        UserText.clean(value.get("beam").text()),
        value.get("chunks").items().stream().map(PlanFiles::integer).toList(),
        power.present() ? Double.valueOf(power.number()) : null);
  }

  private static int integer(JsonValue value) {
    return (int) value.integer(Integer.MIN_VALUE, Integer.MAX_VALUE);
  }
}
