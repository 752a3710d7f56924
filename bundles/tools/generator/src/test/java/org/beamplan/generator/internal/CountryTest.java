package org.beamplan.generator.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.beamplan.api.scenario.Position;
import org.beamplan.api.scenario.Scenario;
import org.beamplan.api.scenario.Terminal;
import org.beamplan.engine.Wording;
import org.beamplan.generator.internal.geography.Countries;
import org.beamplan.generator.internal.geography.Region;
import org.beamplan.generator.internal.geography.SatelliteView;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Regions by name, and the edges of GeoJSON rings. */
class CountryTest {
  private static final Countries WORLD = Countries.builtIn();

  @TempDir Path directory;

  private static Region region(String name, double satelliteDeg, List<String> warnings) {
    return WORLD.region(List.of(name), null, new SatelliteView(satelliteDeg, 10), warnings);
  }

  private void write(String json) throws IOException {
    Files.writeString(directory.resolve("r.json"), json.replace('\'', '"'));
  }

  @ParameterizedTest
  @CsvSource({
    "Chile, -33.45, -70.67", "CHL, -33.45, -70.67", "usa, 39.7, -105", "UK, 51.5, -0.5",
    "cote divoire, 7.7, -5", "Ivory Coast, 7.7, -5", "South Korea, 36.4, 127.4", "KP, 39, 125.8",
    "Democratic Republic of the Congo, -6, 23.6", "Congo, -1, 15.5", "South Sudan, 7, 30",
        "Niger, 17, 8",
    "Bosnia and Herzegovina, 44, 18", "Türkiye, 39.9, 32.9", "Fiji, -17.8, 178",
        "Russia, 66.5, -177",
    "Malaysia, 2.5, 113.5", "Indonesia, -4, 139"
  })
  void findsACountryByAnyUsualName(String name, double latitudeDeg, double longitudeDeg) {
    Region region = region(name, longitudeDeg, new ArrayList<>());
    assertTrue(region.contains(new Position(latitudeDeg, longitudeDeg)));
    assertFalse(region.contains(new Position(9, 7.5)), "Abuja");
  }

  @Test
  void noBuiltInOutlineIsRefusedOrLeftOut() {
    List<String> warnings = new ArrayList<>();
    WORLD.file().region(new SatelliteView(13, 10), warnings);
    assertEquals(List.of(), warnings);
  }

  @Test
  void coversChile() {
    Scenario scenario =
        GeneratedScenario.in(directory, "--country Chile --satellite 70W --beams 30 --slots 1")
            .sound();
    assertEquals(30, scenario.beams().size());
    DoubleSummaryStatistics latitudes =
        scenario.terminals().stream()
            .mapToDouble(each -> each.position().latitudeDeg())
            .summaryStatistics();
    assertTrue(latitudes.getMin() < -52 && latitudes.getMax() > -20, latitudes.toString());
    assertTrue(
        scenario.terminals().stream()
            .allMatch(each -> Math.abs(each.position().longitudeDeg() + 71) < 5));
  }

  @Test
  void leavesFarPartsOutUnlessABoxHoldsThem() {
    Position guiana = new Position(4, -53);
    List<String> warnings = new ArrayList<>();
    Region france = region("France", -5, warnings);
    assertTrue(france.contains(new Position(42.2, 9.1)), "Corsica");
    assertFalse(france.contains(guiana));
    assertTrue(warnings.get(0).contains("4°N 53°W"), warnings.toString());
    Region boxed =
        WORLD.region(
            List.of("France"), Region.box(0, 46, -60, 10), new SatelliteView(-5, 10), warnings);
    assertTrue(boxed.contains(guiana));
    assertFalse(boxed.contains(new Position(48.9, 2.4)), "Paris");
  }

  @Test
  void saysWhatTheSatelliteCannotSee() {
    GeneratedScenario generated =
        GeneratedScenario.in(directory, "--country Russia --satellite 40E --beams 12 --slots 1");
    generated.sound();
    generated.assertWarned("of the region sees the satellite below 10 degrees");
  }

  @Test
  void picksFromTheUsersFileByTheBestProperty() throws IOException {
    String feature =
        "{'type':'Feature','properties':{'SOVEREIGNT':'Alba','NAME':'%s','ISO_A3':'%s'},"
            + "'geometry':{'type':'Polygon','coordinates':[[[%d,40],[%d,40],[%3$d,44]]]}}";
    write(
        "{'type':'FeatureCollection','features':["
            + Wording.format(feature, "Alba", "XAA", 0, 4)
            + ","
            + Wording.format(feature, "Isla", "XII", 6, 10)
            + "]}");
    String options = "--satellite 5 --region r.json --beams 4 --slots 1 --country ";
    for (String name : List.of("alba", "XII")) {
      for (Terminal terminal :
          GeneratedScenario.in(directory, options + name).scenario().terminals()) {
        assertEquals(name.equals("alba"), terminal.position().longitudeDeg() < 5);
      }
    }
    GeneratedScenario.assertRefused(
        directory, options + "Islla", "no 'Islla' in r.json; did you mean 'Isla'");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--country Chille --satellite 70W|did you mean 'Chile'",
        "--country Zealand --satellite 170|'New Zealand'",
        "--country Chile --satellite 70E|try --satellite -71",
        "--country Chile --satellite 70W --latitude 1,2 --longitude 1,2|nothing of it lies within"
      })
  void refusesWithAHint(String options, String words) {
    GeneratedScenario.assertRefused(directory, options + " --beams 4", words);
  }

  @ParameterizedTest
  @CsvSource({
    "10, -130, 60, false",
    "100, -130, 60, false",
    "10, 60, -130, false",
    "0, -170, 170, false",
    "-170, 120, -100, true",
    "175, 170, -170, true",
    "175, -170, 170, true"
  })
  void crossesTheDateLineOnlyWithAWarning(int satellite, int from, int to, boolean crosses)
      throws IOException {
    write(
        Wording.format(
            "{'type':'Polygon','coordinates':[[[%d,20],[%d,20],[%2$d,55],[%1$d,55],[%1$d,20]]]}",
            from, to));
    String common = "--beams 9 --slots 1 --satellite " + satellite;
    GeneratedScenario generated = GeneratedScenario.in(directory, common + " --region r.json");
    int west = crosses ? Math.max(from, to) : Math.min(from, to);
    String box = " --latitude 20,55 --longitude " + west + "," + (from + to - west);
    assertEquals(
        GeneratedScenario.in(directory, common + box).scenario().beams(),
        generated.scenario().beams());
    assertEquals(
        crosses, generated.outcome().warnings().toString().contains("taken to cross 180°"));
  }
}
