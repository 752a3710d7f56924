package org.beamplan.engine.internal.plain;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.beamplan.api.model.OperatingPoint;
import org.beamplan.api.search.Plan;
import org.beamplan.api.search.PlanView;
import org.beamplan.engine.internal.link.Decibels;
import org.beamplan.engine.internal.link.LinkTables;
import org.beamplan.engine.internal.link.ModCodLadder;
import org.beamplan.engine.internal.link.PayloadTables;
import org.beamplan.run.LinkBudget;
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

  /** The same as sets, which are quick to unite. */
  private final BitSet[] onAirSets;

  /** The links of one beam on one chunk at one terminal, each relative to the noise. */
  record Reception(double carrier, double interference, double intermodulation) {
    double sinr() {
      return carrier / (1 + interference + intermodulation);
    }

    /** The most noise under which the SINR would still reach the threshold. */
    double headroom(double threshold) {
      return carrier / threshold - interference - intermodulation;
    }

    LinkBudget.Term largestTerm() {
      if (Math.max(interference, intermodulation) <= 1) {
        return LinkBudget.Term.NOISE;
      }
      return interference >= intermodulation
          ? LinkBudget.Term.INTERFERENCE
          : LinkBudget.Term.INTERMODULATION;
    }
  }

  /** The plan must have this payload's numbers of TWTAs and chunks. */
  public PlainEvaluator(PayloadTables tables, LinkTables links, Plan plan) {
    this.tables = tables;
    this.links = links;
    this.ladder = tables.models().ladder();
    this.plan = plan;
    inUse = new int[plan.twtas()];
    onAir = new int[plan.chunks()][];
    onAirSets = new BitSet[plan.chunks()];
    int[] holders = new int[plan.twtas()];
    for (int chunk = 0; chunk < onAir.length; chunk++) {
      onAirSets[chunk] = new BitSet();
      int count = 0;
      for (int twta = 0; twta < inUse.length; twta++) {
        if (plan.holder(twta, chunk) != PlanView.NONE) {
          holders[count++] = plan.holder(twta, chunk);
          onAirSets[chunk].set(plan.holder(twta, chunk));
          inUse[twta]++;
        }
      }
      onAir[chunk] = Arrays.copyOf(holders, count);
    }
    density = new double[links.beams()];
    for (int beam = 0; beam < density.length; beam++) {
      int twta = tables.wiring().twtaOf(beam);
      density[beam] = tables.density(twta, plan.point(twta), inUse[twta]);
    }
  }

  /** The capacity of every beam. */
  public Capacity capacity() {
    return capacity(0);
  }

  /** The capacity if every SINR were higher by so much. */
  public Capacity capacity(double offsetDb) {
    double factor = Decibels.ratio(offsetDb);
    Capacity capacity = new Capacity(links, ladder.size());
    links.forEachBeam(
        () -> {
          double[] scratch = new double[density.length];
          return beam -> grade(beam, factor, scratch, capacity);
        });
    return capacity;
  }

  /** The capacity of these beams alone. */
  public Capacity capacityOf(int[] beams) {
    Capacity capacity = new Capacity(links, ladder.size());
    double[] scratch = new double[density.length];
    return links
        .model()
        .antennaLoader()
        .call(
            () -> {
              Arrays.stream(beams).forEach(beam -> grade(beam, 1, scratch, capacity));
              return capacity;
            });
  }

  private void grade(int beam, double factor, double[] scratch, Capacity capacity) {
    double[] efficiency = {0};
    double[] rateMbps = new double[links.terminalsOf(beam).length];
    double[] headroom = new double[rateMbps.length];
    double lowestThreshold = ladder.threshold(0) / factor;
    forEachLink(
        beam,
        scratch,
        (position, reception) -> {
          int rung = ladder.rung(factor * reception.sinr());
          efficiency[0] += links.weight(beam, position) * ladder.efficiency(rung);
          rateMbps[position] += tables.mbpsPerEfficiency() * ladder.efficiency(rung);
          headroom[position] = Math.max(headroom[position], reception.headroom(lowestThreshold));
          capacity.links[beam][rung + 1]++;
        });
    capacity.offeredMbps[beam] = efficiency[0] * mbpsPerWeight(beam);
    capacity.rateMbps[beam] = rateMbps;
    capacity.headroom[beam] = headroom;
  }

  /** What a terminal has in a beam. */
  public record Access(double rateMbps, double marginDb) {}

  /** What this beam would give any terminal that has these strengths, with all of its time. */
  public Access access(int beam, double[] strengths) {
    double rateMbps = 0;
    double headroom = 0;
    int twta = tables.wiring().twtaOf(beam);
    for (int chunk = 0; chunk < onAir.length; chunk++) {
      if (plan.holder(twta, chunk) == beam) {
        Reception reception = reception(beam, chunk, strengths);
        rateMbps += tables.mbpsPerEfficiency() * ladder.efficiency(ladder.rung(reception.sinr()));
        headroom = Math.max(headroom, reception.headroom(ladder.threshold(0)));
      }
    }
    return new Access(rateMbps, Capacity.marginDb(headroom));
  }

  /** Whether any terminal shares the beam's time. */
  public boolean serves(int beam) {
    return links.terminalsOf(beam).length > 0;
  }

  /** The term that limits the most of the beam's airtime. */
  public LinkBudget.Term limitingTerm(int beam) {
    Map<LinkBudget.Term, Double> airtime = new EnumMap<>(Map.of(LinkBudget.Term.NOISE, 0.0));
    forEachLink(
        beam,
        new double[density.length],
        (position, reception) ->
            airtime.merge(reception.largestTerm(), links.weight(beam, position), Double::sum));
    return Collections.max(airtime.entrySet(), Map.Entry.comparingByValue()).getKey();
  }

  interface LinkVisitor {
    void visit(int position, Reception reception);
  }

  /** Visits each terminal of the beam on each of the beam's chunks. */
  void forEachLink(int beam, double[] scratch, LinkVisitor visitor) {
    int[] chunks = chunksOf(beam);
    int[] sources = onAirOnAny(chunks);
    for (int position = 0; position < links.terminalsOf(beam).length; position++) {
      double[] strengths = links.strengths(beam, position, sources, scratch);
      for (int chunk : chunks) {
        visitor.visit(position, reception(beam, chunk, strengths));
      }
    }
  }

  /** The beams that hold any of these chunks. */
  private int[] onAirOnAny(int[] chunks) {
    BitSet listed = new BitSet(density.length);
    for (int chunk : chunks) {
      listed.or(onAirSets[chunk]);
    }
    int[] beams = new int[listed.cardinality()];
    for (int index = 0, beam = -1; index < beams.length; index++) {
      beam = listed.nextSetBit(beam + 1);
      beams[index] = beam;
    }
    return beams;
  }

  /** The capacity that one bit per symbol on one chunk gives a terminal of weight 1. */
  double mbpsPerWeight(int beam) {
    return tables.mbpsPerEfficiency() / links.totalWeight(beam);
  }

  Reception reception(int beam, int chunk, double[] strengths) {
    double interference = 0;
    for (int other : onAir[chunk]) {
      if (other != beam) {
        interference += level(other, strengths);
      }
    }
    double carrier = level(beam, strengths);
    int point = plan.point(tables.wiring().twtaOf(beam));
    return new Reception(carrier, interference, carrier * tables.distortion(point));
  }

  /** One of the beam's carriers over the noise. */
  double level(int beam, double[] strengths) {
    return density[beam] * strengths[beam];
  }

  int[] chunksOf(int beam) {
    int twta = tables.wiring().twtaOf(beam);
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
    OperatingPoint listed = tables.points().get(point);
    return new TwtaResult(
        tables.wiring().ids().get(twta),
        new OperatingPoint(
            listed.driveDb(),
            listed.profile(),
            listed.oboDb(),
            listed.cimDb(),
            tables.dcW(twta, point, inUse[twta])),
        inUse[twta],
        tables.carrierW(twta, point, inUse[twta]));
  }
}
