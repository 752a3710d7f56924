package org.beamplan.engine.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.beamplan.api.search.Plan;
import org.beamplan.engine.StandardKpi;
import org.beamplan.engine.Wording;
import org.beamplan.engine.internal.link.GroupTables;
import org.beamplan.engine.internal.link.GroupUsage;
import org.beamplan.engine.internal.link.ModCodLadder;
import org.beamplan.engine.internal.link.PayloadTables;
import org.beamplan.engine.internal.plain.Delivery;
import org.beamplan.engine.internal.plain.PlainEvaluator;
import org.beamplan.engine.internal.plan.FeasibilityRules;
import org.beamplan.engine.internal.plan.PlanWording;
import org.beamplan.run.Shortfall;

/** Finds the beams of a plan that miss their floors, and says what limits each. */
public final class Shortfalls {
  private final Delivery delivery;
  private final PayloadTables tables;
  private final Plan plan;
  private final PlainEvaluator evaluator;
  private final PlanWording words;
  private final int[] counts;
  private final GroupUsage usage;

  /** For the plan that delivers this. */
  public Shortfalls(Delivery delivery) {
    this.delivery = delivery;
    evaluator = new PlainEvaluator(delivery.tables(), delivery.links(), delivery.plan());
    tables = delivery.tables();
    plan = delivery.plan();
    words = new PlanWording(tables);
    counts = FeasibilityRules.counts(plan, tables.wiring().beams());
    usage = new GroupUsage(tables, plan, counts);
  }

  /** The beams that get less than these floors, the largest shortfall first. */
  public List<Shortfall> below(IntToDoubleFunction floorMbps) {
    return delivery
        .links()
        .model()
        .antennaLoader()
        .call(
            () ->
                IntStream.range(0, counts.length)
                    .filter(
                        beam ->
                            StandardKpi.shortfallMbps(
                                    floorMbps.applyAsDouble(beam), delivery.offeredMbps(beam))
                                > 0)
                    .mapToObj(
                        beam ->
                            shortfall(
                                beam, floorMbps.applyAsDouble(beam), delivery.offeredMbps(beam)))
                    .sorted(
                        Comparator.comparingDouble(each -> each.offeredMbps() - each.floorMbps()))
                    .toList());
  }

  private Shortfall shortfall(int beam, double floorMbps, double offeredMbps) {
    return new Shortfall(
        tables.scenario().beams().get(beam).id(),
        floorMbps,
        offeredMbps,
        cause(beam, floorMbps, offeredMbps));
  }

  private String cause(int beam, double floorMbps, double offeredMbps) {
    if (delivery.links().hasFailed(beam)) {
      return "it has failed";
    } else if (!evaluator.serves(beam)) {
      return "it has no terminal";
    }
    ModCodLadder ladder = tables.models().ladder();
    double chunkMbps = ladder.efficiency(ladder.size() - 1) * tables.mbpsPerEfficiency();
    int most = mostChunks(beam);
    if (floorMbps > most * chunkMbps) {
      return Wording.format(
          "it can hold %s, for at most %,.1f Mbit/s at the best ModCod",
          words.chunks(most), most * chunkMbps);
    }
    List<String> causes =
        new ArrayList<>(List.of("it holds " + words.chunks(counts[beam]) + bandLimit(beam)));
    for (int group : tables.groups().groupsOf(beam)) {
      if (isFullFor(group, beam)) {
        causes.add(tables.groups().limit(group).name() + " is at its limit");
      }
    }
    if (counts[beam] > 0 && offeredMbps < counts[beam] * chunkMbps * (1 - 1e-9)) {
      causes.add(
          evaluator.limitingTerm(beam).name().toLowerCase(Locale.ROOT) + " limits its links");
    }
    return String.join(", and ", causes);
  }

  /** The most chunks that the beam can hold while the other beams of its TWTA have their least. */
  private int mostChunks(int beam) {
    if (!tables.freedom().chunks()) {
      return counts[beam];
    }
    int others =
        Arrays.stream(tables.wiring().beamsOf(tables.wiring().twtaOf(beam)))
            .filter(other -> other != beam)
            .map(tables::minChunks)
            .sum();
    return Math.min(tables.maxChunks(beam), tables.chunks() - others);
  }

  private String bandLimit(int beam) {
    int twta = tables.wiring().twtaOf(beam);
    if (!tables.freedom().chunks()) {
      return ", which this payload cannot change";
    }
    if (counts[beam] >= mostChunks(beam)) {
      return ", the most that it can";
    }
    return tables.inUse(plan, twta) == tables.chunks()
        ? " while the other beams of " + words.twta(twta) + " hold the rest"
        : "";
  }

  /** Whether the group has no room for even the least rise in the beam's use. */
  private boolean isFullFor(int group, int beam) {
    GroupTables groups = tables.groups();
    int point = plan.point(tables.wiring().twtaOf(beam));
    long now = groups.use(group, beam, point, counts[beam]);
    long least = groups.use(group, beam, point, Math.min(counts[beam] + 1, tables.chunks())) - now;
    for (int other = 0; other < tables.points().size(); other++) {
      long rise = groups.use(group, beam, other, counts[beam]) - now;
      least = rise > 0 && (least <= 0 || rise < least) ? rise : least;
    }
    return least > 0 && least > usage.room(group);
  }
}
