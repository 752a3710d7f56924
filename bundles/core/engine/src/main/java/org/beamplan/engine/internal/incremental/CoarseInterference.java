package org.beamplan.engine.internal.incremental;

import static org.beamplan.api.search.PlanView.NONE;

import java.util.Arrays;
import org.beamplan.engine.internal.link.PayloadTables;

/**
 * The interference beam by beam, as {@link BeamCoupling} gives it. A move reaches only the few
 * beams that are near it and share a chunk with it, so its cost depends neither on the size of the
 * system nor on the number of terminals.
 *
 * <p>A <em>spot</em> is a beam on a chunk. The first row of spots stands for no beam and carries
 * nothing, which spares the loops a branch that the processor cannot predict.
 */
final class CoarseInterference implements InterferenceModel {
  /** The part of a beam's error that one calibration takes away. Most of it is chance. */
  private static final double CALIBRATION = 0.3;

  /** A larger relative error comes from a link at the edge of an outage, and teaches nothing. */
  private static final double LARGEST_ERROR = 0.25;

  private final BeamCoupling coupling;
  private final EfficiencyCurve curve;
  private final PayloadTables tables;
  private final PendingMove move;
  private final CapacityTotals totals;
  private final int chunks;
  private final int[] twtaOf;
  private final double[] mbpsPerUnit;

  /** By spot, the load under the kept plan, whether the beam holds the chunk or not. */
  private final double[] loads;

  /** By spot, a bit for each of the beam's victims that holds the chunk. */
  private final long[] heldVictims;

  /** By cell of the plan, what it carries: when kept, and for the TWTAs of the move under way. */
  private final int[] keptUnits;

  private final int[] units;

  /** By TWTA, its power density when kept and under the move. */
  private final float[] keptDensity;

  private final float[] density;

  /** By TWTA, when kept: 1 over its power density, and its distortion. */
  private final float[] inverseDensity;

  private final float[] distortion;

  /** Whether the move changes the carriers on all chunks of a TWTA, or only those it assigns. */
  private boolean everyChunk;

  /** The cells of other TWTAs that the move regrades; {@link #units} has their new values. */
  private final int[] regraded;

  private int regradedCount;

  /** Scratch space, which is 0 between calls: by beam + 1, a change of units. */
  private final long[] gained;

  /** Scratch space for one chunk: by beam, a change of load, and the beams that have one. */
  private final float[] added;

  private final IndexSet reached;

  CoarseInterference(
      BeamCoupling coupling, PayloadTables tables, PendingMove move, CapacityTotals totals) {
    this.coupling = coupling;
    this.tables = tables;
    this.move = move;
    this.totals = totals;
    curve = coupling.curve;
    chunks = move.chunks;
    twtaOf = move.twtaOf;
    mbpsPerUnit = new double[twtaOf.length];
    Arrays.setAll(
        mbpsPerUnit, beam -> coupling.reachedShare[beam] * tables.mbpsPerEfficiency() * curve.unit);
    loads = new double[(twtaOf.length + 1) * chunks];
    Arrays.fill(loads, 0, chunks, Double.POSITIVE_INFINITY);
    heldVictims = new long[loads.length];
    keptUnits = new int[move.holders.length];
    units = new int[keptUnits.length];
    regraded = new int[keptUnits.length];
    keptDensity = new float[move.points.length];
    density = new float[keptDensity.length];
    inverseDensity = new float[keptDensity.length];
    distortion = new float[keptDensity.length];
    gained = new long[twtaOf.length + 1];
    added = new float[twtaOf.length];
    reached = new IndexSet(twtaOf.length);
  }

  private int spot(int beam, int chunk) {
    return (beam + 1) * chunks + chunk;
  }

  @Override
  public double mbpsPerUnit(int beam) {
    return mbpsPerUnit[beam];
  }

  /** Corrects each beam's capacity towards its exact one under the kept plan. */
  void calibrate(double[] exactMbps) {
    gradeAll();
    for (int cell = 0; cell < keptUnits.length; cell++) {
      gained[move.holders[cell] + 1] += keptUnits[cell];
    }
    for (int beam = 0; beam < twtaOf.length; beam++) {
      double ratio = exactMbps[beam] / (gained[beam + 1] * mbpsPerUnit[beam]);
      if (Math.abs(ratio - 1) < LARGEST_ERROR) {
        mbpsPerUnit[beam] *= 1 + CALIBRATION * (ratio - 1);
      }
    }
    Arrays.fill(gained, 0);
  }

