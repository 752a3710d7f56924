package org.beamplan.engine.internal.incremental;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.beamplan.api.search.Plan;
import org.beamplan.api.search.PlanView;
import org.beamplan.engine.internal.link.PayloadTables;

/** A plan with a move under way, and the feasible plan to which it can go back. */
final class PendingMove implements PlanView {
  final int chunks;

  /** By cell, which is {@code twta * chunks + chunk}. */
  final int[] holders;

  final int[] keptHolders;
  final int[] points;
  final int[] keptPoints;

  /** By beam, the chunks that it holds. */
  final int[] counts;

  /** By TWTA, the chunks in use. */
  final int[] inUse;

  /** The TWTAs that the move has touched. */
  final IndexSet twtas;

  /** The chunks on which it has assigned anything. */
  final IndexSet assigned;

  private final PayloadTables tables;
  private final int[] twtaOf;
  private final boolean chunksFree;
  private final boolean pointsFree;
  private double keptDcW;
  private double dcW;

  PendingMove(PayloadTables tables, Plan start) {
    this.tables = tables;
    chunks = start.chunks();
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
    twtas = new IndexSet(points.length);
    assigned = new IndexSet(chunks);
    keptDcW = tables.dcW(start);
    dcW = keptDcW;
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
    if (beam != NONE && (beam < 0 || beam >= twtaOf.length || twtaOf[beam] != twta)) {
      throw new IllegalArgumentException(
          "TWTA " + twta + " does not feed beam " + beam + "; see SearchSpace.beamOf");
    }
    twtas.add(twta);
    assigned.add(chunk);
    put(twta, twta * chunks + chunk, beam);
    return true;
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
    return true;
  }

  /** Checks what the move has changed; the rest was feasible before. */
  boolean feasible() {
    dcW = keptDcW;
    boolean repowered = false;
    for (int i = 0; i < twtas.size(); i++) {
      int twta = twtas.get(i);
      if (points[twta] != keptPoints[twta]) {
        if (!pointsFree || !tables.allows(points[twta])) {
          return false;
        }
        dcW += tables.dcW(points[twta]) - tables.dcW(keptPoints[twta]);
        repowered = true;
      }
      if (!chunksFeasible(twta) || tables.objection(this, twta) != null) {
        return false;
      }
    }
    return !repowered || tables.affords(dcW);
  }

  private boolean chunksFeasible(int twta) {
    for (int k = 0; k < assigned.size(); k++) {
      int cell = twta * chunks + assigned.get(k);
      int from = keptHolders[cell];
      int to = holders[cell];
      if (from != to
          && (!chunksFree
              || (from != NONE && counts[from] < tables.minChunks(from))
              || (to != NONE && counts[to] > tables.maxChunks(to)))) {
        return false;
      }
    }
    return true;
  }

  /** The DC power, as of the last {@link #feasible} that was true. */
  double dcW() {
    return dcW;
  }

  void keep() {
    for (int i = 0; i < twtas.size(); i++) {
      int twta = twtas.get(i);
      keptPoints[twta] = points[twta];
      System.arraycopy(holders, twta * chunks, keptHolders, twta * chunks, chunks);
    }
    if (dcW != keptDcW) {
      keptDcW = tables.dcW(this);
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
    }
    forget();
  }

  private void forget() {
    dcW = keptDcW;
    twtas.clear();
    assigned.clear();
  }
}
