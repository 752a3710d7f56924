package org.beamplan.reference;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.beamplan.api.InputException;
import org.beamplan.api.scenario.Position;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Grids that are written from the formula of {@code aperture} must behave as that antenna does. */
class GraspGainsTest {
  private static final String APERTURE = "'type': 'aperture', 'diameterM': 3.2";
  private static final String GRASP =
      "'type': 'grasp', 'files': 'all.grd', 'aimLatitudeDeg': 46, 'aimLongitudeDeg': 22";

  /** The first lies on the antenna's axis. All but the second share a colour, and so interfere. */
  private static final List<Position> CENTRES =
      List.of(
          new Position(46, 22),
          new Position(47, 24.5),
          new Position(43, 25),
          new Position(49.5, 20));

  private final GraspWriter writer = new GraspWriter();
  private ScenarioFolder scenario;

  @BeforeEach
  void write(@TempDir Path folder) {
    List<String> beams = new ArrayList<>(List.of("beam,twta,colour,latitude_deg,longitude_deg"));
    List<String> terminals = new ArrayList<>(List.of("terminal,beam,latitude_deg,longitude_deg"));
    Random random = new Random(1);
    for (int beam = 0; beam < CENTRES.size(); beam++) {
      Position centre = CENTRES.get(beam);
      beams.add(
          "B"
              + beam
              + ",T"
              + beam
              + ","
              + (beam == 1 ? 1 : 0)
              + ","
              + centre.latitudeDeg()
              + ","
              + centre.longitudeDeg());
      for (int each = 0; each < 25; each++) {
        double reach = each * 0.08;
        terminals.add(
            "u"
                + terminals.size()
                + ",B"
                + beam
                + ","
                + (centre.latitudeDeg() + reach * random.nextDouble(-1, 1))
                + ","
                + (centre.longitudeDeg() + reach * random.nextDouble(-1, 1)));
      }
    }
    scenario =
        new ScenarioFolder(folder)
            .file("beams.csv", beams.toArray(String[]::new))
            .file("terminals.csv", terminals.toArray(String[]::new))
            .file("demand.csv", "beam,noon", "B0,100", "B1,100", "B2,100", "B3,100");
  }

  private ScenarioFolder grasp() {
    return scenario.model("antenna", GRASP).file("all.grd", writer.text(CENTRES));
  }

  private double capacityMbps(String... sets) {
    return ClassPathEngine.evaluate(scenario.open(sets), null, null).kpi("offeredMbps");
  }

  private void assertLikeTheAperture(String... sets) {
    double[] gainsDbi = scenario.model("antenna", APERTURE).gainsDbi();
    double capacityMbps = capacityMbps();
    double[] readDbi = grasp().gainsDbi(sets);
    assertArrayEquals(gainsDbi, readDbi, 0.05);
    assertEquals(1, capacityMbps(sets) / capacityMbps, 0.01);
    assertEquals(List.of(), scenario.warnings(sets));
  }

  @ParameterizedTest
  @CsvSource({"1,3", "4,2", "5,3", "6,3", "7,2", "9,3", "10,2", "1,1", "5,1", "7,1"})
  void everyTypeGivesTheAperturesGainsAndCapacity(int type, int components) {
    writer.type = type;
    writer.components = components;
    assertLikeTheAperture();
  }

  @ParameterizedTest
  @CsvSource({"1,true", "1,false", "4,true", "10,false"})
  void rowsMayBeLimitedCentresOffsetAndAxesFalling(int type, boolean falling) {
    writer.type = type;
    writer.falling = falling;
    writer.limited = true;
    writer.offset = true;
    writer.reachDeg = 1.2;
    assertLikeTheAperture();
  }

  @ParameterizedTest
  @CsvSource({"-180,180,0", "0,355,0", "0,180,-0.9", "0,175,-0.9", "-90,90,-0.9"})
  void aPolarGridMayGoRoundInAnyWay(double firstPhi, double lastPhi, double firstTheta) {
    writer.type = 7;
    writer.components = 1;
    writer.polar = new double[] {firstPhi, lastPhi, firstTheta};
    assertLikeTheAperture();
  }

  /** A slope of 1,800 turns the phase by half a turn from one point to the next. */
  @ParameterizedTest
  @CsvSource({"1,3,900", "1,3,1800", "4,3,2900", "6,1,1500", "7,3,1000", "7,1,1000"})
  void aPhaseSlopeOnACoarseGridCostsNoGain(int type, int components, double slope) {
    writer.type = type;
    writer.components = components;
    writer.phaseSlope = slope;
    writer.stepDeg = 0.1;
    assertLikeTheAperture();
  }

  @Test
  void twoFixedComponentsAddUpToo() {
    writer.components = 1;
    writer.fixedComponents = true;
    assertLikeTheAperture();
  }

