package org.beamplan.engine.internal.plain;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.beamplan.api.kpi.PlanOutcome;
import org.beamplan.api.kpi.TerminalOutcome;
import org.beamplan.api.search.Demand;
import org.beamplan.api.search.Plan;
import org.beamplan.engine.StandardKpi;
import org.beamplan.engine.internal.link.LinkTables;
import org.beamplan.engine.internal.link.PayloadTables;
import org.jspecify.annotations.Nullable;

/**
 * What a plan gives the beams and terminals of a slot, as the plain evaluator finds it.
 *
 * @param capacity what the plan's links can carry
 * @param timePerMbps by beam, see {@link Airtime#timePerMbps}
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
public record Delivery(
    PayloadTables tables,
    LinkTables links,
    ScoreFunction scoring,
    Plan plan,
    Capacity capacity,
    double[] timePerMbps)
    implements PlanOutcome {
  /** Evaluates a plan that has this payload's numbers of TWTAs and chunks. */
  public Delivery(PayloadTables tables, LinkTables links, ScoreFunction scoring, Plan plan) {
    this(tables, links, scoring, plan, new PlainEvaluator(tables, links, plan).capacity());
  }

  /** The same for a plan whose capacity is known. */
  public Delivery(
      PayloadTables tables, LinkTables links, ScoreFunction scoring, Plan plan, Capacity capacity) {
    this(tables, links, scoring, plan, capacity, new double[links.beams()]);
    Arrays.setAll(
        timePerMbps, beam -> Airtime.timePerMbps(capacity.rateMbps[beam], requestedMbps(beam), 1));
  }

  private double requestedMbps(int beam, int position) {
    return links.requestedMbps(beam, position, demand().requestedMbps(beam));
  }

  private double[] requestedMbps(int beam) {
    return links.requestedMbps(beam, demand().requestedMbps(beam));
  }

  /** The traffic that it would carry if every terminal asked for so many times as much. */
  public double carriedMbps(double scale) {
    return IntStream.range(0, beams())
        .mapToObj(beam -> capacity.carriedMbps(beam, requestedMbps(beam), scale))
        .flatMapToDouble(Arrays::stream)
        .sum();
  }

  /**
   * The capacity that the beam needs for each Mbit/s of demand, so that all its links carry theirs.
   */
  public double capacityPerDemand(int beam) {
    double time = 0;
    for (int position = 0; position < capacity.rateMbps[beam].length; position++) {
      double rate = capacity.rateMbps[beam][position];
      time += rate > 0 ? links.weight(beam, position) / links.totalWeight(beam) / rate : 0;
    }
    return Math.max(1, time * offeredMbps(beam));
  }

  /** The predicted outage of the terminal with this rank; null if the weather has no statistics. */
  public @Nullable Double outagePercent(int rank) {
    int terminal = links.served(rank);
    return tables
        .models()
        .outlook()
        .outagePercent(terminal, capacity.headroom(links.beamOf(terminal), links.position(rank)));
  }

  /** What the plan should deliver. */
  public Floors floors() {
    return scoring.floors();
  }

  /** The objective's score, less the charges. */
  public double score() {
    return scoring.score(plan, capacity.offeredMbps, dcPowerW());
  }

  @Override
  public Demand demand() {
    return scoring.demand();
  }

  @Override
  public double offeredMbps(int beam) {
    return capacity.offeredMbps(beam);
  }

  @Override
  public double conventionalMbps(int beam) {
    return floors().conventional().offeredMbps(beam);
  }

  @Override
  public double floorMbps(int beam) {
    return floors().mbps(beam);
  }

  @Override
  public int chunkCount(int beam) {
    int twta = tables.wiring().twtaOf(beam);
    return (int)
        IntStream.range(0, plan.chunks()).filter(chunk -> plan.holder(twta, chunk) == beam).count();
  }

  @Override
  public double eirpDensityDbwMhz(int beam) {
    int twta = tables.wiring().twtaOf(beam);
    return chunkCount(beam) == 0 || links.hasFailed(beam)
        ? Double.NEGATIVE_INFINITY
        : tables.eirpDensityDbwMhz(beam, plan.point(twta), tables.inUse(plan, twta));
  }

  @Override
  public double dcPowerW() {
    return tables.dcW(plan);
  }

  /** The list makes each entry when it is read, since there may be millions. */
  @Override
  public List<TerminalOutcome> terminals() {
    return new AbstractList<>() {
      @Override
      public TerminalOutcome get(int rank) {
        return terminal(links.beamOf(links.served(rank)), links.position(rank));
      }

      @Override
      public int size() {
        return links.servedCount();
      }
    };
  }

  /** The terminal at this position among those that the beam serves. */
  public TerminalOutcome terminal(int beam, int position) {
    double requested = requestedMbps(beam, position);
    double rate = capacity.rateMbps[beam][position];
    return new TerminalOutcome(
        links.terminalsOf(beam)[position],
        requested,
        rate * links.weight(beam, position) / links.totalWeight(beam),
        requested * Airtime.carriedShare(rate, timePerMbps[beam]),
        capacity.marginDb(beam, position),
        floors().marginDb(beam, position));
  }

  /** The TWTAs that are driven further than the safeguards allow. */
  public IntStream overdrivenTwtas() {
    return IntStream.range(0, plan.twtas()).filter(twta -> tables.overdrives(plan.point(twta)));
  }

  /** What the plan lacks of its floors and safeguards. */
  public Lack lack() {
    return new Lack(
        shortfallMbps(floors()::statedMbps),
        overdrivenTwtas().count(),
        terminals().stream().filter(TerminalOutcome::lowMargin).count(),
        shortfallMbps(floors()::defaultMbps));
  }

  private double shortfallMbps(IntToDoubleFunction floor) {
    return IntStream.range(0, beams())
        .mapToDouble(
            beam -> StandardKpi.shortfallMbps(floor.applyAsDouble(beam), offeredMbps(beam)))
        .sum();
  }
}
