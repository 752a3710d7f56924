package org.beamplan.reference;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.beamplan.api.scenario.Sight;
import org.beamplan.run.LinkBudget;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The calibration of 3GPP TR 38.821: a uniformly lit 5 m dish at 20 GHz, 61 beams of one colour on
 * a hexagonal grid around a point at 45° elevation, and terminals spread evenly over the inner 19.
 *
 * <p>The expected percentiles of C/I are second-hand. Public code quotes them from table 6.1.1.2-1
 * for the Ka-band LEO case, which has the same ratio of beam spacing to beam width.
 */
class InterferenceCalibrationTest {
  private static final double SPACING = Math.sin(Math.toRadians(0.1527));
  private static final double SATELLITE_LONGITUDE_DEG = 13;
  private static final int TERMINALS_PER_BEAM = 400;

  /** The angle between the nadir and a point of the equator at 45° elevation, by the sine rule. */
  private static final double TILT_RAD =
      Math.asin(Sight.EQUATORIAL_RADIUS_M / Sight.ORBIT_RADIUS_M * Math.sin(Math.toRadians(135)));

  @Test
  void carrierToInterferenceHasThePublishedPercentiles(@TempDir Path folder) {
    List<LinkBudget> budgets = scenario(folder).budgets("link.frequencyGHz=20", "band.chunks=1");
    assertEquals(
        45, budgets.stream().mapToDouble(LinkBudget::elevationDeg).average().orElse(0), 0.2);
    double[] ciDb =
        budgets.stream()
            .filter(budget -> budget.terminal().startsWith("inner"))
            .mapToDouble(budget -> budget.chunks().get(0).ciDb())
            .sorted()
            .toArray();
    assertEquals(19 * TERMINALS_PER_BEAM, ciDb.length);
    double[] percentiles =
        IntStream.of(5, 50, 95).mapToDouble(percent -> ciDb[ciDb.length * percent / 100]).toArray();
    assertArrayEquals(
        new double[] {-3.0, -1.0, 1.2}, percentiles, 0.3, Arrays.toString(percentiles));
  }

  private static ScenarioFolder scenario(Path folder) {
    List<String> beams = new ArrayList<>(List.of("beam,twta,colour,latitude_deg,longitude_deg"));
    List<String> terminals = new ArrayList<>(List.of("terminal,beam,latitude_deg,longitude_deg"));
    List<String> demand = new ArrayList<>(List.of("beam,noon"));
    Random random = new Random(1);
    for (int column = -4; column <= 4; column++) {
      for (int row = Math.max(-4, -4 - column); row <= Math.min(4, 4 - column); row++) {
        String beam = "B" + beams.size();
        double u = column + row / 2.0;
        double v = row * Math.sqrt(3) / 2;
        beams.add(beam + ",T" + beam + ",0," + ground(u, v));
        demand.add(beam + ",100");
        terminals.add("centre" + beam + "," + beam + "," + ground(u, v));
        boolean inner = Math.abs(column) + Math.abs(row) + Math.abs(column + row) <= 4;
        for (int placed = 0; inner && placed < TERMINALS_PER_BEAM; ) {
          double du = 1.2 * (random.nextDouble() - 0.5);
          double dv = 1.2 * (random.nextDouble() - 0.5);
          if (Math.abs(du) <= 0.5 && Math.abs(du) + Math.sqrt(3) * Math.abs(dv) <= 1) {
            terminals.add("inner" + terminals.size() + "," + beam + "," + ground(u + du, v + dv));
            placed++;
          }
        }
      }
    }
    assertEquals(1 + 61, beams.size());
    return new ScenarioFolder(folder)
        .model("antenna", "'type': 'aperture', 'diameterM': 5, 'edgeTaperDb': 0")
        .file("beams.csv", beams.toArray(String[]::new))
        .file("terminals.csv", terminals.toArray(String[]::new))
        .file("demand.csv", demand.toArray(String[]::new));
  }

  /** "latitude,longitude" where a line meets the Earth that is u and v spacings off the centre. */
  private static String ground(double u, double v) {
    double along = Math.sqrt(1 - SPACING * SPACING * (u * u + v * v));
    double down = along * Math.cos(TILT_RAD) - SPACING * u * Math.sin(TILT_RAD);
    double east = along * Math.sin(TILT_RAD) + SPACING * u * Math.cos(TILT_RAD);
    double north = SPACING * v;
    // Stretching the north axis turns the ellipsoid into a sphere of radius 1.
    double stretch = 1 / ((1 - Sight.FLATTENING) * (1 - Sight.FLATTENING));
    double orbit = Sight.ORBIT_RADIUS_M / Sight.EQUATORIAL_RADIUS_M;
    double square = down * down + east * east + stretch * north * north;
    double range =
        (orbit * down - Math.sqrt(orbit * down * orbit * down - square * (orbit * orbit - 1)))
            / square;
    double x = orbit - range * down;
    double y = range * east;
    return Math.toDegrees(Math.atan2(stretch * range * north, Math.hypot(x, y)))
        + ","
        + (SATELLITE_LONGITUDE_DEG + Math.toDegrees(Math.atan2(y, x)));
  }
}
