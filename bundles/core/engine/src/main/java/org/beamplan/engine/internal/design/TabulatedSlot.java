package org.beamplan.engine.internal.design;

import org.beamplan.api.design.DesignSlot;
import org.beamplan.api.search.Demand;
import org.beamplan.api.search.Scorer;
import org.beamplan.engine.internal.ResolvedRequest;
import org.beamplan.engine.internal.link.ChunkYield;
import org.beamplan.engine.internal.link.PayloadTables;
import org.beamplan.engine.internal.plain.Floors;
import org.beamplan.engine.internal.plain.ScoreFunction;

/** A slot as a designer sees it. It keeps no interfering link, so a whole day fits in memory. */
record TabulatedSlot(
    String name,
    Demand demand,
    Scorer scorer,
    Floors floors,
    PayloadTables payload,
    ChunkYield yields)
    implements DesignSlot {

  static TabulatedSlot of(ResolvedRequest run) {
    ScoreFunction scoring = run.scoring(true);
    return new TabulatedSlot(
        run.snapshot().slot().name(),
        scoring.demand(),
        scoring.scorer(),
        scoring.floors(),
        run.tables(),
        new ChunkYield(run.tables(), run.links()));
  }

  @Override
  public double floorMbps(int beam) {
    return floors.mbps(beam);
  }

  @Override
  public double mbpsPerChunk(int beam, int point, int chunksInUse, double interference) {
    return yields.mbps(
        beam,
        payload.density(payload.wiring().twtaOf(beam), point, chunksInUse),
        payload.distortion(point),
        interference);
  }
}
