package org.beamplan.generator.internal.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.beamplan.api.InputException;
import org.beamplan.engine.Wording;
import org.beamplan.generator.internal.lists.ListIds;
import org.jspecify.annotations.Nullable;

/** Connects beams to TWTAs. */
public final class TwtaAssignment {
  private TwtaAssignment() {}

  /**
   * The id of each beam's TWTA: the user's, or else a new one. A new TWTA feeds beams of one
   * polarisation and different sub-bands. They are drawn at random, so that a busy area is spread
   * over many tubes.
   */
  public static List<String> of(BeamLayout layout, @Nullable Integer beamsPerTwta, Random random) {
    List<BeamLayout.Spot> spots = layout.spots();
    if (!spots.get(0).twta().isEmpty()) {
      if (beamsPerTwta != null) {
        throw new InputException(
            "--beams-per-twta", "cannot be used here, because the beam list has TWTAs");
      }
      return spots.stream().map(BeamLayout.Spot::twta).toList();
    }
    ReusePattern pattern = layout.pattern();
    int most = Objects.requireNonNullElse(beamsPerTwta, pattern.subBands());
    if (most > pattern.subBands()) {
      throw new InputException(
          "--beams-per-twta",
          Wording.format(
              "must be at most the number of colours%s, %d, but is %d",
              pattern.polarisations().size() == 1 ? "" : " in one polarisation",
              pattern.subBands(),
              most));
    }
    List<Integer> order = new ArrayList<>(IntStream.range(0, spots.size()).boxed().toList());
    Collections.shuffle(order, random);
    order.sort(Comparator.comparingInt(beam -> spots.get(beam).colour()));
    Map<Integer, List<Integer>> byPolarisation =
        order.stream()
            .collect(
                Collectors.groupingBy(
                    beam -> pattern.polarisation(spots.get(beam).colour()),
                    TreeMap::new,
                    Collectors.toList()));
    int[] twtas = new int[spots.size()];
    int total = 0;
    for (List<Integer> beams : byPolarisation.values()) {
      int count = Math.max(mostOfOneColour(spots, beams), (beams.size() - 1) / most + 1);
      for (int turn = 0; turn < beams.size(); turn++) {
        twtas[beams.get(turn)] = total + turn % count;
      }
      total += count;
    }
    int count = total;
    return Arrays.stream(twtas).mapToObj(twta -> ListIds.numbered('T', twta, count)).toList();
  }

  private static int mostOfOneColour(List<BeamLayout.Spot> spots, List<Integer> beams) {
    Map<Integer, Integer> counts = new HashMap<>();
    beams.forEach(beam -> counts.merge(spots.get(beam).colour(), 1, Integer::sum));
    return Collections.max(counts.values());
  }
}
