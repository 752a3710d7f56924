package org.beamplan.engine.internal.plain;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.beamplan.api.search.Plan;
import org.beamplan.api.search.PlanView;
import org.beamplan.engine.internal.link.Decibels;
import org.beamplan.engine.internal.link.LinkTables;
import org.beamplan.engine.internal.link.ModCodLadder;
import org.beamplan.engine.internal.link.PayloadTables;
import org.beamplan.run.TwtaResult;

/** Evaluates one plan from scratch, straight from the link equations. */
public final class PlainEvaluator {
  private final PayloadTables tables;
  private final LinkTables links;
  private final ModCodLadder ladder;
  private final Plan plan;
  private final int[] inUse;
  private final double[] density;

  /** By chunk, the beams that hold it. */
  private final int[][] onAir;

  /** The links of one beam on one chunk at one terminal, each relative to the noise. */
  record Reception(double carrier, double interference, double intermodulation) {
    double sinr() {
      return carrier / (1 + interference + intermodulation);
    }
  }

  /** What a plan delivers. */
  public static final class Capacity {
    private final double[] offeredMbps;
    private final int[][] links;

    private Capacity(int beams, int rungs) {
      offeredMbps = new double[beams];
      links = new int[beams][rungs + 1];
    }

    /** A copy of the beams' capacities. */
    public double[] offeredMbps() {
      return offeredMbps.clone();
    }

    /** The pairs of terminal and chunk on a rung of the ladder, or on {@link ModCodLadder#NONE}. */
    public long links(int rung) {
      return Arrays.stream(links).mapToLong(beam -> beam[rung + 1]).sum();
    }
  }

  /** For a plan of the right shape. */
  public PlainEvaluator(PayloadTables tables, Plan plan) {
    this.tables = tables;
    this.links = tables.models().links();
    this.ladder = tables.models().ladder();
    this.plan = plan;
    inUse = new int[plan.twtas()];
    onAir = new int[plan.chunks()][];
    int[] holders = new int[plan.twtas()];
    for (int chunk = 0; chunk < onAir.length; chunk++) {
      int count = 0;
      for (int twta = 0; twta < inUse.length; twta++) {
        if (plan.holder(twta, chunk) != PlanView.NONE) {
          holders[count++] = plan.holder(twta, chunk);
          inUse[twta]++;
        }
      }
      onAir[chunk] = Arrays.copyOf(holders, count);
    }
    density = new double[links.wiring().beams()];
    for (int beam = 0; beam < density.length; beam++) {
      int twta = links.wiring().twtaOf(beam);
      density[beam] = tables.density(plan.point(twta), inUse[twta]);
    }
  }

  /** The capacity of every beam. */
  public Capacity capacity() {
    return capacity(0);
  }

  /** The capacity if every SINR were higher by so much. */
  public Capacity capacity(double offsetDb) {
    double factor = Decibels.ratio(offsetDb);
    Capacity capacity = new Capacity(density.length, ladder.size());
    links.forEachBeam(
        beam -> {
          double[] scratch = new double[density.length];
          int[] chunks = chunksOf(beam);
          double efficiency = 0;
          for (int terminal : links.wiring().terminalsOf(beam)) {
            double[] strengths = links.strengths(terminal, scratch);
            for (int chunk : chunks) {
              int rung = ladder.rung(factor * reception(beam, chunk, strengths).sinr());
              efficiency += ladder.efficiency(rung);
              capacity.links[beam][rung + 1]++;
            }
          }
          capacity.offeredMbps[beam] = efficiency * tables.mbpsPerEfficiency(beam);
        });
    return capacity;
  }

  Reception reception(int beam, int chunk, double[] strengths) {
    double interference = 0;
    for (int other : onAir[chunk]) {
      if (other != beam) {
        interference += level(other, strengths);
      }
    }
    double carrier = level(beam, strengths);
    int point = plan.point(links.wiring().twtaOf(beam));
    return new Reception(carrier, interference, carrier * tables.distortion(point));
  }

  /** One of the beam's carriers over the noise. */
  double level(int beam, double[] strengths) {
    return density[beam] * strengths[beam];
  }

  int[] chunksOf(int beam) {
    int twta = links.wiring().twtaOf(beam);
    return IntStream.range(0, plan.chunks())
        .filter(chunk -> plan.holder(twta, chunk) == beam)
        .toArray();
  }

  int[] onAir(int chunk) {
    return onAir[chunk];
  }

  /** How the TWTA is run. */
  public TwtaResult twta(int twta) {
    int point = plan.point(twta);
    return new TwtaResult(
        tables.scenario().twtas().get(twta),
        tables.points().get(point),
        inUse[twta],
        tables.carrierW(point, inUse[twta]));
  }
}
