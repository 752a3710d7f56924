package org.beamplan.run;

import org.jspecify.annotations.Nullable;

/**
 * One carrier of a plan, or one hop under beam hopping. The components' names are the columns of
 * carriers.csv. The EIRP and the flux are those where the beam is strongest: at its centre, or at
 * any terminal.
 *
 * @param polarisation "" where the scenario gives none, like the gateway
 * @param timeShare a hop's part of the cycle; null for a carrier that is always on
 * @since 1.2
 */
public record Carrier(
    String beam,
    String twta,
    int chunk,
    double centreMHz,
    double symbolRateMBaud,
    String polarisation,
    String gateway,
    double powerW,
    double eirpDbw,
    double eirpDensityDbwMhz,
    double fluxDbwM2Mhz,
    @Nullable Double timeShare) {}
