package org.beamplan.engine.internal.incremental;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import java.util.stream.IntStream;
import org.beamplan.api.search.Plan;
import org.beamplan.api.search.PlanView;
import org.beamplan.engine.internal.link.BlockCounter;
import org.beamplan.engine.internal.link.GroupUsage;
import org.beamplan.engine.internal.link.PayloadTables;
import org.jspecify.annotations.Nullable;

/** A plan with a move under way, and the feasible plan to which it can go back. */
public final class PendingMove implements PlanView {
  final int chunks;

  /** By cell, which is {@code twta * chunks + chunk}. */
  final int[] holders;

  final int[] keptHolders;
  final int[] points;
  final int[] keptPoints;

  /** By beam, the chunks that it holds. */
  final int[] counts;

  /** By beam, its TWTA. */
  final int[] twtaOf;

  /** By TWTA, the chunks in use. */
  final int[] inUse;

  /** The TWTAs that the move has touched. */
  final IndexSet twtas;

  /** The chunks on which it has assigned anything. */
  final IndexSet assigned;

  private final PayloadTables tables;
  private final int[] keptInUse;

  /** Null if there is no limit on a sum. */
  private final @Nullable GroupUsage groups;

  /** Null if a beam may hold any number of blocks. */
  private final @Nullable BlockCounter blocks;

  private final boolean limitsDensity;
  private final boolean chunksFree;
  private final boolean pointsFree;
  private final boolean[] allowedPoints;
  private double keptDcW;

  private int dcUpdates;

  PendingMove(PayloadTables tables, Plan start, boolean mayOverdrive) {
    allowedPoints = new boolean[tables.points().size()];
    for (int point = 0; point < allowedPoints.length; point++) {
      allowedPoints[point] = tables.allows(point) && (mayOverdrive || !tables.overdrives(point));
    }
    this.tables = tables;
    chunks = start.chunks();
    limitsDensity = tables.limitsDensity();
    chunksFree = tables.freedom().chunks();
    pointsFree = tables.freedom().points();
    twtaOf = IntStream.range(0, tables.wiring().beams()).map(tables.wiring()::twtaOf).toArray();
    points = IntStream.range(0, start.twtas()).map(start::point).toArray();
    holders = new int[points.length * chunks];
    counts = new int[twtaOf.length];
    inUse = new int[points.length];
    Arrays.fill(holders, NONE);
    for (int cell = 0; cell < holders.length; cell++) {
      put(cell / chunks, cell, start.holder(cell / chunks, cell % chunks));
    }
    keptHolders = holders.clone();
    keptPoints = points.clone();
    keptInUse = inUse.clone();
    groups = tables.groups().size() == 0 ? null : new GroupUsage(tables, start, counts);
    blocks = tables.maxBlocks() < chunks ? new BlockCounter(tables) : null;
    twtas = new IndexSet(points.length);
    assigned = new IndexSet(chunks);
    keptDcW = tables.dcW(start);
  }

  @Override
  public int holder(int twta, int chunk) {
    return holders[twta * chunks + Objects.checkIndex(chunk, chunks)];
  }

  @Override
  public int point(int twta) {
    return points[twta];
  }

  /** Returns whether anything changed. */
  boolean assign(int twta, int chunk, int beam) {
    if (holder(twta, chunk) == beam) {
      return false;
    }
    requireFed(twta, beam);
    twtas.add(twta);
    assigned.add(chunk);
    put(twta, twta * chunks + chunk, beam);
    recountGroups(twta);
    return true;
  }

  /** Throws unless the beam is one of the TWTA's, or none. */
  void requireFed(int twta, int beam) {
    if (beam != NONE && (beam < 0 || beam >= twtaOf.length || twtaOf[beam] != twta)) {
      throw new IllegalArgumentException(
          "TWTA " + twta + " does not feed beam " + beam + "; see SearchSpace.beamOf");
    }
  }

  private void put(int twta, int cell, int beam) {
    int old = holders[cell];
    if (old != NONE) {
      counts[old]--;
      inUse[twta]--;
    }
    if (beam != NONE) {
      counts[beam]++;
      inUse[twta]++;
    }
    holders[cell] = beam;
  }

  /** Returns whether anything changed. */
  boolean setPoint(int twta, int point) {
    if (points[twta] == point) {
      return false;
    }
    points[twta] = Objects.checkIndex(point, tables.points().size());
    twtas.add(twta);
    recountGroups(twta);
    return true;
  }

  /** Whether the move changes the TWTA's operating point or its number of chunks in use. */
  boolean changesLevel(int twta) {
    return ((points[twta] ^ keptPoints[twta]) | (inUse[twta] ^ keptInUse[twta])) != 0;
  }

  private void recountGroups(int twta) {
    if (groups != null) {
      for (int beam : tables.wiring().beamsOf(twta)) {
        groups.update(beam, points[twta], counts[beam]);
      }
    }
  }

