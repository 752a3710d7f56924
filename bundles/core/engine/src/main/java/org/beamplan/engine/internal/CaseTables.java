package org.beamplan.engine.internal;

import org.beamplan.api.search.SearchSpace;
import org.beamplan.engine.internal.link.LinkTables;
import org.beamplan.engine.internal.link.PayloadTables;
import org.beamplan.engine.internal.plain.ScoreFunction;

/**
 * The tables of one case, for work that needs no incremental evaluator.
 *
 * @param space it builds the large coupling matrix only if it is asked for neighbours
 */
public record CaseTables(
    PayloadTables payload, LinkTables links, ScoreFunction scoring, SearchSpace space) {}
