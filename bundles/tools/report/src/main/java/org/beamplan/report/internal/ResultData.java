package org.beamplan.report.internal;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.beamplan.files.Json;
import org.beamplan.files.ResultFiles;
import org.beamplan.run.Result;
import org.beamplan.run.Warning;

/**
 * A result as the page gets it. It is the saved JSON with three changes. Each beam says whether it
 * is {@code starved}. The warnings lose their place, and those about the plan become {@code
 * faultTexts} by kind, because the page names the runs itself. The seed is text.
 */
final class ResultData {

  private ResultData() {}

  static JsonObject of(Result result) {
    JsonObject json = ResultFiles.json(result);
    JsonArray beams = json.getAsJsonArray("beams");
    for (int i = 0; i < beams.size(); i++) {
      beams.get(i).getAsJsonObject().addProperty("starved", result.beams().get(i).starved());
    }

    JsonObject faults = new JsonObject();
    List<String> others = new ArrayList<>();
    for (Warning warning : result.notices()) {
      if (warning.kind().isFaultOfPlan()) {
        faults.addProperty(warning.kind().name().toLowerCase(Locale.ROOT), warning.at("").text());
      } else {
        others.add(warning.at("").text());
      }
    }
    json.remove("notices");
    json.add("faultTexts", faults);
    json.add("warnings", Json.tree(others));

    if (json.get("search") instanceof JsonObject search) {
      keepDigits(search, "seed");
    }
    return json;
  }

  /** JavaScript would round a number of more than 53 bits, and a rounded seed gives another run. */
  static void keepDigits(JsonObject holder, String key) {
    holder.addProperty(key, holder.get(key).getAsString());
  }
}
