package org.beamplan.run;

import org.jspecify.annotations.Nullable;

/**
 * What one terminal asks for and gets. The components are those of {@link
 * org.beamplan.api.kpi.TerminalOutcome}, with ids in place of the index.
 *
 * @param outagePercent the predicted share of a year without a link; null if the weather has no
 *     statistics
 * @since 1.1
 */
public record TerminalResult(
    String terminal,
    String beam,
    double requestedMbps,
    double offeredMbps,
    double carriedMbps,
    double marginDb,
    @Nullable Double outagePercent,
    double latitudeDeg,
    double longitudeDeg) {}
