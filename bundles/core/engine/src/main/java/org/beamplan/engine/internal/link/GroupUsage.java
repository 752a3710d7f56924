package org.beamplan.engine.internal.link;

import java.util.stream.IntStream;
import org.beamplan.api.search.PlanView;

/** What is left of each group's limit, kept up to date as the beams of a plan change. */
public final class GroupUsage {
  private final GroupTables groups;
  private final long[] room;

  /** By beam and index among its groups, what it uses now. */
  private final long[][] used;

  private int overdrawn;

  /** The usage of a plan whose beams hold these numbers of chunks. */
  public GroupUsage(PayloadTables tables, PlanView plan, int[] counts) {
    groups = tables.groups();
    room = IntStream.range(0, groups.size()).mapToLong(groups::most).toArray();
    used = new long[counts.length][];
    for (int beam = 0; beam < counts.length; beam++) {
      used[beam] = new long[groups.groupsOf(beam).length];
      update(beam, plan.point(tables.wiring().twtaOf(beam)), counts[beam]);
    }
  }

  /** Notes the beam's present operating point and number of chunks. */
  public void update(int beam, int point, int chunks) {
    int[] own = groups.groupsOf(beam);
    for (int index = 0; index < own.length; index++) {
      int group = own[index];
      long use = groups.use(group, beam, point, chunks);
      long left = room[group] + used[beam][index] - use;
      overdrawn += (left < 0 ? 1 : 0) - (room[group] < 0 ? 1 : 0);
      room[group] = left;
      used[beam][index] = use;
    }
  }

  /** What is left of the group's limit, in its units; negative if it is overdrawn. */
  public long room(int group) {
    return room[group];
  }

  /** The first group that is overdrawn, or -1. */
  public int firstOverdrawn() {
    for (int group = 0; overdrawn > 0 && group < room.length; group++) {
      if (room[group] < 0) {
        return group;
      }
    }
    return -1;
  }
}
