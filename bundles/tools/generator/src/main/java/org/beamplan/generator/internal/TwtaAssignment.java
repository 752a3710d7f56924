package org.beamplan.generator.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beamplan.api.InputException;
import org.jspecify.annotations.Nullable;

/** Connects beams to TWTAs. */
final class TwtaAssignment {
  private TwtaAssignment() {}

  /** The id of each beam's TWTA: the user's, or else a new one. */
  static List<String> of(
      List<BeamLayout.Spot> spots, @Nullable Integer beamsPerTwta, int colours, Random random) {
    List<String> given = spots.stream().flatMap(spot -> Stream.ofNullable(spot.twta())).toList();
    if (beamsPerTwta != null && !given.isEmpty()) {
      throw new InputException(
          "--beams-per-twta", "cannot be used here, because the beam list has TWTAs");
    }
    if (beamsPerTwta != null && beamsPerTwta > colours) {
      throw new InputException(
          "--beams-per-twta",
          "must be at most the number of colours, " + colours + ", but is " + beamsPerTwta);
    }
    return given.isEmpty()
        ? connect(spots, beamsPerTwta == null ? colours : beamsPerTwta, random)
        : given;
  }

  /**
   * No TWTA gets two beams of one colour. The beams are drawn at random, so that a busy area is
   * spread over many tubes.
   */
  private static List<String> connect(
      List<BeamLayout.Spot> spots, int beamsPerTwta, Random random) {
    List<Integer> order = new ArrayList<>(IntStream.range(0, spots.size()).boxed().toList());
    Collections.shuffle(order, random);
    order.sort(Comparator.comparingInt(beam -> spots.get(beam).colour()));
    long mostOfOneColour =
        Collections.max(
            spots.stream()
                .collect(Collectors.groupingBy(BeamLayout.Spot::colour, Collectors.counting()))
                .values());
    int twtas = Math.max((int) mostOfOneColour, (spots.size() - 1) / beamsPerTwta + 1);
    String[] ids = new String[spots.size()];
    for (int turn = 0; turn < ids.length; turn++) {
      ids[order.get(turn)] = BeamLayout.id('T', turn % twtas, twtas);
    }
    return List.of(ids);
  }
}
