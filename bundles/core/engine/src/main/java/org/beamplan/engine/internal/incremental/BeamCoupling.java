package org.beamplan.engine.internal.incremental;

import java.util.Arrays;
import org.beamplan.api.search.Plan;
import org.beamplan.api.search.PlanView;
import org.beamplan.engine.internal.link.LinkTables;
import org.beamplan.engine.internal.link.PayloadTables;

/**
 * The interference between beams, as if each had one typical terminal. A beam keeps its strongest
 * interferers one by one, and the others as a sum. The threads of a search share it.
 */
public final class BeamCoupling {
  /** One bit of a long stands for each victim of a source. */
  private static final int MOST_VICTIMS = Long.SIZE;

  /** Noise, distortion and the other interferers together, as a multiple of the noise. */
  private static final double BACKGROUND = 2.4;

  /**
   * A source that is so much stronger than that silences a beam. More would only cost precision.
   */
  private static final double STRONGEST = 1e6;

  final EfficiencyCurve curve;

  /** By beam, the load from noise alone. */
  final float[] noise;

  /** By beam, the share of its time that goes to terminals that it reaches at all. */
  final double[] reachedShare;

  /** By beam, the load that all its weak interferers together add, for a power density of 1. */
  final float[] weakLoad;

  /** By source, the beams for which it is a strong interferer, and the load that it adds there. */
  final int[][] victims;

  final float[][] strengths;

  /** By victim, its strong interferers, and its own place among the victims of each. */
  final int[][] sources;

  final byte[][] places;

  /** By victim and any beam, that place plus 1; 0 if the beam is not a strong interferer. */
  private final byte[][] placeOf;

  /** The coupling at the power density that is usual in this plan. */
  public BeamCoupling(CouplingMatrix coupling, PayloadTables tables, Plan usual) {
    LinkTables links = coupling.links();
    int beams = links.beams();
    curve = new EfficiencyCurve(tables.models().ladder());
    noise = new float[beams];
    reachedShare = new double[beams];
    weakLoad = new float[beams];
    victims = new int[beams][MOST_VICTIMS];
    strengths = new float[beams][MOST_VICTIMS];
    sources = new int[beams][];
    places = new byte[beams][];
    placeOf = new byte[beams][beams];
    double scale = usualDensity(tables, usual) / BACKGROUND;
    int[] counts = new int[beams];
    for (int victim = 0; victim < beams; victim++) {
      double[] shares = averageNoise(coupling, victim);
      int[] strong = coupling.neighbours(victim);
      sources[victim] = new int[strong.length];
      places[victim] = new byte[strong.length];
      int kept = 0;
      for (int source : strong) {
        float load = (float) (noise[victim] * strength(coupling, source, victim, shares, scale));
        if (counts[source] < MOST_VICTIMS) {
          sources[victim][kept] = source;
          placeOf[victim][source] = (byte) (counts[source] + 1);
          places[victim][kept++] = (byte) counts[source];
          victims[source][counts[source]] = victim;
          strengths[source][counts[source]++] = load;
        } else {
          weakLoad[victim] += load;
        }
      }
      weakLoad[victim] += noise[victim] * coupling.beyondNeighbours[victim];
      sources[victim] = Arrays.copyOf(sources[victim], kept);
    }
    for (int source = 0; source < beams; source++) {
      victims[source] = Arrays.copyOf(victims[source], counts[source]);
      strengths[source] = Arrays.copyOf(strengths[source], counts[source]);
    }
  }

  /** The load that a beam, or none, adds at a victim if it is a strong interferer there; else 0. */
  float load(int source, int victim) {
    int place = source == PlanView.NONE ? 0 : placeOf[victim][source];
    return place == 0 ? 0 : strengths[source][place - 1];
  }

  private static double usualDensity(PayloadTables tables, Plan plan) {
    double sum = 0;
    for (int twta = 0; twta < plan.twtas(); twta++) {
      sum += tables.density(twta, plan.point(twta), Math.max(1, tables.inUse(plan, twta)));
    }
    return sum > 0 ? sum / plan.twtas() : 1;
  }

  /** Notes the beam's noise, and returns each terminal's share among those that it reaches. */
  private double[] averageNoise(CouplingMatrix coupling, int beam) {
    LinkTables links = coupling.links();
    double[] shares = new double[coupling.layout.size[beam]];
    double logSum = 0;
    for (int position = 0; position < shares.length; position++) {
      float load = coupling.noise[coupling.layout.start[beam] + position];
      if (Float.isFinite(load)) {
        shares[position] = links.weight(beam, position) / links.totalWeight(beam);
        reachedShare[beam] += shares[position];
        logSum += shares[position] * StrictMath.log(load);
      }
    }
    double reached = reachedShare[beam] > 0 ? reachedShare[beam] : 1;
    noise[beam] = (float) StrictMath.exp(logSum / reached);
    for (int position = 0; position < shares.length; position++) {
      shares[position] /= reached;
    }
    return shares;
  }

  /**
   * The strength over the noise that, at all terminals alike, takes as many decibels from them in
   * the mean as the source does. A plain mean would give the worst terminal too much weight.
   */
  private static double strength(
      CouplingMatrix coupling, int source, int victim, double[] shares, double scale) {
    double logSum = 0;
    for (int position = 0; position < shares.length; position++) {
      if (shares[position] > 0) {
        double overNoise =
            (double) coupling.rows[source][coupling.offsets[source][victim] + position]
                / coupling.noise[coupling.layout.start[victim] + position];
        logSum += shares[position] * StrictMath.log1p(scale * overNoise);
      }
    }
    return Math.min(StrictMath.expm1(logSum), STRONGEST) / scale;
  }
}
