package org.beamplan.engine.internal.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.beamplan.api.model.OperatingPoint;
import org.beamplan.api.scenario.Limits;
import org.beamplan.api.search.Plan;
import org.beamplan.api.search.PlanView;
import org.beamplan.engine.Wording;
import org.beamplan.engine.internal.link.BeamWiring;
import org.beamplan.engine.internal.link.BlockCounter;
import org.beamplan.engine.internal.link.GroupTables;
import org.beamplan.engine.internal.link.GroupUsage;
import org.beamplan.engine.internal.link.PayloadTables;

/** Says in words why a plan is infeasible. */
public final class FeasibilityRules {
  private final PayloadTables tables;
  private final BeamWiring wiring;
  private final PlanWording words;

  /** The rules of the payload and the scenario. */
  public FeasibilityRules(PayloadTables tables) {
    this.tables = tables;
    this.wiring = tables.wiring();
    this.words = new PlanWording(tables);
  }

  /** The first fault of any kind, with a count of the others. */
  public Optional<String> fault(Plan plan) {
    return payloadFault(plan).or(() -> limitFault(plan));
  }

  /** Why the payload cannot fly the plan, whatever the limits. */
  public Optional<String> payloadFault(Plan plan) {
    return shapeFault(plan).or(() -> summary(objections(plan)));
  }

  /** Which limit the plan breaks. It must have this payload's numbers of TWTAs and chunks. */
  public Optional<String> limitFault(Plan plan) {
    List<String> faults = new ArrayList<>();
    int[] counts = counts(plan, wiring.beams());
    for (int beam = 0; beam < counts.length; beam++) {
      boolean few = counts[beam] < tables.minChunks(beam);
      if (few || counts[beam] > tables.maxChunks(beam)) {
        faults.add(
            words.beam(beam)
                + " holds "
                + words.chunks(counts[beam])
                + (few
                    ? ", but needs at least " + tables.minChunks(beam) + " (minChunks)"
                    : ", but may hold at most " + tables.maxChunks(beam) + " (maxChunks)"));
      }
    }
    BlockCounter blocks = new BlockCounter(tables);
    for (int twta = 0; twta < plan.twtas(); twta++) {
      if (!tables.allows(plan.point(twta))) {
        faults.add(words.twta(twta) + " " + excess(plan.point(twta)));
      }
      int dense = tables.firstTooDense(twta, plan.point(twta), tables.inUse(plan, twta), counts);
      if (dense != PlanView.NONE) {
        faults.add(words.density(dense, "radiates", plan.point(twta), tables.inUse(plan, twta)));
      }
      int split = blocks.firstSplitBeam(plan, twta);
      if (split != PlanView.NONE) {
        faults.add(
            Wording.format(
                "%s holds %d separate blocks of %ss, above limits.maxBlocks of %d",
                words.beam(split),
                blocks.blocks(split),
                tables.resources().name(),
                tables.maxBlocks()));
      }
    }
    GroupTables groups = tables.groups();
    GroupUsage usage = new GroupUsage(tables, plan, counts);
    for (int group = 0; group < groups.size(); group++) {
      if (usage.room(group) < 0) {
        faults.add(
            groups.limit(group).name()
                + " uses "
                + words.overdraft(group, groups.most(group) - usage.room(group)));
      }
    }
    if (!tables.affords(tables.dcW(plan))) {
      faults.add(
          "the payload draws "
              + PlanWording.number(tables.dcW(plan))
              + " W, above limits.payloadDcW of "
              + PlanWording.number(tables.scenario().limits().payloadDcW()));
    }
    return summary(faults);
  }

  /** The number of chunks of each beam. */
  public static int[] counts(Plan plan, int beams) {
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

  private String excess(int index) {
    OperatingPoint point = tables.points().get(index);
    Limits limits = tables.scenario().limits();
    if (tables.greatestDcW(index) > limits.twtaDcW()) {
      return "draws "
          + PlanWording.number(tables.greatestDcW(index))
          + " W, above limits.twtaDcW of "
          + PlanWording.number(limits.twtaDcW());
    }
    return "is driven at "
        + PlanWording.number(point.driveDb())
        + (point.driveDb() > limits.maxDriveDb()
            ? " dB, above limits.maxDriveDb of " + PlanWording.number(limits.maxDriveDb())
            : " dB, below limits.minDriveDb of " + PlanWording.number(limits.minDriveDb()));
  }

  private Optional<String> shapeFault(Plan plan) {
    if (plan.twtas() != wiring.twtas() || plan.chunks() != tables.chunks()) {
      return Optional.of(
          Wording.format(
              "it has %d TWTAs of %s, not %d of %d",
              plan.twtas(), words.chunks(plan.chunks()), wiring.twtas(), tables.chunks()));
    }
    for (int twta = 0; twta < plan.twtas(); twta++) {
      if (plan.point(twta) < 0 || plan.point(twta) >= tables.points().size()) {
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
    Plan start = tables.start();
    String keeps = tables.plugin() + " may not change the ";
    for (int twta = 0; twta < plan.twtas(); twta++) {
      if (!tables.freedom().points() && plan.point(twta) != start.point(twta)) {
        faults.add(keeps + "operating point of " + words.twta(twta));
      }
      if (!tables.freedom().chunks() && !sameChunks(plan, start, twta)) {
        faults.add(keeps + tables.resources().name() + "s of " + words.twta(twta));
      }
      String objection = tables.objection(plan, twta);
      if (objection != null) {
        faults.add(tables.plugin() + " objects to " + words.twta(twta) + ": " + objection);
      }
    }
    return faults;
  }

  private static boolean sameChunks(Plan one, Plan other, int twta) {
    return IntStream.range(0, one.chunks())
        .allMatch(chunk -> one.holder(twta, chunk) == other.holder(twta, chunk));
  }

  private static Optional<String> summary(List<String> faults) {
    return faults.isEmpty() ? Optional.empty() : Optional.of(PlanWording.first(faults));
  }
}
