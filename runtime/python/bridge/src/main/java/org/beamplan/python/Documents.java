package org.beamplan.python;

import com.google.gson.JsonObject;
import org.beamplan.files.Json;
import org.beamplan.files.PlanFiles;
import org.beamplan.files.ResultFiles;
import org.beamplan.run.Comparison;
import org.beamplan.run.Design;
import org.beamplan.run.Result;
import org.beamplan.run.SavedPlan;
import org.beamplan.run.Schedule;

/** Converts with the code that reads and writes the files, so Python sees the same keys. */
public final class Documents {
  private Documents() {}

  /** A record of the library, or a list of small ones, as JSON. */
  public static String json(Object value) {
    if (value instanceof Result result) {
      return Json.line(ResultFiles.json(result));
    } else if (value instanceof Comparison comparison) {
      return Json.line(ResultFiles.json(comparison));
    } else if (value instanceof Schedule schedule) {
      JsonObject json = ResultFiles.json(schedule.comparison());
      json.addProperty("changes", schedule.changes());
      json.add("totals", Json.tree(schedule.totals()));
      return Json.line(json);
    } else if (value instanceof Design design) {
      return Json.line(ResultFiles.json(design));
    } else if (value instanceof SavedPlan plan) {
      return Json.line(PlanFiles.json(plan));
    }
    return Json.line(value);
  }

  /** Reads the text of a plan.json. */
  public static SavedPlan plan(String json) {
    return PlanFiles.plan(Json.parse(json, "the plan"));
  }
}
