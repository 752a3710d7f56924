package org.beamplan.generator.internal.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.beamplan.api.scenario.Position;
import org.beamplan.generator.internal.geography.SatelliteView;
import org.beamplan.generator.internal.geography.ViewDirection;

/** A layout for beams that are known only by the terminals that name them. */
public final class MemberLayout {
  private MemberLayout() {}

  /**
   * A beam around each group of terminals.
   *
   * @param members the directions of each beam's terminals, by its id, in the order of the beams
   * @param finestDeg no beam is made narrower than a cell of this spacing, unless it lacks room
   */
  public static BeamLayout of(
      Map<String, List<ViewDirection>> members,
      SatelliteView view,
      ReusePattern pattern,
      double finestDeg) {
    List<List<ViewDirection>> groups =
        members.values().stream().map(Footprints::withoutStrays).toList();
    List<ViewDirection> centres = groups.stream().map(Footprints::centre).toList();
    double usualReach =
        Footprints.quantile(
            IntStream.range(0, groups.size())
                .mapToDouble(beam -> Footprints.reach(centres.get(beam), groups.get(beam))),
            0.5);
    double spacing =
        Math.max(Math.toRadians(finestDeg), usualReach * Footprints.SPACING_PER_RADIUS);
    List<Double> radii = Footprints.radii(centres, groups, spacing);
    int[] colouring = new UnevenColouring(centres, radii, groups).colouring(pattern.colours());
    SatelliteView horizon = new SatelliteView(view.satelliteLongitudeDeg(), -1);
    List<BeamLayout.Spot> spots = new ArrayList<>();
    for (String id : members.keySet()) {
      Position centre = horizon.ground(centres.get(spots.size())).orElseThrow();
      spots.add(BeamLayout.Spot.of(id, centre, centre, colouring[spots.size()]));
    }
    return new BeamLayout(spots, pattern, spacing, radii);
  }
}
