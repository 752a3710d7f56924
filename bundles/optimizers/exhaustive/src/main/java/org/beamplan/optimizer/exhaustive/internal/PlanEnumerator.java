package org.beamplan.optimizer.exhaustive.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.beamplan.api.search.Freedom;
import org.beamplan.api.search.Plan;
import org.beamplan.api.search.PlanView;
import org.beamplan.api.search.SearchSpace;

/** Steps through the plans that {@link PlanCount} counts, each once, in constant memory. */
final class PlanEnumerator implements PlanView {
  private final Plan start;
  private final Freedom freedom;
  private final int[] allowedPoints;
  private final int[] pointDigits;
  private final ChunkSplits[] splits;

  /** At the first plan. What the payload may not change stays as in the start. */
  PlanEnumerator(SearchSpace space, Plan start) {
    this.start = start;
    this.freedom = space.freedom();
    this.allowedPoints =
        IntStream.range(0, space.operatingPoints().size()).filter(space::allowsPoint).toArray();
    this.pointDigits = new int[freedom.points() ? space.twtas() : 0];
    this.splits = new ChunkSplits[freedom.chunks() ? space.twtas() : 0];
    Arrays.setAll(splits, twta -> new ChunkSplits(space, twta));
  }

  /** Goes to the next plan; false after the last. */
  boolean advance() {
    for (ChunkSplits split : splits) {
      if (split.advance()) {
        return true;
      }
    }
    for (int twta = 0; twta < pointDigits.length; twta++) {
      pointDigits[twta] = (pointDigits[twta] + 1) % allowedPoints.length;
      if (pointDigits[twta] > 0) {
        return true;
      }
    }
    return false;
  }

  @Override
  public int holder(int twta, int chunk) {
    return freedom.chunks() ? splits[twta].holder(chunk) : start.holder(twta, chunk);
  }

  @Override
  public int point(int twta) {
    return freedom.points() ? allowedPoints[pointDigits[twta]] : start.point(twta);
  }
}
