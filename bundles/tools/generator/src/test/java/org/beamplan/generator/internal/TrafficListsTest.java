package org.beamplan.generator.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.beamplan.api.scenario.Beam;
import org.beamplan.api.scenario.Scenario;
import org.beamplan.api.scenario.Slot;
import org.beamplan.api.scenario.Terminal;
import org.beamplan.api.scenario.TerminalDemand;
import org.beamplan.engine.Wording;
import org.beamplan.run.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Lists that name their own beams, hours and demand. */
class TrafficListsTest {
  private static final String LIST = "--satellite 13E --terminal-list t.csv";
  private static final String OWN_BEAMS =
      """
      Beam Number,Latitude,Longitude,Traffic Demand in Mbps
      9,50,8,300
      7,50,4,100
      7,50,7.5,100
      9,50,9,300
      """;

  @TempDir Path directory;

  private void write(String name, String text) throws IOException {
    Path file = directory.resolve(name);
    Files.createDirectories(file.getParent());
    Files.writeString(file, text);
  }

  private GeneratedScenario saved(String options) {
    GeneratedScenario generated = GeneratedScenario.in(directory, options);
    generated.savedAndEvaluated();
    return generated;
  }

  private static List<String> slotNames(GeneratedScenario generated) {
    return generated.scenario().slots().stream().map(Slot::name).toList();
  }

  private static List<Integer> beamOfEachTerminal(GeneratedScenario generated) {
    return generated.scenario().terminals().stream().map(Terminal::beam).toList();
  }

