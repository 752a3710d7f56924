package org.beamplan.engine.result;

/** Where a beam is and how it is served. */
public record BeamResult(
    String beam,
    double requestedMbps,
    double offeredMbps,
    double conventionalMbps,
    String twta,
    double latitudeDeg,
    double longitudeDeg,
    int terminals) {}
