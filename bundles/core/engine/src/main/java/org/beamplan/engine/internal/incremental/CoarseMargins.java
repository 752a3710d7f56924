package org.beamplan.engine.internal.incremental;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.beamplan.engine.internal.link.Decibels;
import org.beamplan.engine.internal.link.PayloadTables;
import org.beamplan.engine.internal.plain.Floors;

/**
 * Guesses which terminals lose their margin, for the coarse model. It looks only at the power of a
 * beam's own carriers, and allows for a usual amount of interference.
 */
final class CoarseMargins {
  /** The usual interference on a terminal's best chunk, as a multiple of the noise. */
  private static final double INTERFERENCE = 2;

  private final PayloadTables tables;
  private final FloorPenalty penalty;

  /** By beam, the least ceilings at which its terminals keep their margins, rising. */
  private final double[][] needs;

  CoarseMargins(
      CouplingMatrix coupling, PayloadTables tables, Floors floors, FloorPenalty penalty) {
    this.tables = tables;
    this.penalty = penalty;
    needs = new double[coupling.layout.size.length][];
    Arrays.setAll(
        needs,
        beam ->
            IntStream.range(0, coupling.layout.size[beam])
                .filter(position -> floors.marginDb(beam, position) > 0)
                .mapToDouble(
                    position ->
                        coupling.noise[coupling.layout.start[beam] + position]
                            * Math.min(
                                Decibels.ratio(floors.marginDb(beam, position)) + INTERFERENCE,
                                floors.conventional().headroom(beam, position)))
                .sorted()
                .toArray());
  }

  /** Tells the penalty of the beams of a TWTA whose carriers have this power density. */
  void note(int twta, int point, float density) {
    double ceiling =
        density * (1 / tables.models().ladder().threshold(0) - tables.distortion(point));
    for (int beam : tables.wiring().beamsOf(twta)) {
      int kept = needs[beam].length;
      if (kept > 0 && needs[beam][kept - 1] > ceiling) {
        int found = Arrays.binarySearch(needs[beam], ceiling);
        kept = found < 0 ? -found - 1 : found + 1;
      }
      penalty.setBreaches(FloorPenalty.MARGIN, beam, needs[beam].length - kept);
    }
  }
}