  @Test
  void aNullStaysANull() {
    scenario.file(
        "terminals.csv",
        "terminal,beam,latitude_deg,longitude_deg",
        "b,B1,47,24.5",
        "c,B2,43,25",
        "d,B3,49.5,20",
        String.join(
            "\n",
            IntStream.range(0, 200)
                .mapToObj(each -> "u" + each + ",B0,46," + (18 + 0.01 * each))
                .toList()));
    double[] exactDbi = scenario.model("antenna", APERTURE).gainsDbi();
    int deepest =
        IntStream.range(0, exactDbi.length)
            .reduce((a, b) -> exactDbi[a] < exactDbi[b] ? a : b)
            .orElseThrow();
    assertTrue(exactDbi[deepest] < 0, "the terminals must cross the first null");
    assertTrue(grasp().gainsDbi()[deepest] < 0);
  }

  @ParameterizedTest
  @CsvSource({
    "46.8, 22, 0, false, antenna.aimLatitudeDeg=46.80",
    "45, 20, 0, false, antenna.aimLongitudeDeg=20.00",
    "46, 22, 25, false, antenna.rotationDeg=25.00",
    "46, 22, 180, false, 180.00",
    "46, 22, 0, true, antenna.mirrorU=true",
    "44, 24, -90, true, 'antenna.rotationDeg=-90.00, antenna.mirrorU=true'"
  })
  void aWrongAimIsRefusedWithTheOneThatFits(
      double latitudeDeg,
      double longitudeDeg,
      double rotationDeg,
      boolean mirrored,
      String advice) {
    writer.aim = new Position(latitudeDeg, longitudeDeg);
    writer.rotationDeg = rotationDeg;
    writer.mirrored = mirrored;
    writer.offset = true;
    writer.reachDeg = 1.2;
    String[] wrong = {"antenna.aimLatitudeDeg=" + (latitudeDeg == 46.8 ? 45.5 : 46)};
    grasp();
    String message = assertThrows(InputException.class, () -> scenario.open(wrong)).getMessage();
    assertTrue(
        message.contains("all.grd") && message.contains(advice) && !message.contains("or else"),
        message);
    assertLikeTheAperture(
        Pattern.compile("antenna\\.\\w+=[-\\w.]+")
            .matcher(message)
            .results()
            .map(MatchResult::group)
            .toArray(String[]::new));
  }

  @Test
  void aForgottenAimIsFound() {
    grasp()
        .model("antenna", "'type': 'grasp', 'files': 'all.grd'")
        .assertOneError(
            "outside the pattern",
            "4 of 4 beams",
            "aimLatitudeDeg=46.00, antenna.aimLongitudeDeg=22.00");
  }

  @Test
  void aSlightlyWrongAimGetsAWarning() {
    writer.aim = new Position(46, 22.4);
    grasp().assertOneWarning("fits better", "aimLongitudeDeg=22.40");
  }

  @Test
  void setsInAnotherOrderFitNoAim() {
    grasp()
        .file(
            "all.grd",
            writer.text(List.of(CENTRES.get(2), CENTRES.get(1), CENTRES.get(0), CENTRES.get(3))))
        .assertOneError("No aim or rotation fits", "list's order");
  }

  @Test
  void theSetsMustBeAsManyAsTheBeams() {
    grasp()
        .file("all.grd", writer.text(CENTRES.subList(0, 3)))
        .assertOneError("gives 3 for 4 beams");
  }

  @ParameterizedTest
  @ValueSource(strings = {"grids/beam_{beam}.grd", "grids"})
  void frequenciesAreRefusedOrChosen(String files) {
    double[] gainsDbi = scenario.gainsDbi();
    writer.header = "FREQUENCIES [GHz]:\n 0.1770000000E+02 0.1995000000E+02";
    for (int beam = 0; beam < CENTRES.size(); beam++) {
      scenario.file(
          "grids/beam_B" + beam + ".grd", writer.text(List.of(CENTRES.get(0), CENTRES.get(beam))));
    }
    scenario
        .model("antenna", GRASP.replace("all.grd", files))
        .assertOneError("frequencies [17.7, 19.95] GHz", "antenna.set", "3 more files");
    assertArrayEquals(gainsDbi, scenario.gainsDbi("antenna.set=2"), 0.05);
    ClassPathEngine.assertRefused(() -> scenario.open("antenna.set=3"), "has no set 3");
  }

  @Test
  void anEirpGetsAWarningAndAnOffset() {
    writer.levelDb = 12;
    grasp().assertOneWarning("66.3 dB looks like an EIRP", "antenna.gainOffsetDb");
    assertLikeTheAperture("antenna.gainOffsetDb=-12");
  }

  @Test
  void aNormalisedPatternNeedsAnOffset() {
    writer.levelDb = -54.29;
    grasp().assertOneError("0.0 dB looks like a normalised pattern", "antenna.gainOffsetDb");
    assertLikeTheAperture("antenna.gainOffsetDb=54.29");
  }

  @Test
  void aCoarseGridGetsAWarning() {
    writer.stepDeg = 0.18;
    grasp().assertOneWarning("export a finer grid");
  }

  @Test
  void anotherBandGetsAWarning() {
    writer.header = "FREQUENCY: 11700 MHz";
    grasp().assertOneWarning("is for 11.70 GHz", "19.95");
  }
}
