package org.beamplan.api.model;

import org.beamplan.api.Plugin;
import org.beamplan.api.Settings;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A model of the payload's TWTAs.
 *
 * <p>A 100 W tube with two operating points. The scenario's conventional drive and profile must be
 * among them.
 *
 * <pre>{@code
 * public Tube tube(Settings settings) {
 *   List<OperatingPoint> points =
 *       List.of(
 *           // driveDb, profile, oboDb, cimDb, dcW
 *           new OperatingPoint(-10, 2, 6.0, 20.0, 90),
 *           new OperatingPoint(-3, 2, 2.5, 14.0, 130));
 *   return new Tube(100, PowerSharing.ACTIVE_CHUNKS, points, List.of());
 * }
 * }</pre>
 */
@ConsumerType
public interface Amplifier extends Plugin {
  /** The tube's operating points. */
  Tube tube(Settings settings);

  /**
   * How the tube treats one modulated carrier, as under beam hopping. Every run calls this method,
   * so leave any long calculation to the model that it returns, which only such a payload asks:
   *
   * <pre>{@code
   * double saturationW = settings.get(SATURATION);
   * return waveform -> simulate(saturationW, waveform);
   * }</pre>
   *
   * <p>Without a model, payloads use {@link Tube#singleCarrier}.
   *
   * @since 1.1
   */
  default SingleCarrierModel singleCarrier(Settings settings) {
    return SingleCarrierModel.NONE;
  }
}
