package org.beamplan.twta.internal;

/**
 * A tube's output at one drive level, as powers relative to saturation.
 *
 * @param useful the part that is a copy of the input
 * @param distortion the part that disturbs the receiver
 * @param total all that the tube radiates, including what the receiver's filter removes
 */
record TubeOutput(double useful, double distortion, double total) {}
