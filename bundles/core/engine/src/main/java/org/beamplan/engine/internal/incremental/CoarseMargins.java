package org.beamplan.engine.internal.incremental;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.beamplan.engine.internal.link.Decibels;
import org.beamplan.engine.internal.plain.Floors;

/**
 * Guesses which beams lose a margin, for the coarse model. That model knows only a typical
 * terminal. So it takes a beam to keep its margins if its chunks carry, in the mean, at least what
 * they would when its weakest terminal just has its margin.
 */
final class CoarseMargins {
  /** The usual interference on a terminal's best chunk, as a multiple of the noise. */
  private static final double INTERFERENCE = 2;

  /** The typical terminal's SINR may be so many times lower than its noise alone would allow. */
  private static final double SLACK = 3;

  /** A beam that carries nothing counts as so many terminals under their margins. */
  private static final double BREACHES = 8;

  private final FloorPenalty penalty;
  private final int[] chunkCounts;

  /** By beam, the units that a chunk must carry; 0 if the beam has no margin to keep. */
  private final double[] leastUnits;

  CoarseMargins(
      SearchProblem problem, BeamCoupling typical, FloorPenalty penalty, PendingMove move) {
    this.penalty = penalty;
    chunkCounts = move.counts;
    Floors floors = problem.scoring().floors();
    double threshold = problem.tables().models().ladder().threshold(0);
    leastUnits = new double[chunkCounts.length];
    Arrays.setAll(
        leastUnits,
        beam ->
            typical.curve.units(
                (float)
                    (SLACK
                        * typical.noise[beam]
                        / (threshold * leastCeiling(problem.coupling(), floors, beam)))));
  }

  /**
   * The least ceiling of the lowest ModCod at which all terminals of the beam keep their margins.
   */
  private static double leastCeiling(CouplingMatrix coupling, Floors floors, int beam) {
    return IntStream.range(0, coupling.layout.size[beam])
        .filter(position -> floors.marginDb(beam, position) > 0)
        .mapToDouble(
            position ->
                coupling.noise[coupling.layout.start[beam] + position]
                    * Math.min(
                        Decibels.ratio(floors.marginDb(beam, position)) + INTERFERENCE,
                        floors.conventional().headroom(beam, position)))
        .max()
        .orElse(0);
  }

  /** Tells the penalty of a beam whose chunks carry so many units together. */
  void note(int beam, long units) {
    double least = leastUnits[beam] * Math.max(1, chunkCounts[beam]);
    penalty.setBreaches(
        FloorPenalty.MARGIN, beam, units < least ? BREACHES * (1 - units / least) : 0);
  }
}
