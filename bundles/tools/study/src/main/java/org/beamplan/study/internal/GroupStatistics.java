package org.beamplan.study.internal;

import java.util.List;
import java.util.Map;
import org.beamplan.study.internal.stats.Spread;
import org.jspecify.annotations.Nullable;

/**
 * The statistics of one combination over its seeds.
 *
 * @param cause of its first failed run
 * @param metrics by key; empty if no run finished
 */
record GroupStatistics(
    int finished,
    int failed,
    @Nullable String cause,
    Map<String, Spread> metrics,
    List<ConvergenceBands.Band> convergence) {}
