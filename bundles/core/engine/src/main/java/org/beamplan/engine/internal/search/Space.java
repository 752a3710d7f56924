package org.beamplan.engine.internal.search;

import java.util.List;
import org.beamplan.api.model.OperatingPoint;
import org.beamplan.api.search.Demand;
import org.beamplan.api.search.Freedom;
import org.beamplan.api.search.SearchSpace;
import org.beamplan.engine.internal.link.Platform;
import org.beamplan.engine.internal.link.Wiring;

/** An assignment as optimizers see it. */
final class Space implements SearchSpace {
  private final Assignment assignment;
  private final Platform platform;
  private final Wiring wiring;

  Space(Assignment assignment) {
    this.assignment = assignment;
    this.platform = assignment.platform();
    this.wiring = platform.wiring();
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
    return platform.chunks();
  }

  @Override
  public Freedom freedom() {
    return platform.freedom();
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
    return platform.minChunks(beam);
  }

  @Override
  public int maxChunks(int beam) {
    return platform.maxChunks(beam);
  }

  @Override
  public List<OperatingPoint> operatingPoints() {
    return platform.points();
  }

  @Override
  public boolean allowsPoint(int point) {
    return platform.allows(point);
  }

  @Override
  public int neighbourCount(int beam) {
    return assignment.coupling().neighbours(beam).length;
  }

  @Override
  public int neighbour(int beam, int rank) {
    return assignment.coupling().neighbours(beam)[rank];
  }

  @Override
  public Demand demand() {
    return assignment.goal().demand();
  }
}
