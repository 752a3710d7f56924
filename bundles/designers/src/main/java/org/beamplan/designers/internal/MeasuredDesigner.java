package org.beamplan.designers.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.beamplan.api.DeclaredPlugin;
import org.beamplan.api.Option;
import org.beamplan.api.Settings;
import org.beamplan.api.design.ConnectionMatrix;
import org.beamplan.api.design.DesignTask;
import org.beamplan.api.design.Designer;
import org.beamplan.api.design.Trial;
import org.beamplan.api.search.Demand;
import org.osgi.service.component.annotations.Component;

/**
 * Wires the beams by what searches show. It starts from balanced demand. A few trials then reveal
 * how many chunks each beam takes amid its neighbours, what they carry, and how the TWTAs are run.
 * From that it predicts what any group of beams would score on one TWTA, and finds the best groups.
 * This is repeated, and the wiring whose trials did best is returned.
 */
@Component
public final class MeasuredDesigner extends DeclaredPlugin implements Designer {
  private static final Option<Integer> ROUNDS =
      Option.integer("rounds", "New wirings that are tried after the balanced one")
          .between(1, 100)
          .byDefault(6);
  private static final Option<Integer> TRIAL_SLOTS =
      Option.integer("trialSlots", "The most slots that are searched for each wiring")
          .atLeast(1)
          .byDefault(8);

  /**
   * The part of the budget that goes to trials. The rest is for setting them up, and for the
   * predictions.
   */
  private static final double TRIAL_SHARE = 0.75;

  /** So many rounds try in turn with and without a preference for neighbours on one TWTA. */
  private static final int EXPLORING_ROUNDS = 4;

  private record Candidate(ConnectionMatrix wiring, double shortfallMbps, double score) {
    static final Comparator<Candidate> WORST_FIRST =
        Comparator.comparingDouble((Candidate each) -> -each.shortfallMbps())
            .thenComparingDouble(Candidate::score);
  }

  public MeasuredDesigner() {
    super(
        "measured",
        "Groups the beams by the chunks and power that searches show them to need",
        ROUNDS,
        TRIAL_SLOTS);
  }

  @Override
  public ConnectionMatrix design(DesignTask task, Settings settings) {
    int rounds = settings.get(ROUNDS);
    int[] slots = trialSlots(task, settings.get(TRIAL_SLOTS));
    double share = TRIAL_SHARE / (rounds + 1) / slots.length;
    Measurements measurements = new Measurements(task);
    List<Candidate> candidates = new ArrayList<>();
    ConnectionMatrix wiring = BalancedDesigner.balance(task);
    for (int round = 0; round <= rounds; round++) {
      if (round > 0) {
        PredictedScore prediction =
            new PredictedScore(
                task,
                measurements,
                gathersNeighbours(round, candidates),
                Collections.max(candidates, Candidate.WORST_FIRST).shortfallMbps() > 0);
        wiring = new Reassignment(task).improve(wiring, prediction);
      }
      List<Trial> trials = new ArrayList<>();
      for (int slot : slots) {
        task.trial(wiring, slot, share)
            .ifPresent(
                trial -> {
                  trials.add(trial);
                  measurements.add(slot, trial);
                });
      }
      if (trials.size() < slots.length) {
        break;
      }
      candidates.add(
          new Candidate(
              wiring,
              trials.stream().mapToDouble(Trial::shortfallMbps).sum(),
              trials.stream().mapToDouble(Trial::score).sum()));
    }
    return candidates.stream().max(Candidate.WORST_FIRST).map(Candidate::wiring).orElse(wiring);
  }

  /**
   * Whether this round puts close neighbours on one TWTA. That gains in some systems and loses in
   * others, so the first rounds try both ways in turn, and the later ones follow the better way.
   */
  private static boolean gathersNeighbours(int round, List<Candidate> earlier) {
    if (round <= EXPLORING_ROUNDS) {
      return round % 2 == 0;
    }
    int best =
        IntStream.rangeClosed(1, EXPLORING_ROUNDS)
            .boxed()
            .max(Comparator.comparing(earlier::get, Candidate.WORST_FIRST))
            .orElseThrow();
    return gathersNeighbours(best, earlier);
  }

  /** The busiest slot of each of so many equal stretches of the task's slots. */
  private static int[] trialSlots(DesignTask task, int most) {
    int count = task.slots().size();
    int stretches = Math.min(most, count);
    return IntStream.range(0, stretches)
        .map(
            stretch ->
                IntStream.range(stretch * count / stretches, (stretch + 1) * count / stretches)
                    .boxed()
                    .max(
                        Comparator.comparingDouble(
                            slot -> totalMbps(task.slots().get(slot).demand())))
                    .orElseThrow())
        .toArray();
  }

  private static double totalMbps(Demand demand) {
    return IntStream.range(0, demand.beams()).mapToDouble(demand::requestedMbps).sum();
  }
}
