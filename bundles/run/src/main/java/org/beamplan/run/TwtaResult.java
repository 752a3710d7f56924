package org.beamplan.run;

import org.beamplan.api.model.OperatingPoint;

/** How a TWTA is run. */
public record TwtaResult(
    String twta, OperatingPoint point, int chunksInUse, double carrierPowerW) {}
