package org.beamplan.twta.internal;

/** A memoryless tube, with input and output amplitudes scaled to 1 at saturation. */
@FunctionalInterface
interface TransferCurve {
  /** The output for an input of this amplitude, which is above 0. */
  Output at(double input);

  /** The AM/AM and AM/PM response at one input. */
  record Output(double amplitude, double phaseRad) {}
}
