package org.beamplan.optimizer.fast.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.beamplan.api.search.Evaluator;
import org.beamplan.api.search.SearchSpace;

/**
 * Lets beams trade what a group has too little of, such as a pool's power or a gateway's chunks.
 *
 * <p>In a full group no beam can take more, and none gains by giving first. So each group gets a
 * price, a Lagrange multiplier: a move pays for what it takes and is paid for what it gives back.
 * The price rises while the limit refuses many moves and falls otherwise. The beams that gain least
 * then leave room for those that gain most. A group with room to spare has the price 0.
 */
final class GroupPrices {
  /** Of the moves that take more from a scarce group, the share that its limit should refuse. */
  private static final double REFUSED_SHARE = 0.15;

  /** The relative change in a price when each member has asked for more once. */
  private static final double RATE = 0.2;

  /** A smaller group counts as this large, so that its price does not jump about. */
  private static final int LEAST_MEMBERS = 10;

  /** From this progress on the prices are 0, so that what is left gets used. */
  private static final double FREE_FROM = 0.99;

  /** Keeps a price finite where a group is full and no member can give anything back. */
  private static final double HIGHEST_PRICE = 1e100;

  private final Evaluator plan;

  /** By TWTA, the groups of its beams in rising order. */
  private final int[][] groupsOf;

  /** By group, the score that one unit of its use costs. */
  private final double[] prices;

  private final double[] rates;

  /** By group, the room under the kept plan. */
  private final double[] keptRoom;

  private boolean free;

  GroupPrices(SearchSpace space, Evaluator plan) {
    this.plan = plan;
    groupsOf = new int[space.twtas()][];
    Arrays.setAll(groupsOf, twta -> groupsOf(space, twta));
    prices = new double[space.groups()];
    rates = new double[prices.length];
    Arrays.setAll(rates, group -> RATE / Math.max(LEAST_MEMBERS, space.memberCount(group)));
    keptRoom = new double[prices.length];

    adjust(0);
  }

  private static int[] groupsOf(SearchSpace space, int twta) {
    return IntStream.range(0, space.beamCount(twta))
        .map(index -> space.beamOf(twta, index))
        .flatMap(
            beam -> IntStream.range(0, space.groupCount(beam)).map(k -> space.groupOf(beam, k)))
        .distinct()
        .sorted()
        .toArray();
  }

  /**
   * What the move under way costs, as a loss of score; negative if it gives back more than it
   * takes. The prices also learn from the move. A move with more than two TWTAs takes nothing.
   */
  double charge(MovedTwtas moved, double temperature) {
    int twta = moved.get(0);
    int secondTwta = moved.last();
    double charge = 0;
    for (int group : groupsOf[twta]) {
      charge += charge(group, temperature);
    }
    if (secondTwta != twta) {
      for (int group : groupsOf[secondTwta]) {
        if (Arrays.binarySearch(groupsOf[twta], group) < 0) {
          charge += charge(group, temperature);
        }
      }
    }
    return free ? 0 : charge;
  }

  private double charge(int group, double temperature) {
    double room = plan.room(group);
    double taken = keptRoom[group] - room;
    double price = prices[group];
    if (taken > 0) {
      // The temperature gives the first steps from the price 0 the scale of the objective.
      double step = rates[group] * (price + temperature / taken);
      double steered = price + step * (room < 0 ? 1 - REFUSED_SHARE : -REFUSED_SHARE);
      prices[group] = Math.max(0, Math.min(steered, HIGHEST_PRICE));
    }
    return price * taken;
  }

  /** Notes that a move at these TWTAs has been kept. */
  void kept(MovedTwtas moved) {
    for (int group : groupsOf[moved.get(0)]) {
      keptRoom[group] = plan.room(group);
    }
    for (int group : groupsOf[moved.last()]) {
      keptRoom[group] = plan.room(group);
    }
  }

  /** Follows the progress of the search, and any change to the plan that was not a move. */
  void adjust(double progress) {
    Arrays.setAll(keptRoom, plan::room);
    free = progress >= FREE_FROM;
  }
}
