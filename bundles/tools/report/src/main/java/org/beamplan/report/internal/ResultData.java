package org.beamplan.report.internal;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.beamplan.engine.ServiceWarning;
import org.beamplan.engine.StandardKpi;
import org.beamplan.files.Json;
import org.beamplan.files.ResultFiles;
import org.beamplan.run.BeamResult;
import org.beamplan.run.Result;

/**
 * A result as the page gets it. It is the saved JSON with three changes. Each beam says whether it
 * is {@code starved}. The warnings about service become {@code remedies} by kind, because the page
 * words them itself for all runs together. The seed is text.
 */
final class ResultData {
  private static final String FLOOR_OPTION =
      "To prevent that, search with --set floors.ofConventional=";

  private ResultData() {}

  static JsonObject of(Result result) {
    JsonObject json = ResultFiles.json(result);
    JsonArray beams = json.getAsJsonArray("beams");
    for (int i = 0; i < beams.size(); i++) {
      beams.get(i).getAsJsonObject().addProperty("starved", result.beams().get(i).starved());
    }

    Map<ServiceWarning, String> remedies = remediesOfFirstRelease(result);
    List<String> others = new ArrayList<>();
    for (String warning : result.warnings()) {
      ServiceWarning.of(warning)
          .ifPresentOrElse(
              kind -> remedies.put(kind, ServiceWarning.remedy(warning)),
              () -> others.add(warning));
    }
    JsonObject byKind = new JsonObject();
    remedies.forEach(
        (kind, text) -> byKind.addProperty(kind.name().toLowerCase(Locale.ROOT), text));
    json.add("remedies", byKind);
    json.add("warnings", Json.tree(others));

    if (json.get("search") instanceof JsonObject search) {
      keepDigits(search, "seed");
    }
    return json;
  }

  /** Release 1.0 did not warn of badly served beams, but its results show them. */
  private static Map<ServiceWarning, String> remediesOfFirstRelease(Result result) {
    Map<ServiceWarning, String> remedies = new EnumMap<>(ServiceWarning.class);
    if (!result.kpis().containsKey(StandardKpi.STARVED_BEAMS.id())) {
      if (result.beams().stream().anyMatch(BeamResult::starved)) {
        remedies.put(ServiceWarning.STARVED, FLOOR_OPTION + "0.8");
      }
      String unmet = StandardKpi.UNMET.id();
      double rounding = 1e-8 * result.kpi(StandardKpi.REQUESTED.id());
      if (result.kpi(unmet) > result.conventionalKpi(unmet) + rounding) {
        remedies.put(ServiceWarning.UNMET, FLOOR_OPTION + "1");
      }
    }
    return remedies;
  }

  /** JavaScript would round a number of more than 53 bits, and a rounded seed gives another run. */
  static void keepDigits(JsonObject holder, String key) {
    holder.addProperty(key, holder.get(key).getAsString());
  }
}
