package org.beamplan.contract;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.beamplan.api.model.Amplifier;
import org.beamplan.api.model.OperatingPoint;
import org.beamplan.api.model.Tube;
import org.beamplan.api.model.Waveform;
import org.beamplan.api.scenario.Drive;
import org.junit.jupiter.api.Test;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * The tests for an {@link Amplifier}.
 *
 * <pre>{@code
 * class MeasuredTubeTest extends AmplifierContract {
 *   protected Amplifier plugin() { return new MeasuredTube(); }
 *   protected Map<String, String> options() { return Map.of("file", "src/test/curve.csv"); }
 * }
 * }</pre>
 */
@ConsumerType
public abstract class AmplifierContract extends PluginContract<Amplifier> {
  private static final double ROUNDING_DB = 1e-6;

  /** For subclasses. */
  protected AmplifierContract() {}

  @Test
  final void hasDistinctPoints() {
    Tube tube = plugin().tube(settings());
    assertFalse(tube.multicarrier().isEmpty(), "the tube needs a multicarrier operating point");
    for (List<OperatingPoint> points : pointLists(tube)) {
      Set<Drive> seen = new HashSet<>();
      for (OperatingPoint point : points) {
        assertTrue(
            seen.add(new Drive(point.driveDb(), point.profile())),
            "plans name a point by drive and profile, but two share those of " + point);
      }
    }
  }

  @Test
  final void deliversNoMoreThanItDrawsOrSaturatesAt() {
    Tube tube = plugin().tube(settings());
    assertWithin(Double.MIN_NORMAL, Double.MAX_VALUE, tube.saturationW(), "saturationW");
    for (List<OperatingPoint> points : pointLists(tube)) {
      for (OperatingPoint point : points) {
        assertTrue(Double.isFinite(point.driveDb()), "the drive must be finite in " + point);
        assertWithin(-ROUNDING_DB, 300, point.oboDb(), "the back-off in " + point);
        assertWithin(-300, Double.POSITIVE_INFINITY, point.cimDb(), "C/IM in " + point);
        assertWithin(
            tube.outputW(point), Double.MAX_VALUE, point.dcW(), "the DC power in " + point);
      }
    }
  }

  @Test
  final void isNoCleanerAtFullDriveThanAtTheLeast() {
    Map<Integer, List<OperatingPoint>> profiles =
        plugin().tube(settings()).multicarrier().stream()
            .sorted(Comparator.comparingDouble(OperatingPoint::driveDb))
            .collect(Collectors.groupingBy(OperatingPoint::profile));
    for (List<OperatingPoint> points : profiles.values()) {
      OperatingPoint least = points.get(0);
      OperatingPoint most = points.get(points.size() - 1);
      assertTrue(
          most.cimDb() <= least.cimDb() + ROUNDING_DB,
          "distortion must not fall with the drive, as it does from " + least + " to " + most);
    }
  }

  @Test
  final void isRepeatable() {
    Amplifier amplifier = plugin();
    assertRepeatable(() -> amplifier.tube(settings()));
  }

  @Test
  final void carriesTraffic() {
    assertCarriesTraffic();
  }

  /** The tube's two lists, and the points that the amplifier gives for one 16APSK carrier. */
  private List<List<OperatingPoint>> pointLists(Tube tube) {
    Waveform waveform = new Waveform(Waveform.APSK_16, scenario().band().rollOff());
    return List.of(
        tube.multicarrier(),
        tube.singleCarrier(),
        plugin().singleCarrier(settings()).points(waveform));
  }
}
