package org.beamplan.reference;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.beamplan.run.LinkBudget;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A satellite at 0° has the elevation of the ITU's validation example for London. */
class RainTest {
  private static final String HEADER = "terminal,beam,latitude_deg,longitude_deg";

  private ScenarioFolder scenario;

  @BeforeEach
  void write(@TempDir Path folder) {
    scenario =
        new ScenarioFolder(folder)
            .model(
                "propagation",
                "'type': 'rain', 'availabilityPercent': 99.9, 'polarisationTiltDeg': 0")
            .file("beams.csv", "beam,twta,colour,latitude_deg,longitude_deg", "A,T1,0,51.5,-0.14")
            .terminals("51.5,-0.14");
  }

  private List<LinkBudget> budgets(String... sets) {
    return scenario.budgets(
        Stream.concat(
                Stream.of("link.satelliteLongitudeDeg=0", "link.frequencyGHz=29"), Stream.of(sets))
            .toArray(String[]::new));
  }

  @Test
  void theItusExampleForLondonLowersTheCarrierAndRaisesTheNoise() {
    LinkBudget budget =
        budgets(
                "propagation.rainRateMmH=26.48052",
                "propagation.rainHeightKm=2.452733",
                "propagation.altitudeKm=0.031383")
            .get(0);
    assertEquals(31.077, budget.elevationDeg(), 0.02);
    assertEquals(8.570058, budget.attenuationDb(), 0.01);
    // 275 K · (1 − 0.139) on top of 200 K
    assertEquals(3.392, budget.noiseRiseDb(), 0.005);
    scenario.model("propagation", "'type': 'clear-sky'");
    assertEquals(8.570 + 3.392, budgets().get(0).cnDb() - budget.cnDb(), 0.015);
  }

  @Test
  void aTerminalsCellWinsOverTheOption() {
    scenario.file(
        "terminals.csv",
        HEADER + ",Rain rate (mm/h),rain_height_km,altitude_m",
        "own,A,51.5,-0.14,26.48052,2.452733,31.383",
        "blank,A,51.5,-0.14,,2.452733,",
        "high,A,51.5,-0.14,26.48052,,3100");
    assertArrayEquals(
        new double[] {8.570058, 0, 0},
        budgets("propagation.rainRateMmH=0", "propagation.rainHeightKm=3").stream()
            .mapToDouble(LinkBudget::attenuationDb)
            .toArray(),
        0.01);
  }

  @Test
  void aColumnsUnitIsRefusedOrWarnedOf() {
    scenario.file(
        "terminals.csv", HEADER + ",Rain rate (mm/year),rain_height_km", "a,A,51,0,300,3");
    scenario.assertOneError("mm/year");
    scenario.file(
        "terminals.csv", HEADER + ",rain_rate_mm_h,rain_height_km,altitude", "a,A,51,0,30,3,5");
    scenario.assertOneWarning("altitude", "km");
  }

  @Test
  void whatIsMissingOrOutOfRangeIsNamed() {
    ClassPathEngine.assertRefused(
        this::budgets, "'u0'", "propagation.rainRateMmH", "rain_height_km");
    ClassPathEngine.assertRefused(() -> budgets("link.frequencyGHz=80"), "1 to 55 GHz");
    ClassPathEngine.assertRefused(
        () -> budgets("propagation.availabilityPercent=0.995"), "at least 95");
    scenario.file(
        "terminals.csv", HEADER + ",rain_rate_mm_h,rain_height_km,altitude", "a,A,51,0,-3,NaN,350");
    ClassPathEngine.assertRefused(
        this::budgets, "column rain_rate_mm_h", "column rain_height_km", "column altitude");
  }
}
