package org.beamplan.systemtests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code init} inside Felix, and the commands that follow it. */
@Tag("slow")
class InitTest {
  private static final String[] INIT =
      "init fiji --satellite 178E --latitude -22,-12 --longitude 175,-175 --beams 7 --slots 2 --json"
          .split(" ");

  @TempDir Path directory;

  @Test
  void writesAScenarioThatTheOtherCommandsTake() {
    Beamplan beamplan = new Beamplan(directory);
    assertEquals(70, beamplan.run(INIT).succeeded().json().get("terminals").getAsInt());
    beamplan
        .shell(
            "schedule fiji --optimizer greedy --moves 500 --out day",
            "validate fiji --plan day/plans/02_12-00.json",
            "explain fiji --beam B4 --plan day/plans/02_12-00.json --json")
        .succeeded()
        .printed("in 2 slots", "fiji is valid: 7 beams", "is a feasible plan", "\"eirpDbW\"");
    assertTrue(Files.exists(directory.resolve("day/report.html")));
  }

  @Test
  void findsACountryInTheOutlinesOfTheReport() {
    new Beamplan(directory)
        .run("init chile --country Chile --satellite 70W --beams 30 --slots 1".split(" "))
        .succeeded()
        .printed("Beams       30");
  }

  @Test
  void takesTheFolderAfterTheListsAndShowsTheirColumns() throws IOException {
    Files.writeString(directory.resolve("am.csv"), "Cell,lat,lon,Load\n7,50,4,100\n9,50,9,300\n");
    Files.writeString(directory.resolve("pm.csv"), "Cell,lat,lon,Load\n7,50,5,700\n");
    new Beamplan(directory)
        .run(
            "init --satellite 13E --column beam=Cell --column demand=Load --terminal-list am.csv pm.csv day"
                .split(" "))
        .succeeded()
        .printed("the busiest, pm, asks for 0.700", "am.csv and 1 more: Cell as beam");
    assertTrue(Files.exists(directory.resolve("day/scenario.json")));
  }

  @Test
  void leavesNoFolderBehindAfterAnError() {
    new Beamplan(directory)
        .run("init chile --country Chille --satellite 70W --beams 30".split(" "))
        .refused("did you mean 'Chile'");
    assertFalse(Files.exists(directory.resolve("chile")));
  }

  @Test
  void theSyntheticSatelliteMeetsItsFloorsAndFillsItsGateways() {
    Beamplan beamplan = new Beamplan(directory);
    JsonObject result = beamplan.run("evaluate", "synthetic100", "--json").succeeded().json();
    assertEquals(100, result.getAsJsonArray("beams").size());
    assertEquals(0, result.getAsJsonObject("kpis").get("floorShortfallMbps").getAsDouble());
    assertEquals(
        0, result.getAsJsonArray("modcods").get(0).getAsJsonObject().get("links").getAsInt());
    String warnings =
        beamplan.run("validate", "synthetic100", "--set", "limits.gatewayChunks=79").err();
    assertTrue(warnings.contains("gateway"), warnings);
  }

  @Test
  void overwritesNothing() throws IOException {
    Path own =
        Files.writeString(
            Files.createDirectory(directory.resolve("fiji")).resolve("demand.csv"), "mine");
    new Beamplan(directory).run(INIT).refused("already holds demand.csv");
    assertEquals("mine", Files.readString(own));
    assertFalse(Files.exists(own.resolveSibling("beams.csv")));
  }
}
