package org.beamplan.generator.internal.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.beamplan.api.scenario.Beam;
import org.beamplan.api.scenario.Position;
import org.beamplan.files.Polarisations;

/**
 * Where the beams point.
 *
 * @param spacing the usual angle between neighbouring beams, in radians
 * @param radii by beam, the angle in radians that it must reach; empty if the spacing decides
 */
public record BeamLayout(
    List<Spot> spots, ReusePattern pattern, double spacing, List<Double> radii) {

  /**
   * A beam before it is wired.
   *
   * @param anchor a point that it serves for certain; on a coast the centre may be at sea
   * @param colour as {@link ReusePattern} counts it
   * @param twta "" unless the user has connected it
   * @param listed what the user's list says of its limits, rate, gateway and pool
   */
  public record Spot(
      String id, Position centre, Position anchor, int colour, String twta, Beam listed) {
    /** A beam of which nothing else is known. */
    static Spot of(String id, Position centre, Position anchor, int colour) {
      return new Spot(id, centre, anchor, colour, "", new Beam(id, 0, 0, centre));
    }
  }

  /** The beams on the TWTAs with these indexes. */
  public List<Beam> beams(IntUnaryOperator twtaOf) {
    int[] subBands = subBands();
    List<Beam> beams = new ArrayList<>();
    for (Spot spot : spots) {
      Beam listed = spot.listed();
      beams.add(
          new Beam(
              spot.id(),
              twtaOf.applyAsInt(beams.size()),
              subBands[beams.size()],
              spot.centre(),
              listed.minChunks(),
              listed.maxChunks(),
              listed.minMbps(),
              polarisation(spot),
              listed.gateway(),
              listed.pool(),
              listed.eirpDensityDbwMhz()));
    }
    return beams;
  }

  private String polarisation(Spot spot) {
    return pattern.polarisations().get(pattern.polarisation(spot.colour()));
  }

  /** Each beam's sub-band. With two polarisations, it is its rank among those in use in its own. */
  public int[] subBands() {
    int[] colours = spots.stream().mapToInt(Spot::colour).toArray();
    return pattern.polarisations().size() == 1
        ? colours
        : Polarisations.subBands(colours, spots.stream().map(this::polarisation).toList());
  }
}