  /** What is left of a group's limit, in the unit in which it was declared. */
  double room(int group) {
    if (groups == null) {
      throw new IndexOutOfBoundsException(group);
    }
    return tables.groups().amount(group, groups.room(group));
  }

  /** Whether the move changes an operating point. */
  boolean changesPoints() {
    boolean changes = false;
    for (int i = 0; i < twtas.size(); i++) {
      changes |= points[twtas.get(i)] != keptPoints[twtas.get(i)];
    }
    return changes;
  }

  /** Sets the bit of each TWTA that the move has touched. */
  public void markTouched(BitSet touched) {
    for (int i = 0; i < twtas.size(); i++) {
      touched.set(twtas.get(i));
    }
  }

  /**
   * The first rule that the move breaks, or null if the plan is feasible. Only what the move
   * changed is checked.
   */
  @Nullable MoveRule brokenRule() {
    for (int i = 0; i < twtas.size(); i++) {
      MoveRule rule = ruleBrokenAt(twtas.get(i));
      if (rule != null) {
        return rule;
      }
    }
    if (groups != null && groups.firstOverdrawn() >= 0) {
      return MoveRule.GROUP;
    }
    double dcW = dcW();
    return dcW == keptDcW || tables.affords(dcW) ? null : MoveRule.PAYLOAD_DC;
  }

  /** A rule that the move breaks, in words that can follow "by". */
  String describe(MoveRule rule) {
    if (rule == MoveRule.GROUP) {
      return rule.words
          + tables.groups().limit(Objects.requireNonNull(groups).firstOverdrawn()).name();
    }
    return rule.words
        + IntStream.range(0, rule == MoveRule.OBJECTION ? twtas.size() : 0)
            .mapToObj(i -> tables.objection(this, twtas.get(i)))
            .filter(Objects::nonNull)
            .findFirst()
            .map(text -> '"' + text + '"')
            .orElse("");
  }

  private @Nullable MoveRule ruleBrokenAt(int twta) {
    if (points[twta] != keptPoints[twta] && !(pointsFree && allowedPoints[points[twta]])) {
      return pointsFree ? MoveRule.POINT_LIMITS : MoveRule.FIXED_POINTS;
    }
    for (int k = 0; k < assigned.size(); k++) {
      int cell = twta * chunks + assigned.get(k);
      int from = keptHolders[cell];
      int to = holders[cell];
      if (from != to
          && (!chunksFree
              || (from != NONE && counts[from] < tables.minChunks(from))
              || (to != NONE && counts[to] > tables.maxChunks(to)))) {
        return chunksFree ? MoveRule.CHUNK_COUNTS : MoveRule.FIXED_CHUNKS;
      }
    }
    if (blocks != null && blocks.firstSplitBeam(this, twta) != NONE) {
      return MoveRule.BLOCKS;
    }
    if (limitsDensity && tables.firstTooDense(twta, points[twta], inUse[twta], counts) != NONE) {
      return MoveRule.EIRP_DENSITY;
    }
    return tables.objection(this, twta) == null ? null : MoveRule.OBJECTION;
  }

  /** The DC power with the move under way. */
  double dcW() {
    double dcW = keptDcW;
    for (int i = 0; i < twtas.size(); i++) {
      int twta = twtas.get(i);
      if (changesLevel(twta)) {
        dcW +=
            tables.dcW(twta, points[twta], inUse[twta])
                - tables.dcW(twta, keptPoints[twta], keptInUse[twta]);
      }
    }
    return dcW;
  }

  void keep() {
    double dcW = dcW();
    for (int i = 0; i < twtas.size(); i++) {
      int twta = twtas.get(i);
      keptPoints[twta] = points[twta];
      keptInUse[twta] = inUse[twta];
      System.arraycopy(holders, twta * chunks, keptHolders, twta * chunks, chunks);
    }
    if (dcW != keptDcW && ++dcUpdates < points.length) {
      keptDcW = dcW;
    } else if (dcW != keptDcW) {
      // Summed afresh now and then, so that rounding errors do not gather.
      dcUpdates = 0;
      keptDcW = 0;
      for (int twta = 0; twta < points.length; twta++) {
        keptDcW += tables.dcW(twta, points[twta], inUse[twta]);
      }
    }
    forget();
  }

  void undo() {
    for (int i = 0; i < twtas.size(); i++) {
      int twta = twtas.get(i);
      points[twta] = keptPoints[twta];
      for (int k = 0; k < assigned.size(); k++) {
        int cell = twta * chunks + assigned.get(k);
        put(twta, cell, keptHolders[cell]);
      }
      recountGroups(twta);
    }
    forget();
  }

  private void forget() {
    twtas.clear();
    assigned.clear();
  }
}
