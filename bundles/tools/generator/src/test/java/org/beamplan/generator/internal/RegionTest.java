package org.beamplan.generator.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.beamplan.api.scenario.Band;
import org.beamplan.api.scenario.Beam;
import org.beamplan.api.scenario.Position;
import org.beamplan.api.scenario.Scenario;
import org.beamplan.api.scenario.Slot;
import org.beamplan.api.scenario.Terminal;
import org.beamplan.engine.PluginKind;
import org.beamplan.generator.internal.geography.SatelliteView;
import org.beamplan.generator.internal.geography.ViewDirection;
import org.beamplan.run.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RegionTest {
  private static final String AUSTRALIA = "--satellite 140 --latitude -44,-10 --longitude 112,154 ";

  @TempDir Path directory;

  @ParameterizedTest
  @CsvSource({
    "140, -44, -10, 112, 154, 60, 4", "178, -48, -12, 165, -170, 37, 3",
        "-170, -48, -12, 165, 190, 20, 7",
    "-70, -55, -18, -73, -69, 9, 4", "13, 35, 70, -10, 30, 50, 5", "0, -5, 5, -5, 5, 1, 1",
    "0, -5, 5, -5, 5, 2, 2", "0, -5, 5, -5, 5, 4, 4", "100, -90, 90, -180, 180, 19, 4"
  })
  void fillsABoxWithExactlyTheAskedBeams(
      int satellite, int south, int north, int west, int east, int beams, int colours) {
    GeneratedScenario generated =
        GeneratedScenario.in(
            directory,
            "--satellite %s --latitude %s,%s --longitude %s,%s --beams %s --colours %s"
                .formatted(satellite, south, north, west, east, beams, colours));
    Scenario scenario = generated.sound();
    assertEquals(beams, scenario.beams().size());
    assertEquals(colours, scenario.beams().stream().map(Beam::colour).distinct().count());
    assertEquals(
        10L * beams, scenario.terminals().stream().map(Terminal::position).distinct().count());
    assertEquals(24, scenario.slots().size());
    generated.assertEachTerminalIsInItsNearestBeam();
    for (Terminal terminal : scenario.terminals()) {
      Position position = terminal.position();
      assertTrue(
          position.latitudeDeg() >= south && position.latitudeDeg() <= north, terminal.toString());
      assertTrue(
          (position.longitudeDeg() - west + 720) % 360 <= (east < west ? east + 360 : east) - west,
          terminal.toString());
      assertTrue(scenario.link().sight(position).elevationDeg() >= 10, terminal.toString());
    }
  }

  @Test
  void findsTheGroundThatADirectionPointsAt() {
    SatelliteView view = new SatelliteView(170, 1);
    for (Position position :
        List.of(new Position(-41.3, 174.8), new Position(64.8, -147.7), new Position(0, 170))) {
      assertEquals(Optional.of(position), view.ground(view.aim(position)));
    }
    assertEquals(Optional.empty(), view.ground(new ViewDirection(0.16, 0)));
  }

  @Test
  void followsItsOptions() {
    GeneratedScenario generated =
        GeneratedScenario.in(
            directory,
            AUSTRALIA
                + "--beams 24 --chunks 10 --band-mhz 250 --terminals-per-beam 1-9 --beams-per-twta 2 --slots 3 --load 1.5 --set amplifier.saturationW=40");
    Result result = generated.savedAndEvaluated();
    Scenario scenario = generated.scenario();
    assertEquals(1.5, result.kpi("requestedMbps") / result.kpi("offeredMbps"), 1e-4);
    assertEquals(new Band(10, 25, 0.2), scenario.band());
    assertEquals(12, scenario.twtas().size());
    assertEquals(
        List.of("00:00", "08:00", "16:00"), scenario.slots().stream().map(Slot::name).toList());
    assertEquals("08:00", scenario.busiestSlot().name());
    Collection<Long> counts =
        scenario.terminals().stream()
            .collect(Collectors.groupingBy(Terminal::beam, Collectors.counting()))
            .values();
    assertTrue(
        Collections.min(counts) < Collections.max(counts) && Collections.max(counts) <= 9,
        counts.toString());
    assertEquals(
        40.0,
        generated
            .outcome()
            .sections()
            .apply(directory)
            .get(PluginKind.AMPLIFIER)
            .get("saturationW"));
  }

  @Test
  void theSeedFixesTheScenario() {
    Function<Integer, Scenario> seeded =
        seed -> GeneratedScenario.in(directory, AUSTRALIA + "--beams 12 --seed " + seed).scenario();
    assertEquals(seeded.apply(5), seeded.apply(5));
    assertNotEquals(seeded.apply(5).terminals(), seeded.apply(6).terminals());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'type':'Polygon','coordinates':[[[170,-30],[-170,-30],[-170,-10],[170,-10],[170,-30]],[[-175,-25],[175,-25],[175,-15],[-175,-15]]]}",
        "{'type':'Feature','geometry':{'type':'Polygon','coordinates':[[[170,-30,0],[190,-30,0],[190,-10,0],[170,-10,0]],[[175,-25],[185,-25],[185,-15],[175,-15]]]}}",
        "{'type':'FeatureCollection','features':[{'type':'Feature','geometry':null},{'type':'Feature','geometry':{'type':'MultiPolygon','coordinates':["
            + "[[[170,-30],[180,-30],[180,-25],[175,-25],[175,-15],[180,-15],[180,-10],[170,-10]]],"
            + "[[[-170,-30],[-180,-30],[-180,-25],[-175,-25],[-175,-15],[-180,-15],[-180,-10],[-170,-10]]]]}}]}"
      })
  void coversARingAcrossTheDateLineHoweverItIsWritten(String json) throws IOException {
    Files.writeString(directory.resolve("r.json"), json.replace('\'', '"'));
    Scenario scenario =
        GeneratedScenario.in(directory, "--satellite 175E --region r.json --beams 30").sound();
    assertEquals(30, scenario.beams().size());
    for (Terminal terminal : scenario.terminals()) {
      double fromMiddle =
          Math.max(
              Math.abs(terminal.position().latitudeDeg() + 20),
              180 - Math.abs(terminal.position().longitudeDeg()));
      assertTrue(fromMiddle >= 5 && fromMiddle <= 10, terminal.toString());
    }
    assertEquals(
        0.5,
        scenario.terminals().stream()
                .filter(terminal -> terminal.position().longitudeDeg() < 0)
                .count()
            / 300.0,
        0.15);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "{'type':'Point','coordinates':[1,2]}|holds no Polygon",
        "{'type':'Polygon','coordinates':[[[-30,140],[-20,140],[-20,150]]]}|coordinates[0][0]: [-30.0, 140.0] is not a [longitude, latitude]",
        "{'type':'Polygon','coordinates':[[[1,1],[2,2]]]}|at least three corners",
        "{'type':'Polygon','coordinates':[[[1,1],[2,1],[3,1]]]}|has no area",
        "{'type':'polygon'}|did you mean 'Polygon'"
      })
  void refusesABadRegion(String json, String words) throws IOException {
    Files.writeString(directory.resolve("r.json"), json.replace('\'', '"'));
    GeneratedScenario.assertRefused(directory, "--satellite 0 --region r.json --beams 4", words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--satellite 13 --latitude -44,-10 --longitude 112,154 --beams 9|try --satellite 133",
        "--satellite 13 --latitude 112,154 --longitude -44,-10 --beams 9|--latitude: must be degrees from -90 to 90",
        "--satellite -61W --latitude 1,2 --longitude 1,2 --beams 9|--satellite: must be degrees",
        "--satellite 13 --latitude 1,2 --beams 9|--longitude: a box needs two edges",
        "--satellite 13 --beams 9|say where",
        "--satellite 0 --latitude 1,1.01 --longitude 1,1.01 --beams 9|no antenna can form",
        AUSTRALIA + "--beams 8001|from 1 to 8000",
        AUSTRALIA + "--beams 3 --colours 4|at most the number of beams",
        AUSTRALIA + "--beams 9 --chunks 3|need a chunk each",
        AUSTRALIA + "--beams 9 --terminals-per-beam 900000|terminals, but the limit is",
        AUSTRALIA + "--beams 9 --load NaN|--load",
        AUSTRALIA + "--beams 9 --traffic hotspots|did you mean 'hot-spots'",
        AUSTRALIA + "--beams 9 --set traffic.cuont=3|did you mean 'count'",
        AUSTRALIA + "--beams 9 --set modcod.margin=3|did you mean 'marginDb'"
      })
  void refusesBadOptions(String options, String words) {
    GeneratedScenario.assertRefused(directory, options, words);
  }
}
