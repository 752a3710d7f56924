package org.beamplan.engine.internal.bound;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.beamplan.engine.internal.link.ChunkYield;
import org.beamplan.engine.internal.link.GroupTables;
import org.beamplan.engine.internal.link.LinkTables;
import org.beamplan.engine.internal.link.PayloadTables;
import org.beamplan.engine.internal.plan.FeasibilityRules;

/**
 * A ceiling on a sum over the beams. A limit that ties TWTAs together, such as a pool of power, is
 * replaced by a price on its use, and the limit's own worth is paid back. Any prices give a true
 * ceiling (Lagrangian relaxation), so the search for good ones may stop anywhere.
 */
final class SumBound {
  private static final int MOST_ROUNDS = 60;

  /** The rounds are fewer where TWTAs, points and chunks are many, to keep the work near this. */
  private static final double WORK = 3e7;

  private final PayloadTables payload;
  private final LinkTables links;
  private final ChunkYield yields;
  private final List<TwtaChoices> choices;

  SumBound(PayloadTables payload, LinkTables links, double dcCostPerW) {
    this.payload = payload;
    this.links = links;
    yields = new ChunkYield(payload, links);
    int[] startCounts = FeasibilityRules.counts(payload.start(), links.beams());
    boolean dcCounts = dcCostPerW > 0 || Double.isFinite(dcLimitW());
    choices =
        IntStream.range(0, payload.wiring().twtas())
            .parallel()
            .mapToObj(twta -> new TwtaChoices(payload, twta, startCounts, dcCounts))
            .toList();
  }

  private double dcLimitW() {
    return payload.scenario().limits().payloadDcW() * (1 + 1e-12);
  }

  /** The most that one TWTA's beams can be worth, with no limit that it shares with others. */
  double ofTwta(int twta, BeamCeiling worth) {
    return new SingleTwtaBound(
            payload,
            yields,
            choices.get(twta),
            worth,
            new Prices(0, new double[payload.groups().size()]))
        .best()
        .value();
  }

  /** The most that all beams can be worth, less the charge for DC power. */
  double ofAll(BeamCeiling worth, double dcCostPerW) {
    double[] limits = limits();
    // The prices of the groups, and last that of the DC limit. Each moves towards the point where
    // its limit is just used up.
    double[] prices = new double[limits.length];
    double spread =
        IntStream.range(0, links.beams())
            .mapToDouble(
                beam ->
                    worth.of(beam, payload.chunks() * yields.mbps(beam, Double.MAX_VALUE, 0, 0))
                        - worth.of(beam, 0))
            .sum();
    double[] steps =
        Arrays.stream(limits)
            .map(limit -> 0.01 * spread / Math.max(1e-300, limit) / limits.length)
            .toArray();
    double best = Double.POSITIVE_INFINITY;

    for (int round = 0, rounds = rounds(); round < rounds; round++) {
      Prices charged = new Prices(dcCostPerW + prices[limits.length - 1], prices.clone());
      List<SingleTwtaBound> singles =
          choices.parallelStream()
              .map(each -> new SingleTwtaBound(payload, yields, each, worth, charged))
              .toList();
      double value =
          Arrays.stream(singles.stream().mapToDouble(single -> single.best().value()).toArray())
              .sum();
      for (int limit = 0; limit < limits.length; limit++) {
        value += prices[limit] > 0 ? prices[limit] * limits[limit] : 0;
      }
      best = Math.min(best, value);
      if (!adjust(prices, steps, uses(singles), limits)) {
        break;
      }
    }
    return best;
  }

  private int rounds() {
    double work =
        choices.stream()
            .mapToDouble(
                each ->
                    (double) each.points.length
                        * each.beams.length
                        * payload.chunks()
                        * Math.sqrt(payload.chunks()))
            .sum();
    return (int) Math.max(8, Math.min(MOST_ROUNDS, 3 * WORK / work));
  }

  private double[] limits() {
    int groups = payload.groups().size();
    return IntStream.rangeClosed(0, groups)
        .mapToDouble(group -> group < groups ? (double) payload.groups().most(group) : dcLimitW())
        .toArray();
  }

  private double[] uses(List<SingleTwtaBound> singles) {
    GroupTables groups = payload.groups();
    double[] uses = new double[groups.size() + 1];
    for (SingleTwtaBound single : singles) {
      SingleTwtaBound.Optimum best = single.best();
      uses[groups.size()] += payload.dcW(single.choices.twta, best.point(), best.inUse());
      for (int index = 0; index < best.counts().length; index++) {
        int beam = single.choices.beams[index];
        for (int group : groups.groupsOf(beam)) {
          uses[group] += (double) groups.use(group, beam, best.point(), best.counts()[index]);
        }
      }
    }
    return uses;
  }

  /**
   * Raises the price of what is overdrawn and lowers that of the rest. A step grows while its
   * direction holds, and shrinks when it turns.
   *
   * @return whether any price has changed
   */
  private static boolean adjust(double[] prices, double[] steps, double[] uses, double[] limits) {
    boolean changed = false;
    for (int limit = 0; limit < prices.length; limit++) {
      boolean overdrawn = uses[limit] > limits[limit];
      if (overdrawn || prices[limit] > 0) {
        steps[limit] *= overdrawn == (steps[limit] > 0) ? 1.4 : -0.4;
        prices[limit] = Math.max(0, prices[limit] + steps[limit]);
        changed |= steps[limit] != 0;
      }
    }
    return changed;
  }
}
