package org.beamplan.engine.internal.incremental;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import org.beamplan.api.model.OperatingPoint;
import org.beamplan.api.search.Demand;
import org.beamplan.api.search.Freedom;
import org.beamplan.api.search.SearchSpace;
import org.beamplan.engine.internal.link.BeamWiring;
import org.beamplan.engine.internal.link.PayloadTables;
import org.beamplan.engine.internal.plain.ScoreFunction;
import org.jspecify.annotations.Nullable;

/** A search problem as optimizers see it. */
public final class ProblemSpace implements SearchSpace {
  private final PayloadTables tables;
  private final ScoreFunction scoring;
  private final BeamWiring wiring;
  private final IntPredicate safePoints;
  private final boolean hasFloors;
  private final Supplier<CouplingMatrix> source;
  private volatile @Nullable CouplingMatrix coupling;

  /**
   * The coupling is asked for when a beam's neighbours are first needed.
   *
   * @param safePoints the operating points that the safeguards leave to a search
   */
  public ProblemSpace(
      PayloadTables tables,
      ScoreFunction scoring,
      IntPredicate safePoints,
      Supplier<CouplingMatrix> source) {
    this.safePoints = safePoints;
    this.tables = tables;
    this.scoring = scoring;
    this.wiring = tables.wiring();
    this.source = source;
    hasFloors = scoring.floors().any();
  }

  private CouplingMatrix coupling() {
    CouplingMatrix known = coupling;
    if (known == null) {
      known = source.get();
      coupling = known;
    }
    return known;
  }

  @Override
  public int twtas() {
    return wiring.twtas();
  }

  @Override
  public int beams() {
    return wiring.beams();
  }

  @Override
  public int chunks() {
    return tables.chunks();
  }

  @Override
  public Freedom freedom() {
    return tables.freedom();
  }

  @Override
  public int twtaOf(int beam) {
    return wiring.twtaOf(beam);
  }

  @Override
  public int beamCount(int twta) {
    return wiring.beamsOf(twta).length;
  }

  @Override
  public int beamOf(int twta, int index) {
    return wiring.beamsOf(twta)[index];
  }

  @Override
  public int minChunks(int beam) {
    return tables.minChunks(beam);
  }

  @Override
  public int maxChunks(int beam) {
    return tables.maxChunks(beam);
  }

  @Override
  public List<OperatingPoint> operatingPoints() {
    return tables.points();
  }

  @Override
  public boolean allowsPoint(int point) {
    return tables.allows(point) && safePoints.test(point);
  }

  @Override
  public int neighbourCount(int beam) {
    return coupling().neighbours(beam).length;
  }

  @Override
  public int neighbour(int beam, int rank) {
    return coupling().neighbours(beam)[rank];
  }

  @Override
  public Demand demand() {
    return scoring.demand();
  }

  @Override
  public int maxBlocks() {
    return tables.maxBlocks();
  }

  @Override
  public double floorMbps(int beam) {
    return scoring.floors().mbps(beam);
  }

  @Override
  public boolean hasFloors() {
    return hasFloors;
  }

  @Override
  public int groups() {
    return tables.groups().size();
  }

  @Override
  public int memberCount(int group) {
    return tables.groups().limit(group).beams().size();
  }

  @Override
  public int member(int group, int index) {
    return tables.groups().limit(group).beams().get(index);
  }

  @Override
  public int groupCount(int beam) {
    return tables.groups().groupsOf(beam).length;
  }

  @Override
  public int groupOf(int beam, int index) {
    return tables.groups().groupsOf(beam)[index];
  }

  @Override
  public double use(int group, int beam, int point, int chunks) {
    return tables.groups().amount(group, tables.groups().use(group, beam, point, chunks));
  }
}
