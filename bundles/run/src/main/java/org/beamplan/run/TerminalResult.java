package org.beamplan.run;

/**
 * What one terminal asks for and gets. Where the demand is given by beam, each terminal asks for an
 * equal share of its beam's.
 *
 * @since 1.1
 */
public record TerminalResult(
    String terminal, String beam, double requestedMbps, double offeredMbps) {}
