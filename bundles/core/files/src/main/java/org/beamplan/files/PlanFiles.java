package org.beamplan.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.beamplan.engine.PlanningCase;
import org.beamplan.engine.RecordedInputs;
import org.beamplan.engine.result.SavedPlan;
import org.beamplan.files.internal.UserText;

/** Plans as JSON. */
public final class PlanFiles {
  private static final List<String> KEYS =
      List.of("$schema", "formatVersion", "payload", "twtas", "beams");

  private PlanFiles() {}

  /**
   * Reads a plan, or the plan in a result. A simulation checks whether it is feasible.
   *
   * @param inputs the scenario's, which then hold the plan's hash and protect it from outputs
   */
  public static PlanningCase.GivenPlan read(Path file, RecordedInputs inputs) {
    JsonValue root = UserFiles.of(inputs).json(file);
    root.checkFormatVersion();
    if (root.get("results").present()) {
      throw root.error("holds several results; give one plan.json or result.json");
    }
    JsonValue plan = root.get("plan").present() ? root.get("plan") : root;
    return new PlanningCase.GivenPlan(plan(plan), root.place());
  }

  /** Writes a plan. */
  public static void write(Path file, SavedPlan plan, Outputs outputs) {
    outputs.write(file, Json.document(plan));
  }

  private static SavedPlan plan(JsonValue plan) {
    plan.checkFormatVersion();
    FileProblems problems = new FileProblems();
    problems.attempt(() -> plan.allowOnly(KEYS));
    JsonValue payload = plan.get("payload");
    String payloadId = payload.present() ? problems.result(payload::text).orElse("") : "full";
    List<SavedPlan.TwtaDrive> twtas = list(plan.get("twtas"), PlanFiles::twta, problems);
    List<SavedPlan.BeamChunks> beams = list(plan.get("beams"), PlanFiles::beam, problems);
    problems.throwIfAny();
    return new SavedPlan(payloadId, twtas, beams);
  }

  private static <T> List<T> list(
      JsonValue list, Function<JsonValue, T> item, FileProblems problems) {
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
    value.allowOnly(List.of("beam", "chunks"));
    return new SavedPlan.BeamChunks(
        UserText.clean(value.get("beam").text()),
        value.get("chunks").items().stream().map(PlanFiles::integer).toList());
  }

  private static int integer(JsonValue value) {
    return (int) value.integer(Integer.MIN_VALUE, Integer.MAX_VALUE);
  }
}
