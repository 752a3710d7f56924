package org.beamplan.engine.internal.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.beamplan.api.model.OperatingPoint;
import org.beamplan.api.scenario.Limits;
import org.beamplan.api.search.Plan;
import org.beamplan.api.search.PlanView;
import org.beamplan.engine.internal.link.Platform;
import org.beamplan.engine.internal.link.Wiring;

/** Says in words why a plan is infeasible. */
public final class Rules {
  private final Platform platform;
  private final Wiring wiring;
  private final Words words;

  /** The rules of the payload and the scenario. */
  public Rules(Platform platform) {
    this.platform = platform;
    this.wiring = platform.wiring();
    this.words = new Words(platform);
  }

  /** The first fault of any kind, with a count of the others. */
  public Optional<String> fault(Plan plan) {
    return payloadFault(plan).or(() -> limitFault(plan));
  }

  /** Why the payload cannot fly the plan, whatever the limits. */
  public Optional<String> payloadFault(Plan plan) {
    return shapeFault(plan).or(() -> summary(objections(plan)));
  }

  /** Which of the scenario's limits a plan of the right shape breaks. */
  public Optional<String> limitFault(Plan plan) {
    List<String> faults = new ArrayList<>();
    int[] counts = counts(plan, wiring.beams());
    for (int beam = 0; beam < counts.length; beam++) {
      boolean few = counts[beam] < platform.minChunks(beam);
      if (few || counts[beam] > platform.maxChunks(beam)) {
        faults.add(
            words.beam(beam)
                + " holds "
                + words.chunks(counts[beam])
                + (few
                    ? ", but needs at least " + platform.minChunks(beam) + " (minChunks)"
                    : ", but may hold at most " + platform.maxChunks(beam) + " (maxChunks)"));
      }
    }
    for (int twta = 0; twta < plan.twtas(); twta++) {
      if (!platform.allows(plan.point(twta))) {
        faults.add(words.twta(twta) + " " + excess(platform.points().get(plan.point(twta))));
      }
    }
    if (!platform.affords(platform.dcW(plan))) {
      faults.add(
          "the payload draws "
              + Words.number(platform.dcW(plan))
              + " W, above limits.payloadDcW of "
              + Words.number(platform.scenario().limits().payloadDcW()));
    }
    return summary(faults);
  }

  /** The number of chunks of each beam. */
  static int[] counts(Plan plan, int beams) {
    int[] counts = new int[beams];
    for (int twta = 0; twta < plan.twtas(); twta++) {
      for (int chunk = 0; chunk < plan.chunks(); chunk++) {
        if (plan.holder(twta, chunk) != PlanView.NONE) {
          counts[plan.holder(twta, chunk)]++;
        }
      }
    }
    return counts;
  }

  private String excess(OperatingPoint point) {
    Limits limits = platform.scenario().limits();
    if (point.dcW() > limits.twtaDcW()) {
      return "draws "
          + Words.number(point.dcW())
          + " W, above limits.twtaDcW of "
          + Words.number(limits.twtaDcW());
    }
    return "is driven at "
        + Words.number(point.driveDb())
        + (point.driveDb() > limits.maxDriveDb()
            ? " dB, above limits.maxDriveDb of " + Words.number(limits.maxDriveDb())
            : " dB, below limits.minDriveDb of " + Words.number(limits.minDriveDb()));
  }

  private Optional<String> shapeFault(Plan plan) {
    if (plan.twtas() != wiring.twtas() || plan.chunks() != platform.chunks()) {
      return Optional.of(
          "it has %d TWTAs of %s, not %d of %d"
              .formatted(
                  plan.twtas(), words.chunks(plan.chunks()), wiring.twtas(), platform.chunks()));
    }
    for (int twta = 0; twta < plan.twtas(); twta++) {
      if (plan.point(twta) < 0 || plan.point(twta) >= platform.points().size()) {
        return Optional.of(words.twta(twta) + " has the unknown point " + plan.point(twta));
      }
      for (int chunk = 0; chunk < plan.chunks(); chunk++) {
        int beam = plan.holder(twta, chunk);
        if (beam != PlanView.NONE
            && (beam < 0 || beam >= wiring.beams() || wiring.twtaOf(beam) != twta)) {
          return Optional.of(words.twta(twta) + " does not feed the beam with index " + beam);
        }
      }
    }
    return Optional.empty();
  }

  private List<String> objections(Plan plan) {
    List<String> faults = new ArrayList<>();
    Plan start = platform.start();
    String keeps = platform.plugin() + " may not change the ";
    for (int twta = 0; twta < plan.twtas(); twta++) {
      if (!platform.freedom().points() && plan.point(twta) != start.point(twta)) {
        faults.add(keeps + "operating point of " + words.twta(twta));
      }
      if (!platform.freedom().chunks() && !sameChunks(plan, start, twta)) {
        faults.add(keeps + platform.resources().name() + "s of " + words.twta(twta));
      }
      String objection = platform.objection(plan, twta);
      if (objection != null) {
        faults.add(platform.plugin() + " objects to " + words.twta(twta) + ": " + objection);
      }
    }
    return faults;
  }

  private static boolean sameChunks(Plan one, Plan other, int twta) {
    return IntStream.range(0, one.chunks())
        .allMatch(chunk -> one.holder(twta, chunk) == other.holder(twta, chunk));
  }

  private static Optional<String> summary(List<String> faults) {
    return faults.isEmpty() ? Optional.empty() : Optional.of(Words.first(faults));
  }
}
