package org.beamplan.generator.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.beamplan.api.scenario.Scenario;
import org.beamplan.engine.UserText;
import org.beamplan.run.Preview;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Times, units and positions as real lists give them. A list is a file of "inputs", or its lines.
 */
class RealListsTest {
  private static final Path INPUTS = Path.of("src/test/resources/inputs");
  @TempDir Path directory;

  private String words(String list, String options) throws IOException {
    Files.writeString(
        directory.resolve("list.csv"),
        list.endsWith(".csv") ? Files.readString(INPUTS.resolve(list)) : list.replace('~', '\n'));
    return "--satellite 13E --beams 1 --terminal-list list.csv"
        + (options == null ? "" : " " + options);
  }

  private GeneratedScenario init(String list, String options) throws IOException {
    GeneratedScenario generated = GeneratedScenario.in(directory, words(list, options));
    generated.savedAndEvaluated();
    return generated;
  }

  private static String slots(Scenario scenario) {
    return scenario.slots().stream()
        .map(slot -> slot.name() + "=" + rounded(slot.totalMbps()))
        .collect(Collectors.joining(", "));
  }

  private static String rounded(double value) {
    return UserText.plain(Math.rint(value * 1e6) / 1e6);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          dms-columns.csv | 47.99 7.85, 45.46 9.19
          dms-and-decimal.csv | 40.9 -3.75, 41.5 2.1
          one-position-column.csv | 48.1 9.2, 47.2 11.4
          site,lat,min,lon,min~A,48,30,-0,30 | 48.5 -0.5
          site,lat,lat_min,lon,lon_min~A,48.5,30,9.25,15 | 48.5 9.25
          site,lat,lat_min,lat_max,lon~A,48,47,49,9 | 48 9
          site;lat;lon;dir~A;48,4;4,5;Ouest | 48.4 -4.5
          site,lat_d,lat_m,lat_s,lon_d,lon_m,lon_s~A,48,30,36,-9,15,0 | 48.51 -9.25
          site,lat,lat_m,lon,lon_m~A,48,30,9,15 | 48.5 9.25
          site,lat_s,lon_w~A,4,9 | -4 -9
          site,wkt~A,POINT (9.2 48.1) | 48.1 9.2
          site;lon/lat~A;9.2, 48.1 | 48.1 9.2
          site;location~A;48°30'N 4°15'W | 48.5 -4.25
          site,location,lat,lon~A,Brest,48,-4 | 48 -4
          `# lat, lon~lon,lat~9,48` | 48 9
          """)
  void aPositionIsWhole(String list, String positions) throws IOException {
    assertEquals(
        positions,
        init(list, null).scenario().terminals().stream()
            .map(
                each ->
                    rounded(each.position().latitudeDeg())
                        + " "
                        + rounded(each.position().longitudeDeg()))
            .collect(Collectors.joining(", ")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          clock-change.csv | --time-zone Europe/Berlin | 2 | 2025-10-25 23:00=200, 2025-10-26 00:00=200, 2025-10-26 01:00=200, 2025-10-26 02:00=200
          times-under-date.csv | | 2 | 18:00=200, 19:00=200, 20:00=200
          hour-and-minute.csv | | 2 | 19:00=200, 19:15=200, 19:30=200, 19:45=200
          hour-and-minute.csv | --step 30m | 2 | 19:00=200, 19:30=200
          poll-seconds.csv | --step 1h | 3 | 19:00=450, 20:00=450
          two-zones.csv | | 2 | 18:00=200, 19:00=100
          order-offsets.csv | | 2 | 00:00=200, 00:30=200, 01:00=200, 01:30=200
          order-pm.csv | | 2 | 12:00=200, 13:00=200, 14:00=200
          order-short-year.csv | | 2 | 2026-01-31 22:00=200, 2026-01-31 23:00=200, 2026-02-01 00:00=200
          id,lat,lon,measured,demand~A,48,9,4 Mar 2025 7pm,1~A,48,9,4 Mar 2025 6pm,2 | | 1 | 18:00=2, 19:00=1
          id,lat,lon,Time (CET),demand~A,48,9,19:00,1~A,48,9,20:00,2 | | 1 | 18:00=1, 19:00=2
          id,lat,lon,time,tz,demand~A,48,9,19:00,+01:00,1~B,47,9,20:00,EET,2 | | 2 | 18:00=3
          id,lat,lon,year,month,day,hour,demand~A,48,9,2025,3,4,24,1~A,48,9,2025,3,4,23,2 | | 1 | 2025-03-04 23:00=2, 2025-03-05 00:00=1
          id,lat,lon,date,demand~A,48,9,2025-03-04,1~A,48,9,2025-03-05,2 | | 1 | 2025-03-04=1, 2025-03-05=2
          id,lat,lon,installed,demand~A,48,9,2019-03-04 10:22,1~B,47,9,2021-01-01 09:00,2 | | 2 | peak=3
          id,lat,lon,timestamp,demand~ship,48,9,1741114800,10~ship,48.1,9.1,1741115700,30 | --step 1h | 1 | 19:00=20
          lat,lon,time,demand~48,9,19:00,4~47,9,19:00,4~46,9,19:30,2~45,9,19:30,2 | --step 1h | 4 | 19:00=6
          id,lat,lon,19:00,19:30,1:00 PM~A,48,9,1,3,5 | --step 1h | 1 | 13:00=5, 19:00=2
          id,lat,lon,epoch,demand~A,48,9,1741114800,1~A,48,9,1741118400,2 | | 1 | 19:00=1, 20:00=2
          id,lat,lon,phone,demand~A,48,9,1741114800,1~B,47,9,1741118400,2 | | 2 | peak=3
          id,lat,lon,Zeit,demand~A,48,9,4. März 2025 19:00,1~A,48,9,4. März 2025 20:00,2 | | 1 | 4. März 2025 19:00=1, 4. März 2025 20:00=2
          bytes.csv | | 2 | peak=880
          unit-column.csv | | 2 | peak=100.512
          unit-in-cells.csv | | 2 | peak=120.85
          bits-sec.csv | | 1 | peak=120
          lat,lon,Demand in kilobytes per second~48,9,500 | | 1 | peak=4
          lat,lon,kbps~48,9,500 | --column demand=kbps | 1 | peak=0.5
          footnote.csv | --skip-rows | 2 | peak=150
          world-list.csv | --skip-rows | 2 | peak=150
          0,Alder,48.1,9.2,7~1,Birch,47.2,11.4,8 | --column latitude=column3 --column longitude=column4 --column demand=column5 | 2 | peak=15
          """)
  void demandIsReadWithItsTimesAndUnits(String list, String options, int terminals, String slots)
      throws IOException {
    Scenario scenario = init(list, options).scenario();
    assertEquals(slots, slots(scenario));
    assertEquals(terminals, scenario.terminals().size());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          ouest.csv | | 'O' is no hemisphere of a longitude
          site,lat,lon,side~A,48,4,W~B,47,2,E | | --column longitude_hemisphere=HEADER
          site,lat,lat_min,lon~A,48.1,50,9 | | contradict its minutes
          clock-change.csv | | --time-zone
          lat,lon,hour,demand~48,9,1,1~47,9,1,1~48,9,2,1~47,9,2,1~48,9,2,1~47,9,2,1 | | every terminal has two samples
          poll-seconds.csv | | --step 1h
          id,lat,lon,time,demand~A,48,9,01/02/2025 10:00,1~A,48,9,02/02/2025 10:00,1 | | the day or the month first
          id,lat,lon,time,demand~A,48,9,2025-03-30 02:30,1 | --time-zone Europe/Berlin | does not exist
          id,lat,lon,time,demand~A,48,9,19:00+01:00,1~A,48,9,20:00,1 | | names no zone
          id,lat,lon,time,demand~A,48,9,19:00,1~A,48,9,20:61,1 | | row 3, column time: '20:61' is no time
          id,lat,lon,from,to,demand~A,48,9,19:00,20:00,1~A,48,9,20:00,21:00,1 | | --column slot=HEADER
          ais-no-demand.csv | | --column slot=
          bytes.csv | --step 1h | has no effect
          bytes.csv | --time-zone Mars | must be a zone
          unit-in-words.csv | | 'kilobits per second'
          volume.csv | --column demand=usage_GB | is an amount and no rate
          lat,lon,demand (Mbps),unit~48,9,5,kbps | | contradicts the header
          lat,lon,demand~48,9,5 GB | | cannot be converted
          lat,lon,demand,multiplier~48,9,5,1000 | | may scale the demand
          id,beam,lat,lon~A,#N/A,48,9 | | error value
          footnote.csv | | --skip-rows leaves out the 1 row
          world-list.csv | | --skip-rows leaves out the 2 rows
          lat,lon~91,9~92,9 | --skip-rows | must be from -90 to 90
          no-header.csv | | 'column 1'
          no-header.csv | --column latitude=48.1 --column longitude=9.2 | has no header
          """)
  void aDoubtIsRefusedWithItsCause(String list, String options, String cause) throws IOException {
    GeneratedScenario.assertRefused(directory, words(list, options), cause);
  }

  @ParameterizedTest
  @CsvSource({
    "ais-no-demand.csv, --column slot=, 2, traffic model gives the demand",
    "no-header.csv, --column latitude=column3 --column longitude=column4, 3, traffic model gives the demand",
    "null-island.csv, , 6, row 4: latitude 0 and longitude 0",
    "world-list.csv, --skip-rows, 2, 'left out 1 row, such as row 4'"
  })
  void aRemedyWorksAndSaysWhatItDid(String list, String options, int terminals, String warning)
      throws IOException {
    GeneratedScenario generated = init(list, options);
    assertEquals(terminals, generated.scenario().terminals().size());
    generated.assertWarned(warning);
  }

  @Test
  void aSkippedRowCountsOnceAndLeavesNothingBehind() throws IOException {
    GeneratedScenario generated =
        init("id,lat,lon,demand,owner~A,48,9,1,Ann~note,,,,Bob~C,47,9,2,Cy", "--skip-rows");
    assertEquals(
        1,
        generated.outcome().warnings().stream()
            .filter(text -> text.contains("left out 1 row"))
            .count());
    assertEquals("peak=3", slots(generated.scenario()));
    assertTrue(Files.readString(directory.resolve("saved/terminals.csv")).contains("47,9,Cy"));

    Files.writeString(
        directory.resolve("beams.csv"),
        "beam,lat,lon,pol,demand\nA,48,9,H,1\nB,13,145,X,5\nC,45,9,V,2");
    Scenario listed =
        GeneratedScenario.in(directory, "--satellite 13E --beam-list beams.csv --skip-rows")
            .scenario();
    assertEquals(List.of(1.0, 2.0), listed.slots().get(0).requestedMbps());
  }

  @Test
  void theLinkTakesTheBeamListsFrequency() throws IOException {
    Files.copy(INPUTS.resolve("ku-beams.csv"), directory.resolve("beams.csv"));
    String words = "--satellite 13E --beam-list beams.csv";
    assertEquals(11.575, GeneratedScenario.in(directory, words).scenario().link().frequencyGHz());
    assertEquals(
        12,
        GeneratedScenario.in(directory, words + " --frequency-ghz 12")
            .scenario()
            .link()
            .frequencyGHz());
  }

  @Test
  void aFileForEachHourGivesThatHour() throws IOException {
    List<String> names =
        IntStream.rangeClosed(1, 24).mapToObj(hour -> "users_" + hour + ".csv").toList();
    for (String name : names) {
      Files.writeString(
          directory.resolve(name), "lat,lon,demand\n48,9," + (names.indexOf(name) + 1));
    }
    Scenario day =
        GeneratedScenario.in(
                directory,
                "--satellite 13E --beams 1 --terminal-list "
                    + String.join(" ", names.stream().sorted().toList()))
            .scenario();
    assertTrue(slots(day).startsWith("01:00=1, 02:00=2, 03:00=3"), slots(day));
    assertEquals(Instant.parse("1970-01-01T10:00:00Z"), day.slots().get(9).time().orElseThrow());
  }

  @Test
  void thePreviewShowsWhatWasUnderstood() throws IOException {
    List<String> lines = Preview.of(init("dms-and-decimal.csv", null).scenario()).lines();
    assertTrue(lines.get(1).startsWith("terminal Alder at 40.9000 N, 3.7500 W"), lines::toString);
    assertEquals("demand at peak = 200.000 Mbit/s", lines.get(3));
  }
}
