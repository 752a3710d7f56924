package org.beamplan.systemtests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The files that each release saved in runtime/tests/compatibility still open, and mean what they
 * did.
 */
@Tag("slow")
class CompatibilityTest {
  private static final Path SAVED = Beamplan.ROOT.resolve("runtime/tests/compatibility");

  @TempDir Path directory;

  static List<String> releases() throws IOException {
    try (Stream<Path> entries = Files.list(SAVED)) {
      return entries
          .filter(Files::isDirectory)
          .map(folder -> folder.getFileName().toString())
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("releases")
  void scenarioPlanAndResultsOpen(String release) throws IOException {
    Beamplan beamplan = copy(release);
    beamplan
        .shell(
            "evaluate scenario --plan result/plan.json --out of-plan",
            "evaluate scenario --plan result/result.json --out of-result",
            "report result",
            "report comparison")
        .succeeded();
    JsonObject saved = read("result/result.json");
    for (String out : List.of("of-plan", "of-result")) {
      JsonObject now = read(out + "/result.json");
      for (String key : List.of("kpis", "score", "betaMbps", "beams", "twtas", "modcods", "plan")) {
        assertHolds(saved.get(key), now.get(key), key);
      }
    }
    assertReports("result", saved.getAsJsonObject("kpis").get("sgm"));
    assertReports(
        "comparison",
        read("comparison/comparison.json")
            .getAsJsonArray("results")
            .get(1)
            .getAsJsonObject()
            .getAsJsonObject("kpis")
            .get("sgm"));
  }

  /** 1.0.0 had neither the digital payload nor designs. */
  static List<String> releasesWithFormat2() throws IOException {
    return releases().stream().filter(release -> !release.equals("1.0.0")).toList();
  }

  @ParameterizedTest
  @MethodSource("releasesWithFormat2")
  void digitalPlanAndDesignOpen(String release) throws IOException {
    copy(release)
        .shell(
            "evaluate scenario --payload digital --plan digital/plan.json --out of-plan",
            "evaluate design --out of-design",
            "report design")
        .succeeded();
    JsonObject saved = read("digital/result.json");
    for (String key : List.of("kpis", "score", "beams", "plan")) {
      assertHolds(saved.get(key), read("of-plan/result.json").get(key), key);
    }
    JsonObject after = first("design/design.json", "slots").getAsJsonObject("after");
    assertHolds(after.get("conventionalKpis"), read("of-design/result.json").get("kpis"), "kpis");
    assertReports("design", after.getAsJsonObject("kpis").get("sgm"));
  }

  static List<String> releasesWithFlights() throws IOException {
    return releases().stream().filter(release -> !release.matches("1\\.[01]\\.0")).toList();
  }

  @ParameterizedTest
  @MethodSource("releasesWithFlights")
  void flightSellableLoadScheduleAndMovedTerminalsOpen(String release) throws IOException {
    copy(release)
        .shell(
            "report flight",
            "report capacity",
            "report moved",
            "simulate scenario --plan schedule --days 1 --step 6h",
            "evaluate scenario --plan capacity/plans/01_07-00_full.json",
            "evaluate moved --slot 07:00 --plan moved/plans/01_07-00.json --out of-moved")
        .succeeded();
    assertReports(
        "flight",
        first("flight/simulation.json", "results").getAsJsonObject("kpis").get("carriedMbps"));
    assertReports("capacity", first("capacity/capacity.json", "results").get("carriedMbps"));
    JsonObject after = first("moved/design.json", "slots").getAsJsonObject("after");
    assertHolds(after.get("kpis"), read("of-moved/result.json").get("kpis"), "kpis");
    assertReports("moved", after.getAsJsonObject("kpis").get("carriedMbps"));
  }

  private JsonObject first(String file, String list) throws IOException {
    return read(file).getAsJsonArray(list).get(0).getAsJsonObject();
  }

  @ParameterizedTest
  @MethodSource("releases")
  void studyIsReadAndRunAnewButNotAddedTo(String release) throws IOException {
    Beamplan beamplan = copy(release);
    JsonObject saved = read("study/summary.json");
    beamplan.shell("report study", "study study.json --out anew").succeeded();
    assertReports(
        "study",
        saved
            .getAsJsonArray("groups")
            .get(0)
            .getAsJsonObject()
            .getAsJsonObject("metrics")
            .getAsJsonObject("sgm")
            .get("median"));
    assertHolds(saved.get("study"), read("anew/summary.json").get("study"), "study");
    assertHolds(saved.get("runs"), read("anew/summary.json").get("runs"), "runs");

    // Other hashes stand for a later release, in case today's jars are those that saved the study.
    Path manifest = directory.resolve("study/manifest.json");
    for (JsonElement plugin : saved.getAsJsonObject("provenance").getAsJsonArray("plugins")) {
      Files.writeString(
          manifest,
          Files.readString(manifest)
              .replace(plugin.getAsJsonObject().get("sha256").getAsString(), "0"));
    }
    beamplan.run("study", "study.json", "--out", "study").refused("the jar of", "--summarize");

    Files.delete(directory.resolve("study/summary.json"));
    saved.remove("provenance");
    assertHolds(
        saved,
        beamplan.run("study", "--summarize", "--out", "study", "--json").succeeded().json(),
        "summary");
    for (String table : List.of("runs.csv", "summary.csv", "tests.csv")) {
      String header =
          Files.readAllLines(SAVED.resolve(release).resolve("study").resolve(table)).get(0);
      String now = Files.readAllLines(directory.resolve("study").resolve(table)).get(0);
      assertTrue(List.of(now.split(",", -1)).containsAll(List.of(header.split(",", -1))), table);
    }
  }

  /**
   * Everything saved is still there. New keys may have come, and numbers may differ by rounding.
   */
  private static void assertHolds(JsonElement saved, JsonElement now, String place) {
    assertNotNull(now, place);
    if (saved.isJsonObject()) {
      saved
          .getAsJsonObject()
          .asMap()
          .forEach(
              (key, value) -> {
                if (!key.equals("formatVersion")) {
                  assertHolds(value, now.getAsJsonObject().get(key), place + "." + key);
                }
              });
    } else if (saved.isJsonArray()) {
      assertEquals(saved.getAsJsonArray().size(), now.getAsJsonArray().size(), place);
      for (int i = 0; i < saved.getAsJsonArray().size(); i++) {
        assertHolds(
            saved.getAsJsonArray().get(i), now.getAsJsonArray().get(i), place + "[" + i + "]");
      }
    } else if (saved.getAsJsonPrimitive().isNumber()) {
      assertEquals(
          saved.getAsDouble(),
          now.getAsDouble(),
          1e-9 * (1 + Math.abs(saved.getAsDouble())),
          place);
    } else {
      assertEquals(saved, now, place);
    }
  }

  private void assertReports(String folder, JsonElement figure) throws IOException {
    assertTrue(
        Files.readString(directory.resolve(folder).resolve("report.html"))
            .contains(figure.getAsString()),
        folder);
  }

  private JsonObject read(String file) throws IOException {
    return JsonParser.parseString(Files.readString(directory.resolve(file))).getAsJsonObject();
  }

  private Beamplan copy(String release) throws IOException {
    Path from = SAVED.resolve(release);
    try (Stream<Path> files = Files.walk(from)) {
      for (Path file : files.skip(1).toList()) {
        Files.copy(file, directory.resolve(from.relativize(file)));
      }
    }
    return new Beamplan(directory);
  }
}
