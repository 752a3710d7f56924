package org.beamplan.engine.internal.link;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.beamplan.api.model.OperatingPoint;
import org.beamplan.api.scenario.Scenario;
import org.beamplan.api.search.GroupLimit;
import org.beamplan.api.search.Resources;
import org.beamplan.engine.InstalledPlugin;
import org.beamplan.engine.PluginFault;
import org.beamplan.engine.Wording;

/**
 * The limits on sums over groups of beams, as tables: the gateways' and the payload's own. Uses are
 * whole numbers of a tiny unit, so a sum does not depend on the order of its terms.
 */
public final class GroupTables {
  private static final double TOLERANCE = 1e-9;

  /** A limit has about 2 to the power of this many units. */
  private static final int LIMIT_BITS = 42;

  /** A greater use is cut to this. It still overdraws the group, and sums cannot overflow. */
  private static final long GREATEST_USE = 1L << (LIMIT_BITS + 6);

  private final List<GroupLimit> limits;
  private final double[] unit;
  private final long[] most;

  /** By beam, its groups. */
  private final int[][] groupsOf;

  /** By beam, index among its groups, point and number of chunks. */
  private final long[][][][] uses;

  GroupTables(
      List<GroupLimit> limits,
      int beams,
      List<OperatingPoint> points,
      int chunks,
      InstalledPlugin payload) {
    this.limits = limits;
    unit = new double[limits.size()];
    most = new long[limits.size()];
    groupsOf = new int[beams][0];
    for (int group = 0; group < unit.length; group++) {
      GroupLimit limit = limits.get(group);
      check(limit, beams, payload);
      int exponent = Math.getExponent(limit.most() > 0 ? limit.most() : 1);
      unit[group] = Math.scalb(1.0, exponent - LIMIT_BITS);
      most[group] = (long) (limit.most() * (1 + TOLERANCE) / unit[group]);
      for (int beam : limit.beams()) {
        groupsOf[beam] = Arrays.copyOf(groupsOf[beam], groupsOf[beam].length + 1);
        groupsOf[beam][groupsOf[beam].length - 1] = group;
      }
    }
    uses = new long[beams][][][];
    Arrays.setAll(
        uses,
        beam ->
            Arrays.stream(groupsOf[beam])
                .mapToObj(group -> tabulate(group, beam, points, chunks, payload))
                .toArray(long[][][]::new));
  }

  /** The limit on each gateway's chunks. A hop counts as the chunks that carry as many symbols. */
  static List<GroupLimit> gateways(Scenario scenario, Resources units) {
    if (scenario.limits().gatewayChunks() == Integer.MAX_VALUE) {
      return List.of();
    }
    Map<String, List<Integer>> members = new LinkedHashMap<>();
    for (int beam = 0; beam < scenario.beams().size(); beam++) {
      members
          .computeIfAbsent(scenario.beams().get(beam).gateway(), id -> new ArrayList<>())
          .add(beam);
    }
    members.remove("");
    double each = units.symbolRateMBaud() * units.timeShare() / scenario.band().chunkRateMBaud();
    return members.entrySet().stream()
        .map(
            gateway ->
                new GroupLimit(
                    "gateway '" + gateway.getKey() + "'",
                    gateway.getValue(),
                    scenario.limits().gatewayChunks(),
                    "chunks (limits.gatewayChunks)",
                    (beam, point, chunks) -> chunks * each))
        .toList();
  }

  private static void check(GroupLimit limit, int beams, InstalledPlugin payload) {
    if (!(limit.most() >= 0 && Double.isFinite(limit.most()))) {
      throw new PluginFault(
          payload,
          Wording.format(
              "gave %s the limit %s; it must be finite and 0 or more", limit.name(), limit.most()));
    }
    if (limit.beams().stream().filter(beam -> beam >= 0 && beam < beams).distinct().count()
        != limit.beams().size()) {
      throw new PluginFault(
          payload, "gave " + limit.name() + " a beam twice, or one that the scenario lacks");
    }
  }

  private long[][] tabulate(
      int group, int beam, List<OperatingPoint> points, int chunks, InstalledPlugin payload) {
    GroupLimit limit = limits.get(group);
    long[][] table = new long[points.size()][];
    for (int point = 0; point < table.length; point++) {
      long[] row = new long[chunks + 1];
      for (int held = 0; held <= chunks; held++) {
        double use = limit.use().of(beam, points.get(point), held);
        if (!(use >= 0 && Double.isFinite(use))) {
          throw new PluginFault(
              payload,
              "gave the use " + use + " in " + limit.name() + "; it must be finite and 0 or more");
        }
        row[held] = Math.min(GREATEST_USE, Math.round(use / unit[group]));
      }
      // Equal rows are stored once, since many uses do not depend on the point.
      table[point] = point > 0 && Arrays.equals(row, table[point - 1]) ? table[point - 1] : row;
    }
    return table;
  }

  /** The number of groups. */
  public int size() {
    return limits.size();
  }

  /** The group as it was declared. */
  public GroupLimit limit(int group) {
    return limits.get(group);
  }

  /** The beam's groups. The array is not a copy. */
  public int[] groupsOf(int beam) {
    return groupsOf[beam];
  }

  /** The group's limit in units, with the tolerance. */
  public long most(int group) {
    return most[group];
  }

  /** What the beam uses of the group, in units; 0 if it is no member. */
  public long use(int group, int beam, int point, int chunks) {
    for (int index = 0; index < groupsOf[beam].length; index++) {
      if (groupsOf[beam][index] == group) {
        return uses[beam][index][point][chunks];
      }
    }
    return 0;
  }

  /** So many of the group's units, in the unit in which its limit was declared. */
  public double amount(int group, long units) {
    return units * unit[group];
  }
}
