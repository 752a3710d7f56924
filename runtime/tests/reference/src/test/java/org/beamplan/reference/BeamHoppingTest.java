package org.beamplan.reference;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.beamplan.api.model.OperatingPoint;
import org.beamplan.engine.Simulator;
import org.beamplan.run.LinkBudget;
import org.beamplan.run.Request;
import org.beamplan.run.Result;
import org.beamplan.run.SavedPlan;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Against a calculation by hand, with a fixed C/IM and so a constant envelope. Every terminal is
 * 35,786,033 m below the satellite, so the path loses 209.521 dB. One carrier at −3 dB leaves
 * Saleh's tube with 4s/(1+s)², or −0.508 dB, and profile 2 takes 2 dB more. Over 125 MHz, or
 * 104.167 MBd, C/N is then the gain less 30.607 dB.
 *
 * <pre>
 * terminal  gain  interferer  SINR with C/IM 20  ModCod with 1 dB margin
 * a         45    none        13.338             16APSK 5/6  3.300184
 * a         45    C, 35        8.346             8PSK 2/3    1.980636
 * b         40    none         9.031             8PSK 3/4    2.228124
 * c         50    none        16.676             32APSK 5/6  4.119540
 * c         50    A, 30       15.017             32APSK 4/5  3.951571
 * </pre>
 */
class BeamHoppingTest {
  private static final double RATE_MBAUD = 125 / 1.2;

  private ScenarioFolder scenario;

  @BeforeEach
  void write(@TempDir Path folder) {
    scenario =
        new ScenarioFolder(folder)
            .model("antenna", "'type': 'gain-table', 'file': 'gains.csv'")
            .file(
                "beams.csv",
                "beam,twta,colour,latitude_deg,longitude_deg",
                "A,T1,0,0,13",
                "B,T1,1,0,13",
                "C,T2,0,0,13")
            .file(
                "terminals.csv",
                "terminal,beam,latitude_deg,longitude_deg",
                "a,A,0,13",
                "b,B,0,13",
                "c,C,0,13")
            .file("demand.csv", "beam,noon", "A,100", "B,100", "C,100")
            .file("gains.csv", "terminal,A,B,C", "a,45,44,35", "b,39,40,-99", "c,30,-99,50");
  }

  private static double[] efficiencies(Result result) {
    return result.beams().stream().mapToDouble(beam -> beam.offeredMbps() / RATE_MBAUD).toArray();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "amplifier.powerSharing=active-chunks",
        "amplifier.powerSharing=fixed-density",
        "payload.timeSlots=10"
      })
  void theStartLightsEachColourHalfTheTime(String set) {
    Result result =
        ClassPathEngine.evaluate(scenario.open(set, "payload.cimDb=20"), null, "beam-hopping");
    assertArrayEquals(
        new double[] {1.980636 / 2, 2.228124 / 2, 3.951571 / 2}, efficiencies(result), 1e-9);
    assertEquals(2 * 106.600874, result.kpi("dcPowerW"), 1e-5);
  }

  @Test
  void aSavedPlanIsScoredHopByHop() {
    SavedPlan plan =
        new SavedPlan(
            "beam-hopping",
            List.of(new SavedPlan.TwtaDrive("T1", -3, 2), new SavedPlan.TwtaDrive("T2", -3, 2)),
            List.of(
                new SavedPlan.BeamChunks("A", List.of(0, 1)),
                new SavedPlan.BeamChunks("B", List.of(2)),
                new SavedPlan.BeamChunks("C", List.of(1, 2, 3))));
    Request target = Request.defaults().plan(plan, "plan");
    Simulator simulation = scenario.open("payload.cimDb=20");
    assertArrayEquals(
        new double[] {(3.300184 + 1.980636) / 4, 2.228124 / 4, (3.951571 + 2 * 4.119540) / 4},
        efficiencies(simulation.evaluate(target)),
        1e-9);
    LinkBudget budget = ClassPathEngine.budgets(simulation, target, IntStream.of(0)).get(0);
    assertArrayEquals(
        new double[] {13.337867, 8.345555},
        budget.chunks().stream().mapToDouble(LinkBudget.ChunkBudget::sinrDb).toArray(),
        1e-5);
  }

  @Test
  void aTableGivesItsOwnSingleCarrierPoints() {
    scenario
        .model("amplifier", "'type': 'table', 'file': 'twta.csv', 'saturationW': 25")
        .file(
            "twta.csv",
            "drive_db,profile,obo_db,cim_db,dc_w,single_obo_db,single_dc_w,single_cim_db",
            "-6,2,5,15,22,,,",
            "-3,2,4,12,25,2.5,27,",
            "0,0,2,7,30,0,35,16");
    assertEquals(
        List.of(new OperatingPoint(-3, 2, 2.5, 23, 27), new OperatingPoint(0, 0, 0, 16, 35)),
        scenario.points("beam-hopping", "payload.cimDb=23"));
    assertEquals(20, scenario.points("beam-hopping").get(0).cimDb());
    assertEquals(3, scenario.points("full").size());
    ClassPathEngine.assertRefused(
        () -> scenario.points("beam-hopping", "payload.waveform=qpsk"), "waveform", "no curve");
  }

  @Test
  void aTableWithoutThemIsRefused() {
    ClassPathEngine.assertRefused(
        () -> ClassPathEngine.evaluate(ClassPathEngine.open("tiny"), null, "beam-hopping"),
        "single_obo_db");
  }

  @Test
  void everyColourNeedsAHop() {
    ClassPathEngine.assertRefused(
        () -> scenario.points("beam-hopping", "payload.timeSlots=1"), "timeSlots", "2 colours");
  }
}
