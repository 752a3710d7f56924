package org.beamplan.api.model;

import org.beamplan.api.Plugin;
import org.beamplan.api.Settings;
import org.beamplan.api.scenario.Scenario;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * The fades that come and go while a plan is flown. Plans are made for a clear sky, and the weather
 * adds to what the {@link Propagation} model gives.
 *
 * <p>A shower of 8 dB over one terminal after another:
 *
 * <pre>{@code
 * public Sky sky(Scenario scenario, Settings settings) {
 *   return (start, step, random) ->
 *       faded -> faded.accept(new Fade(8, 0), random.nextInt(scenario.terminals().size()));
 * }
 * }</pre>
 *
 * @since 1.2
 */
@ConsumerType
public interface Weather extends Plugin {
  /**
   * The weather over the scenario's terminals. Every command asks for it, so it should be quick.
   */
  Sky sky(Scenario scenario, Settings settings);
}