  @Override
  public void start() {
    gradeAll();

    for (int cell = 0; cell < keptUnits.length; cell++) {
      if (move.holders[cell] != NONE) {
        totals.add(move.holders[cell], keptUnits[cell]);
      }
    }
  }

  private void gradeAll() {
    double radiated = 0;
    for (int twta = 0; twta < density.length; twta++) {
      density[twta] = densityOf(twta);
      keepCarriers(twta);
      radiated += (double) density[twta] * move.inUse[twta];
    }
    double meanDensity = radiated / twtaOf.length / chunks;
    for (int beam = 0; beam < twtaOf.length; beam++) {
      double load = coupling.noise[beam] + coupling.weakLoad[beam] * meanDensity;
      Arrays.fill(loads, spot(beam, 0), spot(beam, chunks), load);
    }
    Arrays.fill(heldVictims, 0);
    for (int cell = 0; cell < keptUnits.length; cell++) {
      radiate(move.holders[cell], cell % chunks, density[cell / chunks]);
      toggleHeld(move.holders[cell], cell % chunks);
    }
    for (int cell = 0; cell < keptUnits.length; cell++) {
      int beam = move.holders[cell];
      int twta = cell / chunks;
      keptUnits[cell] =
          grade(loads[spot(beam, cell % chunks)], inverseDensity[twta], distortion[twta]);
    }
  }

  private float densityOf(int twta) {
    return (float) tables.density(twta, move.points[twta], move.inUse[twta]);
  }

  private int grade(double load, float overDensity, float distorted) {
    return curve.units((float) load * overDensity + distorted);
  }

  /** What a beam would carry with all chunks and the best ModCod. */
  double mostMbps() {
    return chunks * tables.mbpsPerEfficiency() * curve.unit * EfficiencyCurve.TOP_UNITS;
  }

  /** What a beam would carry on a chunk under the kept plan, given 1 over its power density. */
  double carriedMbps(int beam, int chunk, float overDensity) {
    return mbpsPerUnit[beam]
        * grade(loads[spot(beam, chunk)], overDensity, distortion[twtaOf[beam]]);
  }

  /** The units that a source's victims gain if its density on a chunk rises, at a price each. */
  double victimsGain(int source, int chunk, float rise, double[] prices) {
    int[] victims = coupling.victims[source];
    float[] strengths = coupling.strengths[source];
    double gain = 0;
    for (long held = heldVictims[spot(source, chunk)]; held != 0; held &= held - 1) {
      int place = Long.numberOfTrailingZeros(held);
      int beam = victims[place];
      int twta = twtaOf[beam];
      double load = loads[spot(beam, chunk)] + rise * strengths[place];
      int after = grade(load, inverseDensity[twta], distortion[twta]);
      gain += prices[beam] * (after - keptUnits[twta * chunks + chunk]);
    }
    return gain;
  }

  private int affectedCount() {
    return everyChunk ? chunks : move.assigned.size();
  }

  private int affected(int index) {
    return everyChunk ? index : move.assigned.get(index);
  }

  @Override
  public void tryOwn() {
    everyChunk = false;
    for (int i = 0; i < move.twtas.size(); i++) {
      int twta = move.twtas.get(i);
      boolean levelled = move.changesLevel(twta);
      density[twta] = levelled ? densityOf(twta) : keptDensity[twta];
      everyChunk |= levelled;
    }
    for (int i = 0; i < move.twtas.size(); i++) {
      regradeOwn(move.twtas.get(i));
    }
  }

  private void regradeOwn(int twta) {
    float overDensity = everyChunk ? 1 / density[twta] : inverseDensity[twta];
    float distorted = everyChunk ? (float) tables.distortion(move.points[twta]) : distortion[twta];
    for (int k = 0, count = affectedCount(); k < count; k++) {
      int chunk = affected(k);
      int cell = twta * chunks + chunk;
      double load = loads[spot(move.holders[cell], chunk)];
      if (move.twtas.size() > 1) {
        load += addedByMove(move.holders[cell], chunk);
      }
      units[cell] = grade(load, overDensity, distorted);
      gained[move.keptHolders[cell] + 1] -= keptUnits[cell];
      gained[move.holders[cell] + 1] += units[cell];
    }
    for (int beam : tables.wiring().beamsOf(twta)) {
      totals.addUnlessZero(beam, gained[beam + 1]);
      gained[beam + 1] = 0;
    }
  }

