package org.beamplan.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.beamplan.files.TinyScenario.assertBegin;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.beamplan.api.Column;
import org.beamplan.api.scenario.Beam;
import org.beamplan.api.scenario.Scenario;
import org.beamplan.api.scenario.Slot;
import org.beamplan.api.scenario.Terminal;
import org.beamplan.api.scenario.TerminalDemand;
import org.beamplan.engine.ScenarioInput;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FormatTwoTest {
  private static final String V2 = "formatVersion=2";

  @TempDir Path folder;
  private TinyScenario tiny;

  @BeforeEach
  void writeLists() throws IOException {
    tiny =
        TinyScenario.in(folder)
            .write(
                "beams.csv",
                """
                beam,twta,colour,lat,lon,Polarization,Gateway,pool,CIR (Gbit/s)
                A,T1,1,50,4,RHCP,G1,west,0.5
                B,T1,4,50,8,left,G1,west,
                C,T2,3,46,6,r,G2,east,
                D,T2,2,46,9,LHCP,G2,east,
                """,
                UTF_8)
            .write(
                "terminals.csv",
                """
                terminal,beam,lat,lon,G/T (dB/K)
                a,A,50,4,9
                b,A,50,5,
                c,C,46,6,
                d,D,46,9,
                e,B,50,8,
                """,
                UTF_8);
  }

  private void demandByTerminal() throws IOException {
    tiny.write("demand.csv", "terminal,busy,quiet\nc,5,\nb,2,0\na,1,7\n", UTF_8);
  }

  private static List<String> asking(ScenarioInput input, String slot) {
    TerminalDemand demand =
        input.scenario().slots().stream()
            .filter(each -> each.name().equals(slot))
            .findAny()
            .flatMap(Slot::byTerminal)
            .orElseThrow();
    return IntStream.range(0, demand.size())
        .mapToObj(i -> demand.terminal(i) + "=" + demand.mbps(i))
        .toList();
  }

  private static List<String> pools(ScenarioInput input) {
    Column pool = Column.optional("pool");
    List<String> pools = new ArrayList<>();
    input
        .inputs()
        .beams(
            List.of(pool), (row, beam) -> pools.add(beam + (row.has(pool) ? row.text(pool) : "")));
    return pools;
  }

  private static List<String> details(ScenarioInput input) {
    return input.scenario().beams().stream()
        .map(
            beam ->
                String.join(
                        " ", "" + beam.minMbps(), beam.polarisation(), beam.gateway(), beam.pool())
                    .strip())
        .toList();
  }

  @Test
  void readsTheNewColumnsAndRanksColoursWithinEachPolarisation() {
    ScenarioInput input = tiny.read(V2);
    assertEquals(List.of(0, 1, 1, 0), input.scenario().beams().stream().map(Beam::colour).toList());
    assertEquals(List.of("500.0 RHCP G1 west", "0.0 LHCP G1 west"), details(input).subList(0, 2));
    assertEquals(
        List.of(OptionalDouble.of(9), OptionalDouble.empty()),
        input.scenario().terminals().stream().map(Terminal::gOverTDbK).distinct().toList());
    assertEquals(List.of("0west", "1west", "2east", "3east"), pools(input));
    assertEquals(List.of(), ((UserFiles) input.inputs()).warnings());
  }

  @Test
  void versionOneLeavesThemOutAndSaysHowToTurnThemOn() {
    ScenarioInput input = tiny.read();
    assertEquals(Collections.nCopies(4, "0.0"), details(input));
    assertTrue(input.scenario().terminals().get(0).gOverTDbK().isEmpty());
    assertEquals(List.of(0, 3, 2, 1), input.scenario().beams().stream().map(Beam::colour).toList());
    assertEquals(List.of("0", "1", "2", "3"), pools(input));
    List<String> warnings = ((UserFiles) input.inputs()).warnings();
    assertBegin(warnings, "beams.csv", "terminals.csv");
    assertTrue(
        warnings.get(1).contains("G/T (dB/K)") && warnings.get(1).contains("\"formatVersion\": 2"));
  }

  @Test
  void newKeysWorkInVersionOne() {
    Scenario scenario =
        tiny.read("floors.ofDemand=0.4", "limits.maxBlocks=1", "limits.gatewayChunks=none")
            .scenario();
    assertEquals(0.4, scenario.floors().ofDemand());
    assertEquals(1, scenario.limits().maxBlocks());
    assertEquals(Integer.MAX_VALUE, scenario.limits().gatewayChunks());
    assertBegin(tiny.problems("floors.ofDemand=40"), "--set floors.ofDemand: ofDemand must be");
  }

  @Test
  void demandByTerminalIsSparseAndABeamMayHaveNoTerminal() throws IOException {
    demandByTerminal();
    assertBegin(tiny.problems(), "demand.csv: has no column 'beam'; for demand by terminal, set");
    ScenarioInput input = tiny.replace("terminals.csv", "e,B,50,8,\n", "").read(V2);
    assertEquals(
        List.of(List.of(3.0, 0.0, 5.0, 0.0), List.of(7.0, 0.0, 0.0, 0.0)),
        input.scenario().slots().stream().map(Slot::requestedMbps).toList());
    assertEquals(List.of("0=1.0", "1=2.0", "2=5.0"), asking(input, "busy"));
    assertEquals(List.of("0=7.0"), asking(input, "quiet"));
    assertBegin(
        tiny.edit("demand.csv", text -> text + "a,1,1\nzz,1,1\n").problems(V2),
        "demand.csv, row 5, column terminal: duplicate terminal 'a'; it is also in row 4",
        "demand.csv, row 6, column terminal: unknown terminal 'zz'");
  }

  @Test
  void aTitleDoesNotDecideWhatTheRowsAre() throws IOException {
    tiny.edit("demand.csv", text -> "Demand of each user\n" + text);
    assertEquals(TinyScenario.clean().slots(), tiny.read(V2).scenario().slots());
  }

  @Test
  void aFaultInThePolarisationsGetsOneMessage() throws IOException {
    assertBegin(
        tiny.replace("beams.csv", ",r,", ",H,").problems(V2),
        "beams.csv, row 4, column polarisation: 'H' is a third polarisation");
    assertBegin(
        tiny.replace("beams.csv", ",H,", ",,").problems(V2),
        "beams.csv, row 4, column polarisation: is empty for 1 beam");
    assertBegin(
        tiny.replace("beams.csv", "6,,", "6,R,").replace("beams.csv", "D,T2", "D,T1").problems(V2),
        "beams.csv, row 5, column colour: beam 'D' has sub-band 0 on TWTA 'T1', and so has beam 'A'");
  }

  @Test
  void whatIsWrittenIsReadBack() throws IOException {
    demandByTerminal();
    String[] sets = {V2, "limits.gatewayChunks=6", "link.crossPolarIsolationDb=20"};
    ScenarioInput input = tiny.read(sets);
    ScenarioInput copy = new TinyScenario(write(input, "two")).read();
    assertEquals(input.scenario(), copy.scenario());

    assertEquals(6, copy.scenario().limits().gatewayChunks());
    assertEquals(20, copy.scenario().link().crossPolarIsolationDb());
  }

  @Test
  void keysAloneNeedNoNewVersion() throws IOException {
    Path copy = write(tiny.read("limits.maxBlocks=2"), "one");
    assertTrue(Files.readString(copy.resolve("scenario.json")).contains("\"formatVersion\": 1"));
    assertEquals(2, new TinyScenario(copy).read().scenario().limits().maxBlocks());
  }

  private Path write(ScenarioInput input, String name) {
    TinyScenario.write(folder.resolve(name), input.scenario());
    return folder.resolve(name);
  }
}
