package org.beamplan.generator.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.beamplan.engine.Caller;
import org.beamplan.engine.PluginKind;
import org.beamplan.engine.ScenarioInput;
import org.beamplan.engine.Simulator;
import org.beamplan.files.ScenarioFiles;
import org.beamplan.run.Request;
import org.beamplan.run.TerminalResult;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * {@code init} in rain. The maps are made up, and linear, so that their values are known anywhere.
 */
class ClimateTest {
  private static final String SITES = "--satellite 0 --beams 2 --terminal-list sites.csv";
  private static final String BOX = "--satellite 10 --beams 7 --latitude 40,48 --longitude 5,15";
  private static final String RAIN = " --set weather.rainRateMmH=60 --set weather.rainHeightKm=4";

  @TempDir Path folder;

  /** The rates run north and from −180°, and the heights south and from 0°, as the ITU's do. */
  @BeforeEach
  void writeMaps() throws IOException {
    map(
        "maps/p837/",
        List.of("R001.TXT", "LAT_R001.TXT", "LON_R001.TXT"),
        1,
        -180,
        (lat, lon) -> 60 + lat / 2 + lon / 20);
    map(
        "maps/p839/",
        List.of("h0.txt", "Lat.txt", "Lon.txt"),
        -1,
        0,
        (lat, lon) -> 3 - lat / 100 + lon / 1000);
    Files.writeString(folder.resolve("sites.csv"), "id,lat,lon\na,41,7\nb,44,-5\n");
  }

  private void map(
      String place, List<String> names, int northwards, int west, DoubleBinaryOperator value)
      throws IOException {
    List<DoubleBinaryOperator> cells = List.of(value, (lat, lon) -> lat, (lat, lon) -> lon);
    Files.createDirectories(folder.resolve(place));
    for (int file = 0; file < 3; file++) {
      StringBuilder text = new StringBuilder();
      for (int latitude = -90; latitude <= 90; latitude += 30) {
        for (int longitude = west; longitude <= west + 360; longitude += 30) {
          text.append(' ').append(cells.get(file).applyAsDouble(northwards * latitude, longitude));
        }
        text.append("\r\n");
      }
      Files.writeString(folder.resolve(place + names.get(file)), text);
    }
  }

  /** The tube's power and the terminals' G/T together. */
  private double strengthDb(GeneratedScenario generated) {
    Object watts =
        generated.outcome().sections().apply(folder).get(PluginKind.AMPLIFIER).get("saturationW");
    return 10 * Math.log10((Double) watts) + generated.scenario().link().terminalGOverTDbK();
  }

  private ScenarioInput saved(GeneratedScenario generated) {
    generated.outcome().write(folder.resolve("saved"));
    return ScenarioFiles.open(
            "saved",
            folder,
            folder,
            List.of(),
            Caller.ofCommandLine(List.of()),
            GeneratedScenario.CATALOG)
        .input();
  }

  @Test
  void eachTerminalGetsTheRainOfItsPlace() throws IOException {
    saved(GeneratedScenario.in(folder, SITES + " --climate maps"));
    List<String> rows = Files.readAllLines(folder.resolve("saved/terminals.csv"));
    assertTrue(rows.get(0).endsWith("rain_rate_mm_h,rain_height_km"), rows.get(0));
    // The rain reaches 0.36 km above the map's height, and 5° west is 355° on that map.
    assertTrue(rows.get(1).endsWith(",80.85,2.957"), rows.get(1));
    assertTrue(rows.get(2).endsWith(",81.75,3.275"), rows.get(2));
    assertTrue(Files.readString(folder.resolve("saved/scenario.json")).contains("\"rain\""));
  }