  /** The load that the other TWTAs of the move add at a spot. It goes through the shorter list. */
  private float addedByMove(int beam, int chunk) {
    if (beam == NONE) {
      return 0;
    }
    float sum = 0;
    if (move.twtas.size() < coupling.sources[beam].length) {
      for (int i = 0; i < move.twtas.size(); i++) {
        int twta = move.twtas.get(i);
        if (twta != twtaOf[beam]) {
          sum +=
              density[twta] * coupling.load(move.holders[twta * chunks + chunk], beam)
                  - keptDensity[twta]
                      * coupling.load(move.keptHolders[twta * chunks + chunk], beam);
        }
      }
    } else {
      for (int source : coupling.sources[beam]) {
        int twta = twtaOf[source];
        float before = move.keptHolders[twta * chunks + chunk] == source ? keptDensity[twta] : 0;
        float after = move.holders[twta * chunks + chunk] == source ? density[twta] : 0;
        sum += move.twtas.contains(twta) ? (after - before) * coupling.load(source, beam) : 0;
      }
    }
    return sum;
  }

  @Override
  public void tryOthers() {
    regradedCount = 0;
    for (int k = 0, count = affectedCount(); k < count; k++) {
      int chunk = affected(k);
      for (int i = 0; i < move.twtas.size(); i++) {
        int twta = move.twtas.get(i);
        int from = move.keptHolders[twta * chunks + chunk];
        int to = move.holders[twta * chunks + chunk];
        if (from == to) {
          reach(to, chunk, density[twta] - keptDensity[twta]);
        } else {
          reach(from, chunk, -keptDensity[twta]);
          reach(to, chunk, density[twta]);
        }
      }
      for (int index = 0; index < reached.size(); index++) {
        regradeReached(reached.get(index), chunk);
      }
      reached.clear();
    }
  }

  /** Adds a change in a source's power to those of its victims that hold the chunk. */
  private void reach(int source, int chunk, float weight) {
    if (source == NONE || weight == 0) {
      return;
    }
    int[] victims = coupling.victims[source];
    float[] strengths = coupling.strengths[source];
    for (long held = heldVictims[spot(source, chunk)]; held != 0; held &= held - 1) {
      int place = Long.numberOfTrailingZeros(held);
      added[victims[place]] += weight * strengths[place];
      reached.add(victims[place]);
    }
  }

  private void regradeReached(int beam, int chunk) {
    int twta = twtaOf[beam];
    if (!move.twtas.contains(twta)) {
      int cell = twta * chunks + chunk;
      units[cell] =
          grade(loads[spot(beam, chunk)] + added[beam], inverseDensity[twta], distortion[twta]);
      regraded[regradedCount++] = cell;
      totals.addUnlessZero(beam, units[cell] - keptUnits[cell]);
    }
    added[beam] = 0;
  }

  @Override
  public void keep() {
    for (int k = 0; k < regradedCount; k++) {
      keptUnits[regraded[k]] = units[regraded[k]];
    }
    for (int i = 0; i < move.twtas.size(); i++) {
      int twta = move.twtas.get(i);
      for (int k = 0, count = affectedCount(); k < count; k++) {
        keepCell(twta, affected(k));
      }
      keepCarriers(twta);
    }
  }

  private void keepCell(int twta, int chunk) {
    int cell = twta * chunks + chunk;
    int from = move.keptHolders[cell];
    int to = move.holders[cell];
    keptUnits[cell] = units[cell];
    if (from == to) {
      radiate(to, chunk, (double) density[twta] - keptDensity[twta]);
    } else {
      radiate(from, chunk, -keptDensity[twta]);
      radiate(to, chunk, density[twta]);
      toggleHeld(from, chunk);
      toggleHeld(to, chunk);
    }
  }

  private void keepCarriers(int twta) {
    keptDensity[twta] = density[twta];
    inverseDensity[twta] = 1 / density[twta];
    distortion[twta] = (float) tables.distortion(move.points[twta]);
  }

  private void radiate(int source, int chunk, double weight) {
    if (source != NONE && weight != 0) {
      int[] victims = coupling.victims[source];
      float[] strengths = coupling.strengths[source];
      for (int place = 0; place < victims.length; place++) {
        loads[spot(victims[place], chunk)] += weight * strengths[place];
      }
    }
  }

  /** Notes that the beam has taken or lost the chunk. */
  private void toggleHeld(int beam, int chunk) {
    if (beam != NONE) {
      int[] interferers = coupling.sources[beam];
      byte[] places = coupling.places[beam];
      for (int k = 0; k < interferers.length; k++) {
        heldVictims[spot(interferers[k], chunk)] ^= 1L << places[k];
      }
    }
  }

  /** The loads are doubles, whose rounding errors stay far below those of the model. */
  @Override
  public boolean refresh() {
    return false;
  }
}
