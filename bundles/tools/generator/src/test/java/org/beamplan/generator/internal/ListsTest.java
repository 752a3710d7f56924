package org.beamplan.generator.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beamplan.api.InputException;
import org.beamplan.api.scenario.Beam;
import org.beamplan.api.scenario.Position;
import org.beamplan.api.scenario.Scenario;
import org.beamplan.api.scenario.Slot;
import org.beamplan.api.scenario.Terminal;
import org.beamplan.engine.Caller;
import org.beamplan.engine.ScenarioInput;
import org.beamplan.engine.Simulator;
import org.beamplan.files.ScenarioFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ListsTest {
  private static final String BEAMS = "id,lat,lon\nwest,-17,177\neast,-17,-179\nsouth,-21,179\n";
  private static final String BOTH = "--satellite 180 --beam-list b.csv --terminal-list t.csv";

  @TempDir Path directory;

  private void write(String name, String text) throws IOException {
    Files.writeString(directory.resolve(name), text);
  }

  @Test
  void takesThePublicLayoutAsItIs() throws IOException {
    Path file =
        Path.of(System.getProperty("beamplan.root"), "../shared/data/layout76/beams_ka.csv");
    assumeTrue(Files.exists(file), "the public 76-beam layout is absent");
    Files.copy(file, directory.resolve("b.csv"));
    GeneratedScenario generated =
        GeneratedScenario.in(directory, "--satellite 9 --beam-list b.csv");
    Scenario scenario = generated.sound();
    assertEquals(
        Files.readAllLines(file).stream().skip(1).map(line -> line.split(",", -1)[3]).toList(),
        generated.scenario().beams().stream().map(Beam::gateway).toList());
    assertEquals(76, scenario.beams().size());
    assertEquals(4, scenario.colours());
    assertEquals("4", scenario.beams().get(3).id());
    assertEquals(2, scenario.beams().get(3).colour());
  }

  @Test
  void keepsWhatTheBeamListSays() throws IOException {
    write(
        "b.csv",
        "Beam;Color;TWTA;Lat;Lon;max_chunks\nx;red;P;-17,5;177;5\ny;blue;P;-17;181;\nz;red;Q;-21;179;\n");
    Scenario scenario =
        GeneratedScenario.in(directory, "--satellite 180 --beam-list b.csv").sound();
    assertEquals(List.of("P", "Q"), scenario.twtas());
    assertEquals(
        new Beam("x", 0, 0, new Position(-17.5, 177), 1, 5, 0, "", "", "", OptionalDouble.empty()),
        scenario.beams().get(0));
    assertEquals(List.of(0, 1, 0), scenario.beams().stream().map(Beam::colour).toList());
  }

  @Test
  void coloursAListSoThatNeighboursAndTubeMatesDiffer() throws IOException {
    write(
        "b.csv",
        IntStream.range(0, 36)
            .mapToObj(i -> 2 * (i / 6) + "," + (2 * (i % 6) + i / 6 % 2) + ",T" + i % 12)
            .collect(Collectors.joining("\n", "lat,lon,twta\n", "\n")));
    GeneratedScenario generated =
        GeneratedScenario.in(directory, "--satellite 0 --beam-list b.csv --colours 6");
    List<Beam> beams = generated.sound().beams();
    generated.assertEachTerminalIsInItsNearestBeam();
    for (int i = 1; i < beams.size(); i++) {
      assertTrue(
          i % 6 == 0 || beams.get(i).colour() != beams.get(i - 1).colour(),
          beams.get(i).toString());
    }
  }

  @Test
  void sumsTheListedDemandIntoTheBusiestSlot() throws IOException {
    write("b.csv", BEAMS);
    write(
        "t.csv",
        "Name,Lat,Lon,Altitude,Demand (Mbps)\n=a,-17,178,-3,10.5\nb,-16,176,20,4\nc,-17,179.5,0,7\n");
    GeneratedScenario generated = GeneratedScenario.in(directory, BOTH + " --slots 24");
    generated.savedAndEvaluated();
    Scenario scenario = generated.scenario();
    assertEquals(List.of(0, 0, 1, 2), scenario.terminals().stream().map(Terminal::beam).toList());
    assertEquals("08:00", scenario.busiestSlot().name());
    assertEquals(List.of(14.5, 7.0, 0.0), scenario.busiestSlot().requestedMbps());
    assertEquals(0.3 * 21.5, scenario.slots().get(16).totalMbps(), 0.05);
    assertTrue(generated.outcome().warnings().get(0).contains("south-centre"));
  }

  @Test
  void carriesTheOtherColumnsOverWithTheirUnits() throws IOException {
    write("b.csv", BEAMS);
    write(
        "t.csv",
        """
        Name;Lat;Lon;R001;Altitude;Code;19:00
        ;deg;deg;mm/h;[m];;
        a;-17;177;60,5;1.200,5;007;100
        b;-17;-179;;-3;=x;200
        """);
    GeneratedScenario.in(directory, BOTH).savedAndEvaluated();
    assertEquals(
        List.of(
            "terminal,beam,latitude_deg,longitude_deg,R001 (mm/h),Altitude (m),Code",
            "a,west,-17,177,60.5,1200.5,007",
            "b,east,-17,-179,,-3,'=x",
            "south-centre,south,-21,179,,,"),
        Files.readAllLines(directory.resolve("saved/terminals.csv")));
  }

  @Test
  void warnsInsteadOfCarryingAnAmbiguousNumberOver() throws IOException {
    write("b.csv", BEAMS);
    write("t.csv", "lat;lon;altitude_m;demand\n-17,5;177;1.200;100\n");
    NewScenario outcome = GeneratedScenario.in(directory, BOTH).outcome();
    assertEquals(List.of(), outcome.ofTerminals().headers());
    assertTrue(outcome.warnings().get(0).contains("altitude_m: '1.200' is ambiguous"));
  }

  @Test
  void theStrongestBeamNeedNotBeTheNearest() throws IOException {
    write("b.csv", BEAMS);
    write("t.csv", "id,lat,lon,demand\na,-17,177,1\nb,-17,-179,2\nc,-21,179,3\n");
    write("g.csv", "terminal,west,east,south\na,30,50,20\nb,20,30,50\nc,50,20,30\n");
    GeneratedScenario generated =
        GeneratedScenario.in(
            directory, BOTH + " --set antenna.type=gain-table --set antenna.file=g.csv");
    generated.savedAndEvaluated();
    assertEquals(List.of(3.0, 1.0, 2.0), generated.scenario().busiestSlot().requestedMbps());
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void namesAModelsFileSoThatBothCanBeMoved(boolean throughALink) throws IOException {
    Path home = Files.createDirectories(directory.resolve("old/deep"));
    write("old/b.csv", "id,lat,lon\nwest,-17,177\n");
    write("old/t.csv", "id,lat,lon,demand\na,-17,177,100\n");
    write("old/g.csv", "terminal,west\na,50\n");
    Path folder = throughALink ? Files.createSymbolicLink(directory.resolve("link"), home) : home;
    GeneratedScenario.in(
            directory.resolve("old"),
            BOTH + " --set antenna.type=gain-table --set antenna.file=g.csv")
        .outcome()
        .write(folder);
    Files.move(directory.resolve("old"), directory.resolve("new"));
    ScenarioInput moved =
        ScenarioFiles.open(
                "new/deep",
                directory,
                directory,
                List.of(),
                Caller.PROGRAM,
                GeneratedScenario.CATALOG)
            .input();
    assertEquals(
        1, new Simulator(moved, GeneratedScenario.CATALOG).input().scenario().beams().size());
  }

  @ParameterizedTest
  @CsvSource({"'06:00,19:00', ''", "'day,night', ' --demand-columns day,night'"})
  void takesAColumnForEachSlot(String names, String option) throws IOException {
    write(
        "t.csv",
        "lat,lon,height," + names + "\n-17,177,5,1,10\n-17.1,177,5,2,20\n-25,179,5,4,40\n");
    GeneratedScenario generated =
        GeneratedScenario.in(directory, "--satellite 180 --beams 2 --terminal-list t.csv" + option);
    generated.savedAndEvaluated();
    String[] slots = names.split(",", -1);
    assertEquals(
        List.of(new Slot(slots[0], List.of(3.0, 4.0)), new Slot(slots[1], List.of(30.0, 40.0))),
        generated.sums());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "lat,lon,19:00 (kbit/s)\n-17,177,5000\n",
        "lat,lon,19:00\ndeg,deg,Gbit/s\n-17,177,0.005\n",
        "lat,lon,Demand (kbps)\n-17,177,5000\n"
      })
  void convertsTheUnitOfTheDemand(String list) throws IOException {
    write("t.csv", list);
    GeneratedScenario generated =
        GeneratedScenario.in(directory, "--satellite 180 --beams 1 --terminal-list t.csv");
    assertEquals(List.of(5.0), generated.scenario().busiestSlot().requestedMbps());
    assertTrue(generated.outcome().warnings().get(0).contains("times the conventional capacity"));
  }

  @Test
  void laysBeamsOverScatteredTerminals() throws IOException {
    Random random = new Random(1);
    write(
        "t.csv",
        Stream.generate(
                () -> (-20 + 6 * random.nextGaussian()) + "," + (-55 + 6 * random.nextGaussian()))
            .limit(300)
            .collect(Collectors.joining("\n", "lat,lon\n", "\n")));
    GeneratedScenario generated =
        GeneratedScenario.in(directory, "--satellite 61W --beams 25 --terminal-list t.csv");
    assertEquals(25, generated.sound().beams().size());
    generated.assertEachTerminalIsInItsNearestBeam();
    assertTrue(
        generated.outcome().warnings().get(0).contains("the traffic model gives the demand"));
  }

  @Test
  void reportsTheProblemsOfBothListsAtOnce() throws IOException {
    write(
        "b.csv",
        "id,lat,lon,colour,twta\na,-17,177,1,T\na,-18,178,2,T\nc,-19,179,1,T\nd,50,10,3,T\n");
    write("t.csv", "lat,lon,demand\n-17,177,-1\n-17,177,\n-17,x,1\n");
    InputException e =
        assertThrows(InputException.class, () -> GeneratedScenario.in(directory, BOTH));
    assertEquals(
        List.of(
            "t.csv, row 2",
            "t.csv, row 3",
            "t.csv, row 4",
            "b.csv, row 3",
            "b.csv, row 4",
            "b.csv, row 5",
            "b.csv"),
        e.problems().stream()
            .map(problem -> problem.place().replaceFirst(", column.*", ""))
            .toList(),
        e.getMessage());
  }
}
