package org.beamplan.generator.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.beamplan.api.scenario.Beam;
import org.beamplan.api.scenario.Position;
import org.beamplan.api.scenario.Scenario;
import org.beamplan.api.scenario.Sight;
import org.beamplan.api.scenario.Terminal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * {@code init --pattern}, with Gaussian beams of an antenna that points straight down from 13°E.
 */
class PatternTest {
  private static final String INIT = "--satellite 13E --pattern ";
  private static final Spot WEST = new Spot(new Position(10, 5), 0.4, 0.6);
  private static final Spot EAST = new Spot(new Position(10.3, 7.5), 0.4, 0.6);
  private static final Spot FAR = new Spot(new Position(-20, 30), 0.4, 0.6);

  @TempDir Path folder;

  /** A beam, and how far its grid reaches to each side. */
  private record Spot(Position centre, double widthDeg, double reachDeg) {}

  private void write(String name, String header, Spot... spots) throws IOException {
    StringBuilder text =
        new StringBuilder(
            header + "\n++++\n1\n" + spots.length + " 3 2 1\n" + "0 0\n".repeat(spots.length));
    for (Spot spot : spots) {
      Sight sight = Sight.of(13, spot.centre());
      double step = Math.toRadians(spot.reachDeg()) / 10;
      // The peak lies between the points.
      double u = -sight.east() - 10.3 * step;
      double v = sight.north() - 9.6 * step;
      text.append("%s %s %s %s%n21 21 0%n".formatted(u, v, u + 20 * step, v + 20 * step));
      for (int row = 0; row < 21; row++) {
        for (int column = 0; column < 21; column++) {
          double widths =
              Math.toDegrees(step) * Math.hypot(column - 10.3, row - 9.6) / spot.widthDeg();
          text.append(160 / spot.widthDeg() * Math.pow(10, -0.6 * widths * widths))
              .append(" 0 0 0\n");
        }
      }
    }
    Files.writeString(folder.resolve(name), text);
  }

  private static List<String> ids(Scenario scenario) {
    return scenario.beams().stream().map(Beam::id).toList();
  }

  @Test
  void thePeaksBecomeTheCentres() throws IOException {
    write("all.grd", "FREQUENCIES [GHz]:\n 0.1170000000E+02", WEST, EAST, FAR);
    GeneratedScenario generated = GeneratedScenario.in(folder, INIT + "all.grd");
    Scenario scenario = generated.sound();
    List<Spot> spots = List.of(WEST, EAST, FAR);
    assertEquals(3, scenario.beams().size());
    for (int beam = 0; beam < 3; beam++) {
      Position found = scenario.beams().get(beam).centre();
      assertEquals(spots.get(beam).centre().latitudeDeg(), found.latitudeDeg(), 0.002);
      assertEquals(spots.get(beam).centre().longitudeDeg(), found.longitudeDeg(), 0.002);
    }
    assertEquals(11.7, scenario.link().frequencyGHz());
    generated.assertEachTerminalIsInItsNearestBeam();
    generated.assertWarned("do not say where the antenna points");
    String json = Files.readString(folder.resolve("saved/scenario.json"));
    assertTrue(json.contains("\"../all.grd\"") && json.contains("\"grasp\""), json);
    assertFalse(json.contains("uncovered"), json);
  }

  @Test
  void theAimMovesTheBeams() throws IOException {
    write("one.grd", "", new Spot(new Position(0, 13), 0.4, 0.6));
    GeneratedScenario generated =
        GeneratedScenario.in(
            folder,
            INIT + "one.grd --set antenna.aimLatitudeDeg=45 --set antenna.aimLongitudeDeg=20");
    Position centre = generated.sound().beams().get(0).centre();
    assertEquals(45, centre.latitudeDeg(), 0.005);
    assertEquals(20, centre.longitudeDeg(), 0.005);
    assertEquals(List.of(), generated.outcome().warnings());
  }

