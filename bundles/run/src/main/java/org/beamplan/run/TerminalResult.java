package org.beamplan.run;

/**
 * What one terminal asks for and gets. The components are those of {@link
 * org.beamplan.api.kpi.TerminalOutcome}, with ids in place of the index.
 *
 * @since 1.1
 */
public record TerminalResult(
    String terminal,
    String beam,
    double requestedMbps,
    double offeredMbps,
    double carriedMbps,
    double marginDb) {}
