package org.beamplan.engine.internal.plain;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.beamplan.api.scenario.Scenario;
import org.beamplan.api.search.Demand;
import org.beamplan.api.search.Plan;
import org.beamplan.engine.internal.link.Decibels;
import org.beamplan.engine.internal.link.LinkTables;
import org.beamplan.engine.internal.link.ModCodLadder;
import org.beamplan.engine.internal.link.PayloadTables;
import org.beamplan.run.LinkBudget;
import org.beamplan.run.TwtaResult;

/** Lays open the figures that the plain evaluator uses. */
public final class LinkBudgets {
  private static final int INTERFERERS_SHOWN = 5;

  private final PayloadTables tables;
  private final LinkTables links;
  private final Demand demand;
  private final PlainEvaluator evaluator;

  /** The plan must have this payload's numbers of TWTAs and chunks. */
  public LinkBudgets(PayloadTables tables, Plan plan, Demand demand) {
    this.demand = demand;
    this.tables = tables;
    this.links = tables.models().links();
    this.evaluator = new PlainEvaluator(tables, plan);
  }

  /** The terminal's link on each chunk of its beam. */
  public LinkBudget of(int terminal) {
    Scenario scenario = tables.scenario();
    int beam = scenario.terminals().get(terminal).beam();
    TwtaResult twta = evaluator.twta(tables.wiring().twtaOf(beam));
    double[] strengths = links.strengths(terminal, new double[scenario.beams().size()]);
    double gain = links.gain(beam, terminal);
    List<LinkBudget.ChunkBudget> chunks =
        Arrays.stream(evaluator.chunksOf(beam))
            .mapToObj(chunk -> onChunk(beam, chunk, strengths))
            .toList();
    return new LinkBudget(
        scenario.terminals().get(terminal).id(),
        scenario.beams().get(beam).id(),
        twta.twta(),
        twta.point(),
        links.sight(terminal).elevationDeg(),
        Decibels.of(twta.carrierPowerW()),
        Decibels.of(gain),
        Decibels.of(twta.carrierPowerW() * gain),
        links.pathLossDb(terminal),
        scenario.link().lossDb(),
        links.fade(terminal).attenuationDb(),
        links.fade(terminal).noiseRiseDb(),
        scenario.link().terminalGOverTDbK(),
        Decibels.of(tables.resources().symbolRateMBaud() * 1e6),
        Decibels.of(evaluator.level(beam, strengths)),
        twta.point().cimDb(),
        chunks,
        demand.requestedMbps(beam) / tables.wiring().terminalsOf(beam).length,
        chunks.stream().mapToDouble(LinkBudget.ChunkBudget::offeredMbps).sum());
  }

  private LinkBudget.ChunkBudget onChunk(int beam, int chunk, double[] strengths) {
    PlainEvaluator.Reception reception = evaluator.reception(beam, chunk, strengths);
    ModCodLadder ladder = tables.models().ladder();
    int rung = ladder.rung(reception.sinr());
    double sinrDb = Decibels.of(reception.sinr());
    List<LinkBudget.Interferer> interferers =
        Arrays.stream(evaluator.onAir(chunk))
            .filter(other -> other != beam && evaluator.level(other, strengths) > 0)
            .boxed()
            .sorted(Comparator.comparingDouble(other -> -evaluator.level(other, strengths)))
            .limit(INTERFERERS_SHOWN)
            .map(
                other ->
                    new LinkBudget.Interferer(
                        tables.scenario().beams().get(other).id(),
                        Decibels.of(reception.carrier() / evaluator.level(other, strengths))))
            .toList();
    return new LinkBudget.ChunkBudget(
        chunk,
        reception.interference() == 0
            ? Double.POSITIVE_INFINITY
            : Decibels.of(reception.carrier() / reception.interference()),
        interferers,
        sinrDb,
        rung == ModCodLadder.NONE ? null : ladder.modCod(rung),
        sinrDb - ladder.modCod(Math.max(rung, 0)).thresholdDb(),
        largest(reception),
        ladder.efficiency(rung) * tables.mbpsPerEfficiency(beam));
  }

  private static LinkBudget.Term largest(PlainEvaluator.Reception reception) {
    if (Math.max(reception.interference(), reception.intermodulation()) <= 1) {
      return LinkBudget.Term.NOISE;
    }
    return reception.interference() >= reception.intermodulation()
        ? LinkBudget.Term.INTERFERENCE
        : LinkBudget.Term.INTERMODULATION;
  }
}
