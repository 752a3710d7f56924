package org.beamplan.engine.internal.search;

import java.util.List;
import org.beamplan.api.model.OperatingPoint;
import org.beamplan.api.search.Demand;
import org.beamplan.api.search.Freedom;
import org.beamplan.api.search.SearchSpace;
import org.beamplan.engine.internal.link.BeamWiring;
import org.beamplan.engine.internal.link.PayloadTables;

/** An assignment as optimizers see it. */
final class ProblemSpace implements SearchSpace {
  private final SearchProblem problem;
  private final PayloadTables tables;
  private final BeamWiring wiring;

  ProblemSpace(SearchProblem problem) {
    this.problem = problem;
    this.tables = problem.tables();
    this.wiring = tables.wiring();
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
    return tables.allows(point);
  }

  @Override
  public int neighbourCount(int beam) {
    return problem.coupling().neighbours(beam).length;
  }

  @Override
  public int neighbour(int beam, int rank) {
    return problem.coupling().neighbours(beam)[rank];
  }

  @Override
  public Demand demand() {
    return problem.scoring().demand();
  }
}
