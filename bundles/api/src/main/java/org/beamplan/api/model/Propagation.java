package org.beamplan.api.model;

import java.util.List;
import org.beamplan.api.Plugin;
import org.beamplan.api.Settings;
import org.beamplan.api.scenario.Scenario;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * The atmosphere between the satellite and the terminals.
 *
 * <p>A loss of 0.4 dB straight up, which grows as the elevation falls:
 *
 * <pre>{@code
 * public List<Fade> fades(Scenario scenario, Settings settings) {
 *   List<Fade> fades = new ArrayList<>();
 *   for (Terminal terminal : scenario.terminals()) {
 *     double elevationDeg = scenario.link().sight(terminal.position()).elevationDeg();
 *     fades.add(new Fade(0.4 / Math.sin(Math.toRadians(Math.max(5, elevationDeg))), 0));
 *   }
 *   return fades;
 * }
 * }</pre>
 */
@ConsumerType
public interface Propagation extends Plugin {
  /** One fade for each terminal, in the scenario's order. */
  List<Fade> fades(Scenario scenario, Settings settings);
}
