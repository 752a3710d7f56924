package org.beamplan.engine.result;

/** The key performance indicators of Cocco et al., equations 2 and 5 to 8, and the DC power. */
public record Kpis(
    double sgm,
    double jainIndex,
    double unmetMbps,
    double excessMbps,
    double offeredMbps,
    double requestedMbps,
    double dcPowerW) {}
