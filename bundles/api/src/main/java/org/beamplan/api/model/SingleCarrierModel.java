package org.beamplan.api.model;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * What a TWTA does to one modulated carrier. An amplifier offers it, and a payload asks it:
 *
 * <pre>{@code
 * List<OperatingPoint> points = model.points(new Waveform(Waveform.APSK_16, 0.2));
 * if (points.isEmpty()) {
 *   points = tube.singleCarrier();
 * }
 * }</pre>
 *
 * @see Amplifier#singleCarrier
 * @since 1.1
 */
@ConsumerType
@FunctionalInterface
public interface SingleCarrierModel {
  /** The model of an amplifier that cannot tell waveforms apart. */
  SingleCarrierModel NONE = waveform -> List.of();

  /**
   * The operating points with one carrier of this waveform, or none if they are unknown. Back-off
   * and C/IM are those behind the receiver's matched filter. This is a pure function, which may be
   * called from any thread.
   */
  List<OperatingPoint> points(Waveform waveform);
}
