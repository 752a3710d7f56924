package org.beamplan.engine.internal.plan;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.beamplan.api.search.PlanView;
import org.beamplan.engine.internal.link.PayloadTables;

/**
 * Brings a plan within the limits on the EIRP density. A TWTA takes the strongest point that keeps
 * them. If none does, it first spreads its power over more chunks.
 */
record DensityRepair(PayloadTables tables) {
  /** For each TWTA that exceeds a limit even at its weakest, the reason. */
  List<String> impossible() {
    int[] least = IntStream.range(0, tables.wiring().beams()).map(tables::minChunks).toArray();
    return IntStream.range(0, tables.limitsDensity() ? tables.wiring().twtas() : 0)
        .mapToObj(
            twta -> {
              int inUse =
                  Math.min(
                      tables.chunks(),
                      Arrays.stream(tables.wiring().beamsOf(twta)).map(tables::maxChunks).sum());
              return IntStream.range(0, tables.points().size())
                  .filter(tables::allows)
                  .boxed()
                  .min(Comparator.comparingDouble(point -> tables.density(twta, point, inUse)))
                  .filter(point -> tables.firstTooDense(twta, point, inUse, least) != PlanView.NONE)
                  .map(
                      point ->
                          new PlanWording(tables)
                              .density(
                                  tables.firstTooDense(twta, point, inUse, least),
                                  "radiates at least",
                                  point,
                                  inUse));
            })
        .flatMap(Optional::stream)
        .toList();
  }

  /** Changes these arrays as far as it can. The caller must check the outcome. */
  void run(int[] points, int[][] holders, int[] counts) {
    for (int twta = 0; tables.limitsDensity() && twta < points.length; twta++) {
      boolean kept = mendPoint(twta, points, counts);
      while (!kept && tables.freedom().chunks() && addChunk(holders[twta], counts)) {
        kept = mendPoint(twta, points, counts);
      }
    }
  }

  /**
   * Returns whether the TWTA keeps the limits. It prefers a point that draws and distorts no more.
   */
  private boolean mendPoint(int twta, int[] points, int[] counts) {
    int inUse = Arrays.stream(tables.wiring().beamsOf(twta)).map(beam -> counts[beam]).sum();
    int present = points[twta];
    if (tables.firstTooDense(twta, present, inUse, counts) == PlanView.NONE) {
      return true;
    }
    Optional<Integer> weaker =
        IntStream.range(0, tables.freedom().points() ? tables.points().size() : 0)
            .filter(
                point ->
                    tables.allows(point)
                        && tables.firstTooDense(twta, point, inUse, counts) == PlanView.NONE)
            .boxed()
            .max(
                Comparator.<Integer, Boolean>comparing(point -> !tables.overdrives(point))
                    .thenComparing(
                        point -> tables.dcW(twta, point, inUse) <= tables.dcW(twta, present, inUse))
                    .thenComparing(point -> tables.distortion(point) <= tables.distortion(present))
                    .thenComparingDouble(point -> tables.density(twta, point, inUse)));
    weaker.ifPresent(point -> points[twta] = point);
    return weaker.isPresent();
  }

  /** Gives a free chunk to the holder of the chunk beside it, which splits no block. */
  private boolean addChunk(int[] holders, int[] counts) {
    for (int chunk = 0; chunk < holders.length; chunk++) {
      for (int beside = Math.max(0, chunk - 1);
          beside <= Math.min(holders.length - 1, chunk + 1);
          beside++) {
        int beam = holders[beside];
        if (holders[chunk] == PlanView.NONE
            && beam != PlanView.NONE
            && counts[beam] < tables.maxChunks(beam)) {
          holders[chunk] = beam;
          counts[beam]++;
          return true;
        }
      }
    }
    return false;
  }
}
