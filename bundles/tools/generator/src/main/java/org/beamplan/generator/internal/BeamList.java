package org.beamplan.generator.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.beamplan.api.Column;
import org.beamplan.api.InputException;
import org.beamplan.api.Row;
import org.beamplan.api.scenario.Position;
import org.beamplan.files.Columns;
import org.beamplan.files.SizeLimits;
import org.beamplan.files.UserFiles;
import org.jspecify.annotations.Nullable;

/**
 * A layout from the user's list of beams. Its ids, colours and TWTAs are kept where it has them.
 */
final class BeamList {
  private static final Column ID = Columns.optional(Columns.BEAM_ID);
  private static final Column COLOUR = Columns.optional(Columns.COLOUR);
  private static final Column TWTA = Columns.optional(Columns.TWTA);
  private static final double LONE_BEAM_SPACING = Math.toRadians(0.5);
  private static final int NEIGHBOURS = 3;

  private final String place;
  private final SatelliteView view;
  private final ListIds ids = new ListIds(ID, SizeLimits.BEAMS);
  private final List<Position> centres = new ArrayList<>();
  private final List<String> colours = new ArrayList<>();
  private final List<String> twtas = new ArrayList<>();
  private final List<Integer> minChunks = new ArrayList<>();
  private final List<Integer> maxChunks = new ArrayList<>();
  private final Map<List<String>, Integer> wired = new HashMap<>();

  BeamList(UserFiles files, Path file, SatelliteView view) {
    this.view = view;
    place = files.name(file);
    files.table(
        file,
        List.of(
            ID,
            Columns.LATITUDE,
            Columns.LONGITUDE,
            COLOUR,
            TWTA,
            Columns.MIN_CHUNKS,
            Columns.MAX_CHUNKS),
        this::add);
  }

  private void add(Row row) {
    ids.add(row, place);
    centres.add(Columns.visiblePosition(row, view.satelliteLongitudeDeg()));
    String colour = allOrNone(row, COLOUR, colours);
    String twta = allOrNone(row, TWTA, twtas);
    Integer earlier =
        colour.isEmpty() || twta.isEmpty()
            ? null
            : wired.putIfAbsent(List.of(twta, colour), row.line());
    if (earlier != null) {
      row.reject(
          COLOUR,
          "TWTA '" + twta + "' already has a beam of colour " + colour + ", in row " + earlier);
    }
    int least = row.has(Columns.MIN_CHUNKS) ? row.integer(Columns.MIN_CHUNKS) : 1;
    int most = row.has(Columns.MAX_CHUNKS) ? row.integer(Columns.MAX_CHUNKS) : Integer.MAX_VALUE;
    if (least < 0 || least > most) {
      row.reject(
          least < 0 ? Columns.MIN_CHUNKS : Columns.MAX_CHUNKS,
          "min_chunks must be from 0 to max_chunks");
    }
    minChunks.add(least);
    maxChunks.add(most);
  }

  private static String allOrNone(Row row, Column column, List<String> cells) {
    String cell = row.has(column) ? row.text(column) : "";
    if (!cells.isEmpty() && cells.get(0).isEmpty() != cell.isEmpty()) {
      row.reject(column, "give a " + column.name() + " in every row or in none");
    }
    cells.add(cell);
    return cell;
  }

  /** The layout, in the asked number of colours if the list has none. */
  BeamLayout layout(@Nullable Integer askedColours) {
    List<String> names = ids.all('B');
    List<ViewDirection> aims = centres.stream().map(view::aim).toList();
    int[] colouring =
        colours.get(0).isEmpty() ? newColours(aims, askedColours) : listedColours(askedColours);
    List<BeamLayout.Spot> spots = new ArrayList<>();
    for (int beam = 0; beam < names.size(); beam++) {
      String twta = twtas.get(beam);
      spots.add(
          new BeamLayout.Spot(
              names.get(beam),
              centres.get(beam),
              centres.get(beam),
              colouring[beam],
              twta.isEmpty() ? null : twta,
              minChunks.get(beam),
              maxChunks.get(beam)));
    }
    return new BeamLayout(spots, spacing(aims));
  }

  /** Whole numbers count from 0 or from 1; other labels, such as "red", go by first appearance. */
  private int[] listedColours(@Nullable Integer asked) {
    if (asked != null) {
      throw new InputException(
          "--colours", "cannot be used here, because " + place + " has colours");
    }
    if (colours.stream().allMatch(colour -> colour.matches("\\d{1,2}([.,]0*)?"))) {
      int[] numbers =
          colours.stream()
              .mapToInt(colour -> Integer.parseInt(colour.replaceFirst("[.,].*", "")))
              .toArray();
      int first = Arrays.stream(numbers).anyMatch(number -> number == 0) ? 0 : 1;
      return Arrays.stream(numbers).map(number -> number - first).toArray();
    }
    return indexes(colours);
  }

  private int[] newColours(List<ViewDirection> aims, @Nullable Integer asked) {
    int[] tubes =
        twtas.get(0).isEmpty() ? IntStream.range(0, aims.size()).toArray() : indexes(twtas);
    int[] beamsOn = new int[aims.size()];
    Arrays.stream(tubes).forEach(tube -> beamsOn[tube]++);
    int fullest = Arrays.stream(beamsOn).max().orElseThrow();
    if (asked != null && asked < fullest) {
      throw new InputException(
          "--colours",
          "must be at least " + fullest + ", because a TWTA in " + place + " has so many beams");
    }
    return Colouring.irregular(aims, tubes, Math.max(fullest, Colouring.count(asked, aims.size())));
  }

  private static int[] indexes(List<String> labels) {
    Map<String, Integer> indexes = new HashMap<>();
    labels.forEach(label -> indexes.putIfAbsent(label, indexes.size()));
    return labels.stream().mapToInt(label -> indexes.getOrDefault(label, 0)).toArray();
  }

  /**
   * The median over the beams of the angle to their third neighbour, which a squashed grid does not
   * shrink.
   */
  private static double spacing(List<ViewDirection> aims) {
    int rank = aims.size() > 2 * NEIGHBOURS ? NEIGHBOURS : 1;
    double[] angles =
        aims.stream()
            .mapToDouble(aim -> angleToNeighbours(aim, aims, rank))
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    return angles.length == 0
        ? LONE_BEAM_SPACING
        : Math.max(GridLayout.LEAST_SPACING, angles[angles.length / 2]);
  }

  /** Beams along one line have no third neighbour close by, so the nearest sets a bound. */
  private static double angleToNeighbours(ViewDirection aim, List<ViewDirection> aims, int rank) {
    double[] nearest = new double[rank];
    Arrays.fill(nearest, Double.POSITIVE_INFINITY);
    for (ViewDirection other : aims) {
      double squared = aim.squaredTo(other);
      if (squared > 0 && squared < nearest[rank - 1]) {
        nearest[rank - 1] = squared;
        Arrays.sort(nearest);
      }
    }
    return Math.min(Math.sqrt(nearest[rank - 1]), 1.25 * Math.sqrt(nearest[0]));
  }
}
