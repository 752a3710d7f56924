package org.beamplan.generator.internal.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.beamplan.api.InputException;
import org.beamplan.api.scenario.Position;
import org.beamplan.generator.internal.geography.SatelliteView;
import org.beamplan.generator.internal.geography.ViewDirection;
import org.beamplan.generator.internal.lists.ListIds;

/** Lays exactly so many beams over a cloud of points, as small as will still cover it. */
public final class GridLayout {
  /** Beams this close need a reflector of some 80 m at 20 GHz. */
  static final double LEAST_SPACING = Math.toRadians(0.01);

  /** Wider than the Earth's disc. */
  private static final double MOST_SPACING = Math.toRadians(40);

  private static final int HALVINGS = 14;

  /** Of more points, an even selection is enough to place the grid. */
  private static final int MOST_POINTS = 250_000;

  private final SatelliteView view;
  private final List<ViewDirection> points;
  private final int beams;
  private final double coverage;
  private final ViewDirection middle;

  /**
   * A grid to be laid over the positions.
   *
   * @param coverage the part of the points that must lie in a beam's cell
   */
  public GridLayout(SatelliteView view, List<Position> positions, int beams, double coverage) {
    this.view = view;
    this.beams = beams;
    this.coverage = coverage;
    int count = Math.min(positions.size(), MOST_POINTS);
    points =
        IntStream.range(0, count)
            .mapToObj(i -> view.aim(positions.get((int) ((long) i * positions.size() / count))))
            .toList();
    middle = ViewDirection.mean(points);
  }

  /**
   * The layout.
   *
   * @param finestDeg beams come closer than this only where they would otherwise be empty
   */
  public BeamLayout fit(ReusePattern pattern, double finestDeg) {
    // With few beams, shifting the grid changes the fit much, so more shifts are tried.
    int shifts = beams <= 30 ? 4 : beams <= 300 ? 2 : 1;
    double finest = Math.max(LEAST_SPACING, Math.toRadians(finestDeg));
    Shift best = new Shift(0, 0);
    double spacing = Double.POSITIVE_INFINITY;
    for (int i = 0; i < shifts * shifts; i++) {
      Shift shift =
          new Shift((double) (i % shifts) / shifts, (double) (i - i % shifts) / (shifts * shifts));
      double covering = finestCovering(shift, finest);
      if (covering < spacing) {
        best = shift;
        spacing = covering;
      }
    }
    while (spacing > LEAST_SPACING && lattice(best, spacing).fill(points).size() < beams) {
      spacing *= 0.98;
    }
    if (spacing <= LEAST_SPACING) {
      throw new InputException(
          "--beams",
          beams
              + (beams == 1 ? " beam" : " beams")
              + " would be under 0.01° wide here, which no antenna can form; ask for fewer, or cover more ground");
    }
    return layout(lattice(best, spacing), pattern);
  }

  private record Shift(double columns, double rows) {}

  private HexagonalGrid lattice(Shift shift, double spacing) {
    return new HexagonalGrid(
        new HexagonalGrid(middle, spacing).at(shift.columns(), shift.rows()), spacing);
  }

  private double finestCovering(Shift shift, double finest) {
    if (covers(lattice(shift, finest))) {
      return finest;
    }
    double tooFine = finest;
    double covering = MOST_SPACING;
    for (int i = 0; i < HALVINGS; i++) {
      double between = Math.sqrt(tooFine * covering);
      if (covers(lattice(shift, between))) {
        covering = between;
      } else {
        tooFine = between;
      }
    }
    return covering;
  }

  private boolean covers(HexagonalGrid lattice) {
    return lattice.fill(points).stream().limit(beams).mapToInt(cell -> cell.getValue().size()).sum()
        >= coverage * points.size();
  }

  private BeamLayout layout(HexagonalGrid lattice, ReusePattern pattern) {
    List<Map.Entry<HexagonalGrid.Cell, List<ViewDirection>>> chosen =
        new ArrayList<>(lattice.fill(points).subList(0, beams));
    chosen.sort(
        Map.Entry.comparingByKey(
            Comparator.comparingInt(HexagonalGrid.Cell::row)
                .reversed()
                .thenComparingInt(HexagonalGrid.Cell::column)));
    int[] colouring =
        Colouring.regular(chosen.stream().map(Map.Entry::getKey).toList(), pattern.colours());
    SatelliteView horizon = new SatelliteView(view.satelliteLongitudeDeg(), -1);
    List<BeamLayout.Spot> spots = new ArrayList<>();
    for (int beam = 0; beam < beams; beam++) {
      HexagonalGrid.Cell cell = chosen.get(beam).getKey();
      ViewDirection aim = lattice.at(cell.column(), cell.row());
      List<ViewDirection> inside = chosen.get(beam).getValue();
      Position anchor = horizon.ground(inside.get(aim.nearest(inside))).orElseThrow();
      // A cell on the Earth's limb may have its centre in space.
      Position centre = view.ground(aim).orElse(anchor);
      spots.add(
          BeamLayout.Spot.of(ListIds.numbered('B', beam, beams), centre, anchor, colouring[beam]));
    }
    return new BeamLayout(spots, pattern, lattice.spacing(), List.of());
  }
}
