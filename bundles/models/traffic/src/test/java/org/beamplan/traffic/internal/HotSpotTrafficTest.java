package org.beamplan.traffic.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.beamplan.api.model.Traffic;
import org.beamplan.api.scenario.Position;
import org.beamplan.contract.TrafficContract;
import org.junit.jupiter.api.Test;

class HotSpotTrafficTest extends TrafficContract {
  private static final List<Position> LINE =
      IntStream.range(0, 200).mapToObj(i -> new Position(i / 10.0, 0)).toList();

  @Override
  protected Traffic plugin() {
    return new HotSpotTraffic();
  }

  private double[] peakWeights(long seed, Map<String, String> options) {
    Traffic.Profile profile = Profiles.of(plugin(), LINE, seed, options);
    return IntStream.range(0, LINE.size()).mapToDouble(site -> profile.weight(site, 20)).toArray();
  }

  @Test
  void aNarrowSpotTakesAllButTheBackground() {
    double[] weights =
        peakWeights(1, Map.of("count", "1", "radiusKm", "0.1", "backgroundShare", "0.2"));
    Arrays.sort(weights);
    assertEquals(0.801, weights[199], 1e-9);
    assertEquals(0.001, weights[198], 1e-9);
  }

  @Test
  void theSeedMovesTheSpots() {
    assertFalse(Arrays.equals(peakWeights(1, Map.of()), peakWeights(2, Map.of())));
  }
}
