package org.beamplan.engine.internal.design;

import org.beamplan.api.design.DesignSlot;
import org.beamplan.api.search.Demand;
import org.beamplan.api.search.Scorer;
import org.beamplan.engine.internal.CaseTables;
import org.beamplan.engine.internal.link.ChunkYield;
import org.beamplan.engine.internal.link.PayloadTables;
import org.beamplan.engine.internal.plain.Floors;

/** A slot as a designer sees it. It keeps no interfering link, so a whole day fits in memory. */
record TabulatedSlot(
    String name,
    Demand demand,
    Scorer scorer,
    Floors floors,
    PayloadTables payload,
    ChunkYield yields)
    implements DesignSlot {
  static TabulatedSlot of(String name, CaseTables tables) {
    return new TabulatedSlot(
        name,
        tables.scoring().demand(),
        tables.scoring().scorer(),
        tables.scoring().floors(),
        tables.payload(),
        new ChunkYield(tables.payload(), tables.links()));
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
