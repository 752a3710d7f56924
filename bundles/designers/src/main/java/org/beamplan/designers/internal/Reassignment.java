package org.beamplan.designers.internal;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.beamplan.api.design.ConnectionMatrix;
import org.beamplan.api.design.DesignTask;
import org.beamplan.api.scenario.Beam;

/**
 * Improves a wiring under a value that is a sum over the TWTAs. A step takes one beam from each of
 * many TWTAs, and gives these beams back in the best possible way. That is an assignment problem,
 * which is solved exactly.
 */
final class Reassignment {
  /**
   * The cost of a step grows with the cube of its TWTAs, so a large system takes them in random
   * batches.
   */
  private static final int MOST_TWTAS = 96;

  private static final int MOST_ROUNDS = 12;

  private final DesignTask task;
  private final int[] colours;

  /** What a TWTA is worth. */
  interface TwtaValue {
    /** For a TWTA that feeds these beams and one more, its value by that beam. */
    IntToDoubleFunction withOneMore(int[] beams);
  }

  Reassignment(DesignTask task) {
    this.task = task;
    colours = task.scenario().beams().stream().mapToInt(Beam::colour).toArray();
  }

  /** Takes steps with each colour in turn, until a whole round gains nothing or the task ends. */
  ConnectionMatrix improve(ConnectionMatrix start, TwtaValue value) {
    int[][] beams = start.beamsByTwta();
    Map<Integer, List<Integer>> bySize =
        IntStream.range(0, beams.length)
            .boxed()
            .collect(
                Collectors.groupingBy(
                    twta -> beams[twta].length, TreeMap::new, Collectors.toList()));
    Random shuffler = new Random(task.random().nextLong());
    int colourCount = task.scenario().colours();
    boolean gained = true;
    for (int round = 0; round < MOST_ROUNDS && gained; round++) {
      gained = false;
      for (int colour = 0; colour < colourCount; colour++) {
        for (List<Integer> twtas : bySize.values()) {
          Collections.shuffle(twtas, shuffler);
          int batches = (twtas.size() + MOST_TWTAS - 1) / MOST_TWTAS;
          for (int batch = 0; batch < batches && task.proceed(); batch++) {
            gained |=
                step(
                    beams,
                    twtas.subList(
                        batch * twtas.size() / batches, (batch + 1) * twtas.size() / batches),
                    colour,
                    value);
          }
        }
      }
    }
    return ConnectionMatrix.ofBeams(beams);
  }

  /** Returns whether any beam has moved. */
  private boolean step(int[][] beams, List<Integer> twtas, int colour, TwtaValue value) {
    int[] places = twtas.stream().mapToInt(twta -> placeOf(beams[twta], colour)).toArray();
    int[] taken =
        IntStream.range(0, places.length).map(row -> beams[twtas.get(row)][places[row]]).toArray();
    double[][] costs = new double[places.length][];
    Arrays.setAll(
        costs, row -> costs(twtas.get(row), beams[twtas.get(row)], places[row], taken, value));
    int[] given = LinearAssignment.solve(costs);
    double before = IntStream.range(0, given.length).mapToDouble(row -> costs[row][row]).sum();
    double after =
        IntStream.range(0, given.length).mapToDouble(row -> costs[row][given[row]]).sum();
    if (after >= before - 1e-9 * Math.abs(before)) {
      return false;
    }
    for (int row = 0; row < given.length; row++) {
      beams[twtas.get(row)][places[row]] = taken[given[row]];
    }
    return true;
  }

  /** The place of the beam with this colour, or a random place if the TWTA has none. */
  private int placeOf(int[] beams, int colour) {
    return IntStream.range(0, beams.length)
        .filter(place -> colours[beams[place]] == colour)
        .findFirst()
        .orElseGet(() -> task.random().nextInt(beams.length));
  }

  /**
   * The negated value of the TWTA with each candidate in the given place; infinite where it is not
   * allowed.
   */
  private double[] costs(int twta, int[] beams, int place, int[] candidates, TwtaValue value) {
    IntToDoubleFunction valueWith =
        value.withOneMore(
            IntStream.range(0, beams.length)
                .filter(index -> index != place)
                .map(index -> beams[index])
                .toArray());
    int[] tried = beams.clone();
    return Arrays.stream(candidates)
        .mapToDouble(
            beam -> {
              tried[place] = beam;
              return task.allows(twta, tried)
                  ? -valueWith.applyAsDouble(beam)
                  : Double.POSITIVE_INFINITY;
            })
        .toArray();
  }
}
