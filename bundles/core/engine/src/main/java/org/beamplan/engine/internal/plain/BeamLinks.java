package org.beamplan.engine.internal.plain;

import java.util.Arrays;
import java.util.Objects;
import org.beamplan.api.scenario.Slot;
import org.beamplan.api.search.Plan;
import org.beamplan.engine.internal.link.LinkTables;
import org.beamplan.engine.internal.link.ModCodLadder;
import org.beamplan.engine.internal.link.PayloadTables;

/**
 * The links of one beam under one plan, in a form that gives each terminal's rate under any fade. A
 * fade lowers all carriers at a terminal alike, so it acts as a multiple of the noise. The arrays
 * are by position, and are not copies.
 */
public final class BeamLinks {
  public final double beamMbps;
  public final int[] terminals;
  public final double[] requestedMbps;

  /** What each terminal would get with all of the beam's time, without a fade. */
  public final double[] rateMbps;

  /** The predicted share of a year without a link; 0 where the weather has no statistics. */
  public final double[] outagePercent;

  private final ModCodLadder ladder;
  private final double mbpsPerEfficiency;
  private final int chunks;
  private final double[] carriers;

  /** By position and chunk, the interference and the intermodulation over the noise. */
  private final double[] disturbances;

  private BeamLinks(
      PayloadTables tables, LinkTables links, PlainEvaluator evaluator, int beam, double beamMbps) {
    this.beamMbps = beamMbps;
    ladder = tables.models().ladder();
    mbpsPerEfficiency = tables.mbpsPerEfficiency();
    terminals = links.terminalsOf(beam);
    requestedMbps = links.requestedMbps(beam, beamMbps);
    chunks = evaluator.chunksOf(beam).length;
    carriers = new double[terminals.length];
    disturbances = new double[terminals.length * chunks];
    double[] headroom = new double[terminals.length];
    int[] link = {0};
    evaluator.forEachLink(
        beam,
        new double[links.beams()],
        (position, reception) -> {
          carriers[position] = reception.carrier();
          disturbances[link[0]++] = reception.interference() + reception.intermodulation();
          headroom[position] =
              Math.max(headroom[position], reception.headroom(ladder.threshold(0)));
        });
    rateMbps = new double[terminals.length];
    Arrays.setAll(rateMbps, position -> rateMbps(position, 1));
    outagePercent = new double[terminals.length];
    Arrays.setAll(
        outagePercent,
        position ->
            Objects.requireNonNullElse(
                tables.models().outlook().outagePercent(terminals[position], headroom[position]),
                0.0));
  }

  /** Those of every beam in a slot. */
  public static BeamLinks[] of(PayloadTables tables, LinkTables links, Plan plan, Slot slot) {
    PlainEvaluator evaluator = new PlainEvaluator(tables, links, plan);
    BeamLinks[] beams = new BeamLinks[links.beams()];
    links.forEachBeam(
        beam ->
            beams[beam] =
                new BeamLinks(tables, links, evaluator, beam, slot.requestedMbps().get(beam)));
    return beams;
  }

  /** A terminal's rate under so many times the noise. */
  public double rateMbps(int position, double noise) {
    double efficiency = 0;
    for (int link = position * chunks; link < (position + 1) * chunks; link++) {
      efficiency +=
          ladder.efficiency(ladder.rung(carriers[position] / (noise + disturbances[link])));
    }
    return efficiency * mbpsPerEfficiency;
  }

  /** About how many numbers it holds. */
  public int size() {
    return disturbances.length + 4 * terminals.length + 20;
  }
}
