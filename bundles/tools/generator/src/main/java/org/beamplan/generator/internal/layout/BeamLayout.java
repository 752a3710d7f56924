package org.beamplan.generator.internal.layout;

import java.util.List;
import org.beamplan.api.scenario.Position;
import org.beamplan.engine.ScenarioDetails.BeamDetails;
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
   * @param details the pattern's polarisation replaces the one in here
   */
  public record Spot(
      String id,
      Position centre,
      Position anchor,
      int colour,
      String twta,
      int minChunks,
      int maxChunks,
      BeamDetails details) {
    /** A beam of which nothing else is known. */
    static Spot of(String id, Position centre, Position anchor, int colour) {
      return new Spot(id, centre, anchor, colour, "", 1, Integer.MAX_VALUE, BeamDetails.NONE);
    }
  }

  /** What each beam has beyond the record {@code Beam}. */
  public List<BeamDetails> details() {
    return spots.stream()
        .map(
            spot ->
                new BeamDetails(
                    spot.details().minMbps(),
                    pattern.polarisations().get(pattern.polarisation(spot.colour())),
                    spot.details().gateway(),
                    spot.details().pool()))
        .toList();
  }

  /** Each beam's sub-band. With two polarisations, it is its rank among those in use in its own. */
  public int[] subBands() {
    int[] colours = spots.stream().mapToInt(Spot::colour).toArray();
    return pattern.polarisations().size() == 1
        ? colours
        : Polarisations.subBands(
            colours, details().stream().map(BeamDetails::polarisation).toList());
  }
}
