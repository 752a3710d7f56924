package org.beamplan.engine.internal.plain;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.beamplan.api.scenario.Slot;
import org.beamplan.engine.ScenarioDetails;
import org.beamplan.engine.StandardKpi;

/** The capacity that each beam should get in a slot before anything else counts. */
public final class Floors {
  private final double[] mbps;
  private final boolean declared;

  /** The floors that the scenario sets, given each beam's conventional capacity. */
  public Floors(ScenarioDetails details, Slot slot, IntToDoubleFunction conventionalMbps) {
    mbps = new double[details.beams().size()];
    for (int beam = 0; beam < mbps.length; beam++) {
      double requested = slot.requestedMbps().get(beam);
      double share =
          Math.max(
              details.floorOfDemand() * requested,
              details.floorOfConventional() * conventionalMbps.applyAsDouble(beam));
      mbps[beam] = Math.min(requested, Math.max(details.beams().get(beam).minMbps(), share));
    }
    declared =
        details.floorOfDemand() > 0
            || details.floorOfConventional() > 0
            || details.beams().stream().anyMatch(beam -> beam.minMbps() > 0);
  }

  /** Whether the scenario sets any floor, though all may be 0 in this slot. */
  public boolean declared() {
    return declared;
  }

  /** Whether any beam's floor is above 0. */
  public boolean any() {
    return Arrays.stream(mbps).anyMatch(floor -> floor > 0);
  }

  /** The beam's floor. */
  public double mbps(int beam) {
    return mbps[beam];
  }

  /** What the beam lacks of its floor; 0 if it meets it. */
  public double shortfallMbps(int beam, double offeredMbps) {
    return StandardKpi.shortfallMbps(mbps[beam], offeredMbps);
  }

  /** What all beams lack of their floors. */
  public double shortfallMbps(double[] offeredMbps) {
    return IntStream.range(0, mbps.length)
        .mapToDouble(beam -> shortfallMbps(beam, offeredMbps[beam]))
        .sum();
  }
}
