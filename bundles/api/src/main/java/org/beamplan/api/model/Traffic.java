package org.beamplan.api.model;

import java.util.List;
import java.util.random.RandomGenerator;
import org.beamplan.api.Plugin;
import org.beamplan.api.Settings;
import org.beamplan.api.scenario.Position;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Where and when users ask for capacity. It gives a new scenario its demand.
 *
 * <p>Sites of random size, whose demand peaks at 20:00 local time:
 *
 * <pre>{@code
 * public Profile profile(List<Position> sites, Settings settings, RandomGenerator random) {
 *   double[] sizes = random.doubles(sites.size(), 0.5, 1.5).toArray();
 *   return (site, hourUtc) -> {
 *     double localHour = hourUtc + sites.get(site).longitudeDeg() / 15;
 *     return sizes[site] * (1 + 0.8 * Math.cos(2 * Math.PI * (localHour - 20) / 24));
 *   };
 * }
 * }</pre>
 */
@ConsumerType
public interface Traffic extends Plugin {
  /**
   * The demand around each site.
   *
   * @param sites the positions of the terminals
   * @param random the only source of random numbers that the model may use
   */
  Profile profile(List<Position> sites, Settings settings, RandomGenerator random);

  /** Demand over a day. */
  @ConsumerType
  @FunctionalInterface
  interface Profile {
    /** The site's demand on any scale, finite and not negative, at an hour from 0 up to 24. */
    double weight(int site, double hourUtc);
  }
}
