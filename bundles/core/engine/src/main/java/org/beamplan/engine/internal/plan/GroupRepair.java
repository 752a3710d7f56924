package org.beamplan.engine.internal.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.beamplan.api.search.Plan;
import org.beamplan.api.search.PlanView;
import org.beamplan.engine.internal.link.BeamWiring;
import org.beamplan.engine.internal.link.GroupTables;
import org.beamplan.engine.internal.link.GroupUsage;
import org.beamplan.engine.internal.link.PayloadTables;

/**
 * Brings a plan within the limits on sums over groups. Step by step, the member that uses most of
 * an overdrawn group gives up a chunk, or else goes to the next operating point that uses less.
 */
final class GroupRepair implements PlanView {
  private final PayloadTables tables;
  private final GroupTables groups;
  private final BeamWiring wiring;
  private final int[] points;
  private final int[][] holders;
  private final int[] counts;
  private final GroupUsage usage;

  /** The repair changes these arrays. */
  GroupRepair(PayloadTables tables, int[] points, int[][] holders, int[] counts) {
    this.tables = tables;
    this.groups = tables.groups();
    this.wiring = tables.wiring();
    this.points = points;
    this.holders = holders;
    this.counts = counts;
    usage = new GroupUsage(tables, new Plan(points, holders), counts);
  }

  /** The least that a group's members can use within their own limits. */
  static long leastUse(PayloadTables tables, int group, int[] allowedPoints) {
    long sum = 0;
    for (int beam : tables.groups().limit(group).beams()) {
      sum +=
          IntStream.rangeClosed(tables.minChunks(beam), tables.maxChunks(beam))
              .mapToObj(
                  chunks ->
                      Arrays.stream(allowedPoints)
                          .mapToLong(point -> tables.groups().use(group, beam, point, chunks)))
              .flatMapToLong(uses -> uses)
              .min()
              .orElse(0);
    }
    return sum;
  }

  @Override
  public int holder(int twta, int chunk) {
    return holders[twta][chunk];
  }

  @Override
  public int point(int twta) {
    return points[twta];
  }

  /** Goes as far as it can. The caller must check the outcome. */
  void run() {
    for (int group = 0; group < groups.size(); group++) {
      boolean lowered = true;
      while (lowered && usage.room(group) < 0) {
        lowered = step(group);
      }
    }
  }

  private boolean step(int group) {
    List<Integer> members = new ArrayList<>(groups.limit(group).beams());
    members.sort(Comparator.comparingLong(beam -> -use(group, beam, pointOf(beam), counts[beam])));
    for (int beam : members) {
      if (freeChunk(group, beam) || lowerPoint(group, beam)) {
        return true;
      }
    }
    return false;
  }

  private int pointOf(int beam) {
    return points[wiring.twtaOf(beam)];
  }

  private long use(int group, int beam, int point, int chunks) {
    return groups.use(group, beam, point, chunks);
  }

  /** Frees the beam's last chunk, which never splits a block. */
  private boolean freeChunk(int group, int beam) {
    int twta = wiring.twtaOf(beam);
    if (!tables.freedom().chunks()
        || counts[beam] <= tables.minChunks(beam)
        || use(group, beam, points[twta], counts[beam] - 1)
            >= use(group, beam, points[twta], counts[beam])) {
      return false;
    }
    int last = holders[twta].length - 1;
    while (holders[twta][last] != beam) {
      last--;
    }
    holders[twta][last] = NONE;
    if (tables.objection(this, twta) != null) {
      holders[twta][last] = beam;
      return false;
    }
    usage.update(beam, points[twta], --counts[beam]);
    return true;
  }

  private boolean lowerPoint(int group, int beam) {
    int twta = wiring.twtaOf(beam);
    int before = points[twta];
    ToLongFunction<Integer> useAt =
        point ->
            Arrays.stream(wiring.beamsOf(twta))
                .mapToLong(fed -> use(group, fed, point, counts[fed]))
                .sum();
    long now = useAt.applyAsLong(before);
    List<Integer> lower =
        IntStream.range(0, tables.freedom().points() ? tables.points().size() : 0)
            .filter(point -> tables.allows(point) && useAt.applyAsLong(point) < now)
            .boxed()
            .sorted(Comparator.comparingLong(useAt).reversed())
            .toList();
    for (int point : lower) {
      points[twta] = point;
      if (tables.objection(this, twta) == null) {
        for (int fed : wiring.beamsOf(twta)) {
          usage.update(fed, point, counts[fed]);
        }
        return true;
      }
    }
    points[twta] = before;
    return false;
  }
}