  @Test
  void takesASlotForEachHour() throws IOException {
    write("t.csv", "hour,lat,lon,demand_mbps\n12,50,4,30\n0,50,4,10\n0,50,8,20\n12.0,50,8,40\n");
    GeneratedScenario generated = saved(LIST + " --beams 1");
    assertEquals(
        List.of(new Slot("00:00", List.of(30.0)), new Slot("12:00", List.of(70.0))),
        generated.sums());
    assertEquals(2, generated.scenario().terminals().size());
    assertTrue(generated.scenario().demandByTerminal());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Slot|night;day|night;day",
        "slot|10;9|9;10",
        "Time|19:00:00;7:30|07:30;19:00",
        "Hour|0.5;24|00:30;24:00",
        "Hour|100;23|23:00;100:00",
        "date,hour|2026-01-02,5;2026-01-01,5|2026-01-01 05:00;2026-01-02 05:00",
        "date,hour|31.01.2026,5;01.02.2026,5|2026-01-31 05:00;2026-02-01 05:00",
        "day,hour|Mon,6;Mon,5|05:00;06:00"
      })
  void namesAndOrdersTheSlots(String header, String cells, String names) throws IOException {
    write(
        "t.csv",
        Stream.of(cells.split(";"))
            .collect(Collectors.joining(",50,4,1\n", header + ",lat,lon,demand\n", ",50,4,1\n")));
    assertEquals(List.of(names.split(";")), slotNames(saved(LIST + " --beams 1")));
  }

  @ParameterizedTest
  @CsvSource({
    "h10.csv, h9.csv, 09:00, 10:00",
    "week10.csv, week9.csv, week9, week10",
    "am/users.csv, pm/users.csv, am/users, pm/users"
  })
  void takesAFileForEachSlot(String one, String other, String first, String second)
      throws IOException {
    write(one, "beam,lat,lon,demand,altitude_m\nA,50,4,1,70\nB,50,9,2,80\n");
    write(other, "Demand (Gbps);Beam;Lon;Lat\n0,5;B;9;50\n0,25;B;10;50\n");
    GeneratedScenario generated = saved("--satellite 13 --terminal-list " + one + " " + other);
    assertEquals(List.of(first, second), slotNames(generated));
    assertEquals(
        Set.of(List.of(1.0, 2.0), List.of(0.0, 750.0)),
        generated.scenario().slots().stream().map(Slot::requestedMbps).collect(Collectors.toSet()));
    assertEquals(
        List.of(List.of("70"), List.of("80"), List.of("")),
        generated.outcome().ofTerminals().rows());
  }

  @Test
  void keepsTheNamedBeamsAndInventsNoOtherSlot() throws IOException {
    write("t.csv", OWN_BEAMS);
    GeneratedScenario generated = saved(LIST);
    assertEquals(List.of("7", "9"), generated.scenario().beams().stream().map(Beam::id).toList());
    assertEquals(List.of(1, 0, 0, 1), beamOfEachTerminal(generated));
    assertEquals(List.of(new Slot("peak", List.of(200.0, 600.0))), generated.sums());
    assertFalse(generated.scenario().demandByTerminal());
  }

  @Test
  void regroupsOnlyForAnotherNumberOfBeams() throws IOException {
    write("t.csv", OWN_BEAMS);
    assertEquals(List.of(1, 0, 0, 1), beamOfEachTerminal(saved(LIST + " --beams 2")));
    saved(LIST + " --beams 1").assertWarned("name 2 beams, but are regrouped");
  }

  @Test
  void keepsTheMembersOfListedBeams() throws IOException {
    write("b.csv", "beam,lat,lon\n7,50,4\n9,50,8\n");
    write("t.csv", OWN_BEAMS + "8,50,8.1,1\n,50,3,2\n");
    GeneratedScenario generated = saved(LIST + " --beam-list b.csv");
    assertEquals(List.of(1, 0, 0, 1, 1, 0), beamOfEachTerminal(generated));
    generated.assertWarned("without a known beam (2)");
  }

  @Test
  void losesNothingWhereAPositionRepeats() throws IOException {
    write(
        "t.csv",
        """
        hour,beam,lat,lon,demand
        1,a,50,6,1
        1,b,50,6,2
        2,a,50,6,16
        1,a,50,6,4
        1,b,50,12,8
        2,a,50,6,32
        2,a,50,6,64
        """);
    GeneratedScenario generated = saved(LIST);
    assertEquals(
        List.of(new Slot("01:00", List.of(5.0, 10.0)), new Slot("02:00", List.of(112.0, 0.0))),
        generated.sums());
    assertEquals(5, generated.scenario().terminals().size());
    assertEquals(4, generated.scenario().slots().get(0).byTerminal().orElseThrow().size());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void closesTheLinksOfUnevenBeamsAndKeepsTheirSums(int seed) throws IOException {
    Random random = new Random(seed);
    double[] edges = {0, 1, 2, 4, 8, 15};
    double[][] sums = new double[3][25];
    StringBuilder list = new StringBuilder("Hour,Beam Number,Latitude,Longitude,Demand\n");
    for (int row = 0; row < 1500; row++) {
      int hour = random.nextInt(3);
      int beam = random.nextInt(25);
      double mbps = Math.rint(1e4 * Math.exp(2 * random.nextGaussian())) / 1e2;
      sums[hour][beam] += mbps;
      list.append(
          Wording.format(
              "%d,%d,%.4f,%.4f,%s\n",
              hour,
              beam,
              38 + random.nextDouble(edges[beam / 5], edges[beam / 5 + 1]),
              5 + random.nextDouble(edges[beam % 5], edges[beam % 5 + 1]),
              mbps));
    }
    write("t.csv", list.toString());
    GeneratedScenario generated = GeneratedScenario.in(directory, LIST);
    Result result = generated.savedAndEvaluated();
    for (int hour = 0; hour < 3; hour++) {
      for (int beam = 0; beam < 25; beam++) {
        assertEquals(
            sums[hour][beam],
            generated.scenario().slots().get(hour).requestedMbps().get(beam),
            1e-6);
      }
    }
    assertTrue(
        EquipmentSizing.deadLinks(result) < 0.02 * EquipmentSizing.links(result),
        generated.outcome().warnings().toString());
    assertTrue(result.beams().stream().allMatch(beam -> beam.offeredMbps() > 50));
    assertEquals(List.of("diameter_m"), generated.outcome().ofBeams().headers());
    generated.assertWarned("--load 1 scales it");
  }

  @ParameterizedTest
  @ValueSource(strings = {"terminal", "beam"})
  void scalesOnlyWhenAsked(String by) throws IOException {
    write("t.csv", "hour,beam,lat,lon,demand\n1,a,50,4,1000\n1,b,50,9,3000\n2,a,50,5,2000\n");
    GeneratedScenario generated =
        GeneratedScenario.in(directory, LIST + " --load 1 --demand-by " + by);
    List<Slot> slots = generated.sound().slots();
    assertEquals(by.equals("terminal"), generated.scenario().demandByTerminal());
    assertEquals(0.5, slots.get(1).totalMbps() / slots.get(0).totalMbps(), 1e-5);
    assertEquals(List.of(), generated.outcome().warnings());
  }

  @Test
  void takesTheDemandOfABeamList() throws IOException {
    write("b.csv", "beam,lat,lon,demand_mbps\nA,50,4,900\nB,50,8,10\nC,46.5,6,10\nD,46.5,10,0\n");
    String options = "--satellite 13 --beam-list b.csv";
    List<Double> listed = List.of(900.0, 10.0, 10.0, 0.0);
    assertEquals(List.of(new Slot("peak", listed)), saved(options).sums());
    Scenario day = saved(options + " --slots 6").scenario();
    assertEquals(6, day.slots().size());
    assertEquals(listed, day.busiestSlot().requestedMbps());
    TerminalDemand shared =
        saved(options + " --demand-by terminal")
            .scenario()
            .slots()
            .get(0)
            .byTerminal()
            .orElseThrow();
    assertEquals(30, shared.size());
    assertEquals(90, shared.mbps(0));
  }

  @Test
  void takesTheSlotsOfABeamList() throws IOException {
    write("b.csv", "beam,lat,lon,06:00,19:00\nA,50,4,1,2\nB,50,8,3,4\n");
    assertEquals(
        List.of(new Slot("06:00", List.of(1.0, 3.0)), new Slot("19:00", List.of(2.0, 4.0))),
        saved("--satellite 13 --beam-list b.csv").sums());
  }

  @Test
  void tellsTerminalsOfOneNameApart() throws IOException {
    write("t.csv", "name,lat,lon\nLima,50,4\nLima,50,5\nLima (2),50,6\n,50,7\nU4,50,8\n");
    GeneratedScenario generated = saved(LIST + " --beams 1");
    assertEquals(
        List.of("Lima", "Lima (3)", "Lima (2)", "U4 (2)", "U4"),
        generated.scenario().terminals().stream().map(Terminal::id).toList());
    generated.assertWarned("the same name");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "hour,beam,lat,lon,load;1,a,50,4,5||no column of demand; name it with --column demand=HEADER",
        "hour,beam,lat,lon,demand;,a,50,4,5||row 2, column hour: is empty",
        "hour,beam,lat,lon,demand;1,a,50,4,0||sums to 0",
        "hour,beam,lat,lon,demand;1,a,50,4,5|--slots 4|--slots: cannot be used here",
        "hour,beam,lat,lon,demand;1,a,50,4,5|--set traffic.count=4|--set traffic.count: cannot be used here",
        "hour,beam,lat,lon,demand;1,a,50,4,5|./t.csv|names t.csv twice",
        "lat,lon,demand;50,4,5||--beams: is missing"
      })
  void refusesWhatItWouldHaveToGuess(String rows, String options, String words) throws IOException {
    write("t.csv", rows.replace(';', '\n'));
    GeneratedScenario.assertRefused(
        directory, options == null ? LIST : LIST + " " + options, words);
  }
}
