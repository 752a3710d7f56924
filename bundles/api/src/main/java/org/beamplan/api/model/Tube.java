package org.beamplan.api.model;

import java.util.List;

/**
 * What a TWTA delivers.
 *
 * @param multicarrier its operating points with many carriers, at least one
 * @param singleCarrier its points with one carrier of constant envelope, or none if unknown. Their
 *     C/IM is infinite where it is unknown, and a payload may then assume one. {@link
 *     SingleCarrierModel} gives the points of a modulated carrier.
 */
public record Tube(
    double saturationW,
    PowerSharing powerSharing,
    List<OperatingPoint> multicarrier,
    List<OperatingPoint> singleCarrier) {
  public Tube {
    multicarrier = List.copyOf(multicarrier);
    singleCarrier = List.copyOf(singleCarrier);
  }

  /** The useful RF power of all carriers together. */
  public double outputW(OperatingPoint point) {
    return saturationW * Math.pow(10, -point.oboDb() / 10);
  }
}
