package org.beamplan.python;

import java.io.IOException;
import java.io.StringWriter;
import org.beamplan.files.Json;
import org.beamplan.files.JsonValue;
import org.beamplan.files.PlanFiles;
import org.beamplan.files.ResultFiles;
import org.beamplan.run.Comparison;
import org.beamplan.run.Design;
import org.beamplan.run.Flight;
import org.beamplan.run.SavedPlan;
import org.beamplan.run.Schedule;

/** Converts with the code that reads and writes the files, so Python sees the same keys. */
public final class Documents {
  private Documents() {}

  /** A record of the library, or a list of small ones, as JSON. */
  public static String json(Object value) throws IOException {
    if (value instanceof Comparison
        || value instanceof Schedule
        || value instanceof Design
        || value instanceof Flight) {
      StringWriter text = new StringWriter();
      ResultFiles.write(value, text);
      return text.toString();
    }
    return Json.line(ResultFiles.tree(value));
  }

  /** Reads the text of a plan.json. */
  public static SavedPlan plan(String json) {
    return PlanFiles.plan(JsonValue.parse(json, "the plan"));
  }
}
