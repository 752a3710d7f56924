package org.beamplan.designers.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.beamplan.api.DeclaredPlugin;
import org.beamplan.api.Settings;
import org.beamplan.api.design.Assigner;
import org.beamplan.api.design.Assignment;
import org.osgi.service.component.annotations.Component;

/**
 * Anneals over chains of moves that keep all rules. In a chain, a terminal goes to a neighbouring
 * beam, and one of that beam's may make room by going on to the next.
 */
@Component
public final class AnnealingAssigner extends DeclaredPlugin implements Assigner {
  /** The temperatures and the price of a moved terminal, over the mean demand of a terminal. */
  private static final double HOTTEST = 0.3;

  private static final double COLDEST = 0.003;
  private static final double PRICE = 0.02;

  /** With fewer proposals than this for each terminal that can move, it starts colder. */
  private static final double ENOUGH_PROPOSALS = 1000;

  private static final int LONGEST_CHAIN = 6;

  public AnnealingAssigner() {
    super("annealing", "Simulated annealing over chains of terminals that change their beams");
  }

  @Override
  public void assign(Assignment assignment, Settings settings) {
    int[] movable =
        IntStream.range(0, assignment.terminals())
            .filter(each -> assignment.choices(each) > 1)
            .toArray();
    Map<Integer, List<Integer>> possibleMembers = new HashMap<>();
    for (int terminal : movable) {
      IntStream.range(0, assignment.choices(terminal))
          .forEach(
              index ->
                  possibleMembers
                      .computeIfAbsent(
                          assignment.choice(terminal, index), beam -> new ArrayList<>())
                      .add(terminal));
    }
    double meanMbps =
        IntStream.of(movable).mapToDouble(assignment::requestedMbps).average().orElse(0);
    RandomGenerator random = assignment.random();
    for (long made = 0; meanMbps > 0 && assignment.nextMove(); made++) {
      double before = assignment.carriedMbps() - PRICE * meanMbps * assignment.moved();
      propose(assignment, movable, possibleMembers);
      double progress = assignment.progress();
      double thoroughness =
          Math.min(1, made / Math.max(1e-9, progress) / movable.length / ENOUGH_PROPOSALS);
      double temperature =
          thoroughness * meanMbps * HOTTEST * Math.pow(COLDEST / HOTTEST, progress);
      if (assignment.keepsRules()
          && assignment.carriedMbps() - PRICE * meanMbps * assignment.moved()
              > before - temperature * random.nextExponential()) {
        assignment.keep();
      } else {
        assignment.undo();
      }
    }
  }

  private static void propose(
      Assignment assignment, int[] movable, Map<Integer, List<Integer>> possibleMembers) {
    RandomGenerator random = assignment.random();
    int terminal = movable[random.nextInt(movable.length)];
    int left = assignment.beamOf(terminal);
    int entered = moveOn(assignment, terminal);
    for (int length = 1; length < LONGEST_CHAIN && random.nextBoolean(); length++) {
      // The chain grows at either end: a terminal leaves the last beam, or fills the gap in the
      // first.
      boolean forwards = random.nextBoolean();
      List<Integer> near = possibleMembers.getOrDefault(forwards ? entered : left, List.of());
      int next = near.get(random.nextInt(near.size()));
      if (assignment.beamOf(next) == entered || assignment.beamOf(next) == left) {
        entered = moveOn(assignment, next);
      } else {
        int from = assignment.beamOf(next);
        assignment.move(next, forwards ? entered : left);
        left = from;
      }
    }
    // At the limit, a terminal can leave its home only if another one returns.
    for (int start = random.nextInt(movable.length), tried = 0;
        assignment.moved() > assignment.mostMoved() && tried < movable.length;
        tried++) {
      int away = movable[(start + tried) % movable.length];
      if (assignment.beamOf(away) != assignment.homeOf(away)) {
        moveOn(assignment, away);
      }
    }
  }

  /** Moves the terminal to any other of its choices, and returns that beam. */
  private static int moveOn(Assignment assignment, int terminal) {
    int last = assignment.choices(terminal) - 1;
    int beam = assignment.choice(terminal, assignment.random().nextInt(last));
    beam = beam == assignment.beamOf(terminal) ? assignment.choice(terminal, last) : beam;
    assignment.move(terminal, beam);
    return beam;
  }
}
