package org.beamplan.systemtests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

/** Plug-ins and programs that were built against a release run without a rebuild. */
@ParameterizedClass
@ValueSource(strings = {"1.0.0", "1.1.0", "1.2.0"})
@Tag("slow")
class ReleasedPluginsTest {
  private static final Path SAVED = Beamplan.ROOT.resolve("runtime/tests/compatibility");

  @Parameter String release;
  @TempDir Path directory;
  private Path built;
  private Beamplan beamplan;

  @BeforeEach
  void watchTheOldJars() {
    built = SAVED.resolve(release).resolve("built");
    beamplan =
        new Beamplan(directory).with("BEAMPLAN_PLUGINS", built.resolve("plugins").toString());
  }

  @Test
  void giveTheScoresThatTheyGave() throws IOException {
    List<String[]> lines =
        Files.readAllLines(built.resolve("scores.txt")).stream()
            .map(line -> line.split(" ", 2))
            .toList();
    List<JsonObject> results =
        results(lines.stream().map(line -> line[1] + " --set safeguards=false").toList());
    for (int index = 0; index < lines.size(); index++) {
      double score = Double.parseDouble(lines.get(index)[0]);
      assertEquals(
          score,
          results.get(index).get("score").getAsDouble(),
          1e-9 * Math.abs(score),
          lines.get(index)[1]);
    }
  }

  @Test
  void keepToFloorsAndBlocksOfWhichTheyKnowNothing() throws IOException {
    String limits = " --set floors.ofConventional=1 --set limits.maxBlocks=1";
    for (JsonObject result : results(searches("europe200", limits))) {
      assertImproved(result);
      assertEquals(0, kpi(result, "kpis", "floorShortfallMbps"));
      for (JsonElement beam : result.getAsJsonObject("plan").getAsJsonArray("beams")) {
        JsonArray chunks = beam.getAsJsonObject().getAsJsonArray("chunks");
        int span = chunks.get(chunks.size() - 1).getAsInt() - chunks.get(0).getAsInt() + 1;
        assertEquals(chunks.size(), span, beam::toString);
      }
    }
  }

  @Test
  void workWithDemandByTerminal() throws IOException {
    Path saved = SAVED.resolve("1.0.0/scenario");
    for (String list : List.of("beams.csv", "terminals.csv", "gains.csv", "twta.csv")) {
      Files.copy(saved.resolve(list), directory.resolve(list));
    }
    Files.writeString(
        directory.resolve("scenario.json"),
        Files.readString(Beamplan.ROOT.resolve("runtime/scenarios/tiny/scenario.json"))
            .replace("\"formatVersion\": 1", "\"formatVersion\": 2"));
    Files.writeString(
        directory.resolve("demand.csv"), "terminal,busy\na1,150\na2,40\nb1,20\nc1,30\nd2,200\n");
    for (JsonObject result : results(searches("scenario.json", ""))) {
      assertImproved(result);
      JsonObject first = result.getAsJsonArray("beams").get(0).getAsJsonObject();
      assertEquals(190, first.get("requestedMbps").getAsDouble(), 1e-9);
    }
  }

  @Test
  void theOptimizerRunsOnTheDigitalPayload() throws IOException {
    String search = "optimize europe200 --payload digital --moves 3000 --threads 1 --optimizer ";
    for (JsonObject result : results(List.of(search + "old"))) {
      assertImproved(result);
      assertTrue(
          result.getAsJsonObject("plan").getAsJsonArray("beams").asList().stream()
              .anyMatch(beam -> beam.getAsJsonObject().get("powerDb").getAsDouble() != 0));
    }
  }

  @Test
  void theTrafficModelGivesANewScenarioItsDemand() throws IOException {
    beamplan
        .shell(
            "init region --latitude 40,55 --longitude 0,20 --satellite 13 --beams 8 --traffic old"
                + " --set traffic.busyHour=4",
            "evaluate region --out result")
        .succeeded();
    // The region's local time is about 40 minutes ahead of UTC.
    String busiest = read("result").get("slot").getAsString();
    assertTrue(List.of("03:00", "04:00").contains(busiest), busiest);
  }

  @Test
  void theProgramRuns() {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    String jar = built.resolve("program.jar").toString();
    if (release.equals("1.0.0")) {
      // That release had no library, so its program embeds the framework.
      command.addAll(
          List.of("-cp", jar + File.pathSeparator + Beamplan.HOME.resolve("lib") + "/*"));
      command.addAll(
          List.of(
              "EmbeddingProgram", Beamplan.HOME.toString(), built.resolve("plugins").toString()));
      command.addAll(List.of("optimize", "tiny", "--optimizer", "old", "--moves", "50"));
    } else {
      command.addAll(List.of("-jar", jar, "tiny"));
    }
    try (Running program = beamplan.startProgram(command)) {
      program.finish().succeeded().printed("tiny at busy", "SGM");
    }
  }

  @Test
  void theKindsThatCameAfterTheFirstReleaseRun() throws IOException {
    if (release.equals("1.0.0")) {
      beamplan.run("old", "tiny").refused("unknown command 'old'");
      return;
    }
    beamplan
        .shell(
            "old europe200",
            "evaluate tiny --out result",
            "design europe200 --designer old --moves 20000 --threads 1 --out rewired")
        .succeeded()
        .printed("of 200 beams");
    // The KPI of 1.1.0 counts two of four beams as served, and later ones five of eight terminals.
    assertEquals(release.equals("1.1.0") ? 50 : 62.5, kpi(read("result"), "kpis", "old"));
    assertTrue(
        Files.readString(directory.resolve("rewired/design.json")).contains("plugin.designer.old"));
  }

  /** A search for each old plug-in that takes part in one. The rest of each search is built in. */
  private static List<String> searches(String scenario, String options) {
    return Stream.of("--optimizer old", "--objective old", "--payload old")
        .map(plugin -> "optimize " + scenario + " --moves 5000 --threads 1 " + plugin + options)
        .toList();
  }

  private static void assertImproved(JsonObject result) {
    assertTrue(
        kpi(result, "kpis", "sgm") > kpi(result, "conventionalKpis", "sgm"),
        () -> result.get("provenance").toString());
  }

  private static double kpi(JsonObject result, String group, String id) {
    return result.getAsJsonObject(group).get(id).getAsDouble();
  }

  /** Runs the commands in one shell, and returns their results. */
  private List<JsonObject> results(List<String> commands) throws IOException {
    String[] lines = new String[commands.size()];
    for (int index = 0; index < lines.length; index++) {
      lines[index] = commands.get(index) + " --out result" + index;
    }
    beamplan.shell(lines).succeeded();
    List<JsonObject> results = new ArrayList<>();
    for (int index = 0; index < lines.length; index++) {
      results.add(read("result" + index));
    }
    return results;
  }

  private JsonObject read(String folder) throws IOException {
    return JsonParser.parseString(Files.readString(directory.resolve(folder + "/result.json")))
        .getAsJsonObject();
  }
}
