package org.beamplan.run;

/**
 * How often a ModCod is chosen. The first of a result, "none", counts what carries nothing.
 *
 * @param links pairs of a terminal and a chunk of its beam
 */
public record ModCodUse(String modcod, double efficiency, long links) {}