  @Test
  void terminalsOfDistantBeamsStayInTheMainLobes() throws IOException {
    write("all.grd", "", WEST, FAR);
    Scenario scenario = GeneratedScenario.in(folder, INIT + "all.grd").sound();
    assertEquals(20, scenario.terminals().stream().map(Terminal::position).distinct().count());
  }

  /** The second terminal is nearer to the narrow beam, and the third also lies outside its grid. */
  @Test
  void aTerminalGetsTheStrongestBeamAndNotTheNearest() throws IOException {
    write(
        "all.grd",
        "",
        new Spot(new Position(0, 13), 0.2, 0.3),
        new Spot(new Position(0, 19), 1.5, 2));
    Files.writeString(folder.resolve("sites.csv"), "lat,lon\n0,13.1\n0,14.6\n0,15.5\n");
    Scenario scenario =
        GeneratedScenario.in(folder, INIT + "all.grd --terminal-list sites.csv").scenario();
    assertEquals(List.of(0, 1, 1), scenario.terminals().stream().map(Terminal::beam).toList());

    Files.writeString(folder.resolve("sites.csv"), "id,lat,lon\nin,0,13.1\nout,50,13\n");
    GeneratedScenario.assertRefused(
        folder, INIT + "all.grd --terminal-list sites.csv", "terminal 'out'");
    GeneratedScenario.in(
            folder, INIT + "all.grd --terminal-list sites.csv --set antenna.uncovered=no-service")
        .savedAndEvaluated();
  }

  @Test
  void aFileForEachBeamGivesTheIds() throws IOException {
    write("beam_10.grd", "", WEST);
    write("beam_2.grd", "", EAST);
    Scenario scenario = GeneratedScenario.in(folder, INIT + "beam_10.grd beam_2.grd").sound();
    assertEquals(List.of("2", "10"), ids(scenario));
    assertEquals(7.5, scenario.beams().get(0).centre().longitudeDeg(), 0.002);
  }

  @Test
  void aBeamListIsKeptAndHeldAgainstThePeaks() throws IOException {
    write("spotW.grd", "", WEST);
    write("spotE.grd", "", EAST);
    Files.writeString(folder.resolve("list.csv"), "beam,lat,lon\nW,10,5\nE,10.3,7.5\n");
    String options = INIT + "spotE.grd spotW.grd --beam-list list.csv";
    assertEquals(List.of("W", "E"), ids(GeneratedScenario.in(folder, options).sound()));
    GeneratedScenario.assertRefused(
        folder, options + " --set antenna.aimLatitudeDeg=5", "antenna.aimLatitudeDeg=0.00");
    GeneratedScenario.assertRefused(
        folder, options.replace("spotE", "spotX"), "a file for each beam of --beam-list");
  }

  @ParameterizedTest
  @CsvSource({
    "B01.grd B02.grd, {beam}.grd, B01 B02",
    "p_11_co.grd p_21_co.grd, p_{beam}_co.grd, 11 21",
    "p_1.grd p_11.grd, p_{beam}.grd, 1 11",
    "north.grd south.grd, {beam}.grd, north south"
  })
  void anIdIsAWholeWord(String files, String name, String ids) {
    assertEquals(
        new PatternFiles(name, List.of(ids.split(" "))),
        PatternFiles.of(Stream.of(files.split(" ")).map(Path::of).toList(), List.of()));
  }

  @ParameterizedTest
  @CsvSource({
    "all.grd --beams 4, cannot be used with --pattern",
    "all.grd --set antenna.files=x, cannot be used with --set antenna.files",
    "all.grd --set antenna.type=aperture --set antenna.diameterM=2, finds 0 beams",
    "all.grd all.grd, names a file twice",
    "a/1.grd b/2.grd, differ in one part only",
    "missing.grd, no such file",
    "., takes the files themselves",
    "same.grd, look like frequencies",
    "all.grd --set antenna.aimLatitudeDeg=-75, set 2: the peak lies beside the Earth"
  })
  void whatCannotWorkIsRefused(String options, String cause) throws IOException {
    write("all.grd", "", WEST, FAR);
    write("same.grd", "", WEST, WEST);
    GeneratedScenario.assertRefused(folder, INIT + options, cause);
  }
}