  @ParameterizedTest
  @CsvSource({
    "--climate maps, 99.5",
    "--climate maps --availability 99.9, 99.9",
    "--set weather.rainRateMmH=60 --set weather.rainHeightKm=4 --availability 99.95, 99.95"
  })
  void everyTerminalReachesTheAvailability(String options, double percent) {
    ScenarioInput input = saved(GeneratedScenario.in(folder, BOX + " " + options));
    assertEquals(percent, input.scenario().floors().wantedAvailabilityPercent());
    double worst =
        new Simulator(input, GeneratedScenario.CATALOG)
            .terminals(Request.defaults()).stream()
                .mapToDouble(TerminalResult::outagePercent)
                .max()
                .orElseThrow();
    assertTrue(worst > 0 && worst <= 100 - percent, "the worst outage is " + worst);
  }

  @Test
  void moreAvailabilityTakesAStrongerLink() {
    GeneratedScenario clear = GeneratedScenario.in(folder, BOX);
    assertFalse(clear.outcome().sections().apply(folder).containsKey(PluginKind.WEATHER));
    assertEquals(
        strengthDb(clear),
        strengthDb(GeneratedScenario.in(folder, BOX + RAIN + " --availability 95")));
    double high = strengthDb(GeneratedScenario.in(folder, BOX + RAIN + " --availability 99.9"));
    assertTrue(strengthDb(clear) < high);
    assertTrue(
        high < strengthDb(GeneratedScenario.in(folder, BOX + RAIN + " --availability 99.97")));
  }

  @Test
  void anAvailabilityOutOfReachGetsAWarning() {
    GeneratedScenario.in(folder, BOX + RAIN + " --frequency-ghz 40 --availability 99.999")
        .assertWarned("under 99.999% availability");
  }

  @Test
  void aRateThatTheMapsOverruleGetsAWarning() {
    GeneratedScenario.in(folder, SITES + " --climate maps --set weather.rainRateMmH=30")
        .assertWarned("rainRateMmH");
  }

  @Test
  void aListMayBringItsOwnClimate() throws IOException {
    Files.writeString(
        folder.resolve("sites.csv"),
        "id,lat,lon,rain_rate_mm_h,rain_height_km\na,41,7,90,4\nb,44,-5,20,3\n");
    GeneratedScenario.assertRefused(folder, SITES + " --climate maps", "a climate of its own");
    double clear = strengthDb(GeneratedScenario.in(folder, SITES));
    assertTrue(
        clear
            < strengthDb(
                GeneratedScenario.in(
                    folder, SITES + " --set weather.type=rain --availability 99.95")));
    assertTrue(clear < strengthDb(GeneratedScenario.in(folder, SITES + " --availability 99.95")));
  }

  @ParameterizedTest
  @CsvSource({
    "--availability 99.9, --availability",
    "--availability 100 --climate maps, must be from 50 to 99.999",
    "--availability 99.9 --set weather.type=clear, needs rain",
    "--climate maps --set weather.type=clear, --climate",
    "--climate nowhere, is no folder",
    "--climate maps/p837, holds no h0.txt",
    "--set weather.rainRate=3, rainRate"
  })
  void whatCannotWorkIsRefused(String options, String cause) {
    GeneratedScenario.assertRefused(folder, SITES + " " + options, cause);
  }

  @ParameterizedTest
  @CsvSource({
    "p837/R001.TXT, ' 81.0 ', ' x ', 'R001.TXT, row 5'",
    "p837/R001.TXT, ' 81.0 ', ' ', has 12 numbers",
    "p837/R001.TXT, ' 75.0 ', ' -999 ', R001.TXT",
    "p839/Lat.txt, ' 60.0', ' 50.0', not evenly spaced",
    "p839/Lat.txt, ' 60.0', '', 'Lat.txt'"
  })
  void aDamagedMapIsRefused(String name, String good, String bad, String cause) throws IOException {
    Path file = folder.resolve("maps/" + name);
    Files.writeString(file, Files.readString(file).replace(good, bad));
    GeneratedScenario.assertRefused(folder, SITES + " --climate maps", cause);
  }
}
