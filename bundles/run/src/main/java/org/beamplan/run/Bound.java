package org.beamplan.run;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What no plan can beat in one slot, whatever the optimizer. The components' names are the JSON
 * keys.
 *
 * @param bound a score that no plan exceeds; null if none is known for this objective
 * @param noBound why there is none; null if there is one
 * @param leastUnmetMbps no plan leaves less demand unmet
 * @param leastShortfallMbps no plan misses the floors by less
 * @param planScore the score of the request's plan; null without one
 * @param distance the bound less that score; null without either
 * @param twtas those that cannot serve all their beams at once, the worst first
 * @param beams those that cannot be served even if the others of their TWTA get their least, the
 *     worst first
 * @param floors the TWTAs that cannot meet all their beams' floors, the worst first
 * @since 1.1
 */
public record Bound(
    String scenario,
    String slot,
    String payload,
    String objective,
    @Nullable Double bound,
    @Nullable String noBound,
    double leastUnmetMbps,
    double leastShortfallMbps,
    @Nullable Double planScore,
    @Nullable Double distance,
    List<TwtaDeficit> twtas,
    List<BeamDeficit> beams,
    List<TwtaDeficit> floors) {

  /** Copies the lists. */
  public Bound {
    twtas = List.copyOf(twtas);
    beams = List.copyOf(beams);
    floors = List.copyOf(floors);
  }

  /**
   * A TWTA whose beams need more than it can carry.
   *
   * @param beams those of its beams that have a demand, or a floor
   * @param neededMbps the sum of their demands, or of their floors
   * @param leastLackingMbps what they lack of it under every plan
   */
  public record TwtaDeficit(
      String twta, List<String> beams, double neededMbps, double leastLackingMbps) {}

  /**
   * A beam that asks for more than any plan can give it.
   *
   * @param floorMbps its floor, which cannot be met either if it is above {@code mostMbps}
   * @param mostMbps no plan offers it more
   */
  public record BeamDeficit(
      String beam, String twta, double requestedMbps, double floorMbps, double mostMbps) {}
}
