package org.beamplan.api.model;

import java.util.List;
import java.util.OptionalDouble;
import org.beamplan.api.Plugin;
import org.beamplan.api.Settings;
import org.beamplan.api.scenario.Link;
import org.beamplan.api.scenario.Position;
import org.beamplan.api.scenario.Scenario;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * The satellite's transmit antenna.
 *
 * <p>Beams whose gain falls with the square of the angle from their centre:
 *
 * <pre>{@code
 * public Gains gains(Scenario scenario, Settings settings) {
 *   Link link = scenario.link();
 *   return (beam, terminal) -> {
 *     Sight centre = link.sight(scenario.beams().get(beam).centre());
 *     Sight site = link.sight(scenario.terminals().get(terminal).position());
 *     double widths = Math.toDegrees(Math.asin(centre.sineTo(site))) / 0.3;
 *     double gainDbi = 54 - Math.min(12 * widths * widths, 35);
 *     return Math.pow(10, gainDbi / 10);
 *   };
 * }
 * }</pre>
 */
@ConsumerType
public interface Antenna extends Plugin {
  /** The gains of this antenna over the scenario's beams and terminals. */
  Gains gains(Scenario scenario, Settings settings);

  /**
   * Where the beams point, if the antenna's own files say so. {@code init --pattern} asks this
   * before there is a scenario, and passes the files in the option {@code files}.
   *
   * @param beamIds the beams to answer for; empty for all that the one file holds
   * @param link only the satellite's longitude is settled
   * @return a peak for each beam, or none if the antenna follows the beam list
   * @since 1.2
   */
  default List<Peak> peaks(List<String> beamIds, Link link, Settings settings) {
    return List.of();
  }

  /**
   * The place of a beam's highest gain.
   *
   * @param widthDeg the angle between its half-power points, as the satellite sees it
   * @param frequencyGHz the frequency of its pattern, if that is known
   * @since 1.2
   */
  record Peak(Position position, double widthDeg, OptionalDouble frequencyGHz) {}

  /** A pure function, called for every pair of beam and terminal, from any thread. */
  @ConsumerType
  @FunctionalInterface
  interface Gains {
    /** The gain as a power ratio (not in dB): finite, and 0 where the beam does not reach. */
    double linear(int beam, int terminal);

    /**
     * The gain at the beam's listed centre, or 0 if it is known only at the terminals. A carrier's
     * EIRP is taken where the gain is highest: here, or at a terminal.
     *
     * @since 1.2
     */
    default double atCentre(int beam) {
      return 0;
    }

    /**
     * Whether no gain is above that at its beam's centre. Saying so spares a pass over all
     * terminals.
     *
     * @since 1.2
     */
    default boolean peaksAtCentre() {
      return false;
    }
  }
}
