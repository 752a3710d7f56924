package org.beamplan.generator.internal.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.beamplan.api.InputException;
import org.beamplan.engine.Wording;
import org.beamplan.files.Polarisations;
import org.beamplan.generator.internal.geography.SatelliteView;
import org.beamplan.generator.internal.geography.ViewDirection;
import org.beamplan.generator.internal.lists.ListedBeams;
import org.jspecify.annotations.Nullable;

/** A layout from the user's beam list. What the list lacks is generated. */
public final class ListedLayout {
  private static final double LONE_BEAM_SPACING = Math.toRadians(0.5);
  private static final int NEIGHBOURS = 3;

  private final String place;
  private final List<String> ids;
  private final List<ListedBeams.Entry> beams;
  private final List<ViewDirection> aims;

  /** By beam: equal for those of one TWTA. */
  private final int[] twtas;

  /** By beam: an index into {@link #labels}, or -1 if it is free. */
  private final int[] polarisations;

  private final List<String> labels;

  /** Takes the list, and the number of polarisations that the user asks for. */
  public ListedLayout(ListedBeams list, SatelliteView view, @Nullable Integer askedPolarisations) {
    place = list.place();
    ids = list.ids();
    beams = list.beams();
    aims = beams.stream().map(beam -> view.aim(beam.beam().centre())).toList();
    twtas =
        beams.get(0).twta().isEmpty()
            ? IntStream.range(0, beams.size()).toArray()
            : indexes(beams.stream().map(ListedBeams.Entry::twta).toList());
    List<String> cells = list.polarisations();
    List<String> listed = cells.stream().distinct().toList();
    boolean free = listed.equals(ReusePattern.ONE);
    if (!free && askedPolarisations != null && askedPolarisations != listed.size()) {
      throw new InputException(
          "--polarisations",
          "is " + askedPolarisations + ", but " + place + " has " + String.join(" and ", listed));
    }
    labels =
        free && askedPolarisations != null && askedPolarisations == 2 ? ReusePattern.TWO : listed;
    polarisations = cells.stream().mapToInt(cell -> free ? -1 : listed.indexOf(cell)).toArray();
  }

  /**
   * The layout, in the asked number of colours if the list has none.
   *
   * @param members the positions of the terminals that name each beam, by its id
   */
  public BeamLayout layout(
      @Nullable Integer askedColours, Map<String, List<ViewDirection>> members) {
    ReusePattern pattern;
    int[] colouring;
    if (beams.get(0).colour().isEmpty()) {
      pattern = newPattern(askedColours);
      colouring = Colouring.irregular(aims, twtas, polarisations, pattern);
    } else if (askedColours != null) {
      throw new InputException(
          "--colours", "cannot be used here, because " + place + " has colours");
    } else {
      colouring = inPolarisations(listedColours());
      int subBands = Arrays.stream(colouring).max().orElseThrow() / labels.size() + 1;
      pattern = new ReusePattern(subBands * labels.size(), labels);
    }
    List<BeamLayout.Spot> spots = new ArrayList<>();
    for (ListedBeams.Entry beam : beams) {
      spots.add(
          new BeamLayout.Spot(
              ids.get(spots.size()),
              beam.beam().centre(),
              beam.beam().centre(),
              colouring[spots.size()],
              beam.twta(),
              beam.beam()));
    }
    double spacing = spacing();
    List<Double> radii =
        ids.stream().noneMatch(members::containsKey)
            ? List.of()
            : Footprints.radii(
                aims,
                ids.stream()
                    .map(id -> Footprints.withoutStrays(members.getOrDefault(id, List.of())))
                    .toList(),
                spacing);
    BeamLayout layout = new BeamLayout(spots, pattern, spacing, radii);
    checkTwtas(layout);
    return layout;
  }

  /** Whole numbers count from 0 or from 1; other labels, such as "red", go by first appearance. */
  private int[] listedColours() {
    List<String> colours = beams.stream().map(ListedBeams.Entry::colour).toList();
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

  /** The listed colours as {@link ReusePattern} counts them. */
  private int[] inPolarisations(int[] colours) {
    if (labels.size() == 1) {
      return colours;
    }
    if (polarisations[0] >= 0) {
      int[] subBands =
          Polarisations.subBands(
              colours, Arrays.stream(polarisations).mapToObj(labels::get).toList());
      return IntStream.range(0, colours.length)
          .map(beam -> 2 * subBands[beam] + polarisations[beam])
          .toArray();
    }
    List<Integer> ranked = Arrays.stream(colours).distinct().sorted().boxed().toList();
    if (ranked.size() % 2 != 0) {
      throw new InputException(
          "--polarisations",
          Wording.format(
              "the %s of %s cannot be halved; give the list a column polarisation",
              Wording.count(ranked.size(), "colour"), place));
    }
    return Arrays.stream(colours).map(ranked::indexOf).toArray();
  }

  private ReusePattern newPattern(@Nullable Integer asked) {
    int[] beamsOn = new int[beams.size()];
    Arrays.stream(twtas).forEach(twta -> beamsOn[twta]++);
    int fullest = Arrays.stream(beamsOn).max().orElseThrow();
    int least = fullest * labels.size();
    if (asked != null && asked < least) {
      throw new InputException(
          "--colours",
          Wording.format(
              "must be at least %s, because a TWTA in %s has %s",
              least, place, Wording.count(fullest, "beam")));
    }
    ReusePattern wanted = ReusePattern.labelled(asked, labels, beams.size());
    return new ReusePattern(Math.max(least, wanted.colours()), labels);
  }

  /**
   * Two colours of different polarisations can be the same sub-band, which one TWTA cannot feed.
   */
  private void checkTwtas(BeamLayout layout) {
    int[] subBands = layout.subBands();
    Map<List<Integer>, Integer> holders = new HashMap<>();
    for (int beam = 0; beam < subBands.length; beam++) {
      Integer other = holders.putIfAbsent(List.of(twtas[beam], subBands[beam]), beam);
      if (other != null) {
        throw new InputException(
            place + ", row " + beams.get(beam).line(),
            "TWTA '"
                + beams.get(beam).twta()
                + "' already has a beam in this sub-band, in row "
                + beams.get(other).line()
                + (polarisations[0] < 0
                    ? "; --polarisations 2 pairs each colour with the next, unless the list has a column polarisation"
                    : "; its beams need different sub-bands, whatever their polarisation"));
      }
    }
  }

  private static int[] indexes(List<String> labels) {
    Map<String, Integer> indexes = new HashMap<>();
    labels.forEach(label -> indexes.putIfAbsent(label, indexes.size()));
    return labels.stream().mapToInt(label -> indexes.getOrDefault(label, 0)).toArray();
  }

  /**
   * The median over the beams of the angle to their third neighbour. The nearest would be too small
   * in a grid that looks squashed from the satellite.
   */
  private double spacing() {
    int rank = aims.size() > 2 * NEIGHBOURS ? NEIGHBOURS : 1;
    double[] angles =
        aims.stream()
            .mapToDouble(aim -> angleToNeighbours(aim, rank))
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    return angles.length == 0
        ? LONE_BEAM_SPACING
        : Math.max(GridLayout.LEAST_SPACING, angles[angles.length / 2]);
  }

  /** Beams along one line have no third neighbour close by, so the nearest sets a bound. */
  private double angleToNeighbours(ViewDirection aim, int rank) {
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
