package org.beamplan.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.beamplan.api.InputException;
import org.beamplan.files.ReportWriter;
import org.beamplan.run.Comparison;
import org.beamplan.run.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Writing the file, and refusing to. */
class ReportsTest {
  private static final Comparison TINY = Runs.compare("tiny");

  @TempDir Path folder;

  @Test
  void sameResultsGiveTheSameReportAnywhere(@TempDir Path elsewhere) throws IOException {
    assertEquals(
        -1,
        Files.mismatch(
            new Reports().write(Runs.save(TINY, folder)),
            new Reports().write(Runs.save(TINY, elsewhere))));
  }

  @Test
  void newestResultIsReported() throws IOException {
    Summaries.save(Summaries.summary(), Runs.save(TINY, folder));
    Files.setLastModifiedTime(folder.resolve("comparison.json"), FileTime.fromMillis(20_000));
    assertTrue(
        Files.readString(new Reports().write(folder)).contains("<title>made-up: Beamplan study"));
    Files.setLastModifiedTime(folder.resolve("summary.json"), FileTime.fromMillis(10_000));
    assertTrue(
        Files.readString(new Reports().write(folder)).contains("<title>tiny: Beamplan report"));
  }

  @Test
  void missingResultsAreNamed() throws IOException {
    assertRefused("holds no comparison.json or result.json or summary.json or design.json");
    assertTrue(refusal(folder.resolve("absent")).endsWith("absent: no such folder"));
    assertTrue(refusal(folder.resolve(ReportWriter.FILE)).contains("is a file"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "result.json",
        "comparison.json",
        "design.json",
        "summary.json",
        "simulation.json",
        "capacity.json"
      })
  void filesOfAnotherShapeAreRefused(String name) throws IOException {
    for (String text : List.of("", "[]", "null", "{}", "{\"formatVersion\": 1, \"kpis\": {\"sg")) {
      Files.writeString(folder.resolve(name), text);
      assertRefused(name);
    }
    Files.writeString(folder.resolve(name), "{\"formatVersion\": 99}");
    assertRefused("newer");
  }

  @Test
  void damagedComparisonsAreRefused() throws IOException {
    Map<String, Consumer<JsonObject>> damages =
        Map.of(
            "kpis.sgm", result -> result.getAsJsonObject("kpis").addProperty("sgm", "high"),
            "kpis.unmetMbps",
                result -> result.getAsJsonObject("kpis").addProperty("unmetMbps", "NaN"),
            "beams[0].offeredMbps", result -> first(result, "beams").remove("offeredMbps"),
            "twtas", result -> first(result, "beams").addProperty("twta", "T9"),
            "beams:", result -> first(result, "beams").addProperty("latitudeDeg", 1e9),
            "plan", result -> result.getAsJsonObject("plan").getAsJsonArray("beams").remove(0),
            "resources", result -> result.getAsJsonObject("resources").addProperty("count", 0));
    for (Map.Entry<String, Consumer<JsonObject>> damage : damages.entrySet()) {
      Path file = Runs.save(TINY, folder).resolve("comparison.json");
      JsonObject json = JsonParser.parseString(Files.readString(file)).getAsJsonObject();
      damage.getValue().accept(first(json, "results"));
      Files.writeString(file, json.toString());
      assertRefused("results[0]." + damage.getKey());
    }
  }

  @Test
  void resultsOfDifferentScenariosAreRefused(@TempDir Path scenario) throws IOException {
    Result other =
        Runs.compareTiny(scenario, text -> text.replaceAll("\\bA\\b", "Z")).results().get(0);
    Runs.save(new Comparison(List.of(TINY.results().get(0), other)), folder);
    assertRefused("results[1].beams");
  }

  @Test
  void damagedSummariesAreRefused() throws IOException {
    Map<String, Consumer<JsonObject>> damages =
        Map.of(
            "groups: is empty", json -> json.add("groups", new JsonArray()),
            "groups[0].metrics.sgm: is missing",
                json -> first(json, "groups").getAsJsonObject("metrics").remove("sgm"),
            "groups[0].sweep",
                json -> first(json, "groups").getAsJsonObject("sweep").addProperty("x", "1"),
            "tests[0].b", json -> first(json, "tests").addProperty("b", 5),
            "tests[0].factor", json -> first(json, "tests").addProperty("factor", "metrics"));
    for (Map.Entry<String, Consumer<JsonObject>> damage : damages.entrySet()) {
      JsonObject summary = Summaries.summary();
      damage.getValue().accept(summary);
      Summaries.save(summary, folder);
      assertRefused("summary.json, " + damage.getKey());
    }
  }

  private static JsonObject first(JsonObject json, String key) {
    return json.getAsJsonArray(key).get(0).getAsJsonObject();
  }

  private void assertRefused(String words) throws IOException {
    Path report = Files.writeString(folder.resolve(ReportWriter.FILE), "an earlier report");
    String message = refusal(folder);
    assertTrue(message.contains(words), message);
    assertEquals("an earlier report", Files.readString(report));
  }

  private static String refusal(Path directory) {
    return assertThrows(InputException.class, () -> new Reports().write(directory)).getMessage();
  }
}
