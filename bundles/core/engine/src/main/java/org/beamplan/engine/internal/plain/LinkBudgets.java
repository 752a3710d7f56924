package org.beamplan.engine.internal.plain;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.beamplan.api.kpi.TerminalOutcome;
import org.beamplan.api.scenario.Scenario;
import org.beamplan.engine.internal.link.Decibels;
import org.beamplan.engine.internal.link.LinkModel;
import org.beamplan.engine.internal.link.LinkTables;
import org.beamplan.engine.internal.link.ModCodLadder;
import org.beamplan.engine.internal.link.PayloadTables;
import org.beamplan.run.LinkBudget;
import org.beamplan.run.LinkMatrices;
import org.beamplan.run.TwtaResult;

/** Gives the figures that the plain evaluator uses, for one terminal or as matrices. */
public final class LinkBudgets implements LinkMatrices {
  private static final int INTERFERERS_SHOWN = 5;

  private final PayloadTables tables;
  private final LinkTables served;
  private final LinkModel links;
  private final Delivery delivery;
  private final PlainEvaluator evaluator;

  /** The budgets behind what a plan delivers. */
  public LinkBudgets(Delivery delivery) {
    this.delivery = delivery;
    tables = delivery.tables();
    served = delivery.links();
    links = served.model();
    evaluator = new PlainEvaluator(tables, served, delivery.plan());
  }

  /** The terminal's link on each chunk of its beam. An idle terminal has a link but no airtime. */
  public LinkBudget of(int terminal) {
    return links.antennaLoader().call(() -> budget(terminal));
  }

  private LinkBudget budget(int terminal) {

    Scenario scenario = tables.scenario();
    int beam = served.beamOf(terminal);
    TwtaResult twta = evaluator.twta(tables.wiring().twtaOf(beam));
    double[] strengths = served.strengthsAt(terminal);
    int position = Arrays.binarySearch(served.terminalsOf(beam), terminal);
    double weight = position < 0 ? 0 : served.weight(beam, position);
    double gain = links.gain(beam, terminal);
    List<LinkBudget.ChunkBudget> chunks =
        Arrays.stream(evaluator.chunksOf(beam))
            .mapToObj(chunk -> onChunk(beam, chunk, strengths, weight))
            .toList();
    double headroom =
        Arrays.stream(evaluator.chunksOf(beam))
            .mapToDouble(
                chunk ->
                    evaluator
                        .reception(beam, chunk, strengths)
                        .headroom(tables.models().ladder().threshold(0)))
            .max()
            .orElse(0);
    TerminalOutcome outcome =
        position < 0
            ? new TerminalOutcome(terminal, 0, 0, 0, Capacity.marginDb(headroom), 0)
            : delivery.terminal(beam, position);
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
        served.fade(terminal).attenuationDb(),
        served.fade(terminal).noiseRiseDb(),
        links.gOverTDbK(terminal),
        Decibels.of(tables.resources().symbolRateMBaud() * 1e6),
        Decibels.of(evaluator.level(beam, strengths)),
        twta.point().cimDb(),
        chunks,
        outcome.requestedMbps(),
        outcome.offeredMbps(),
        outcome.carriedMbps(),
        outcome.marginDb(),
        outcome.requiredMarginDb(),
        tables.models().outlook().outagePercent(terminal, headroom),
        links.polarisation(beam));
  }

  private LinkBudget.ChunkBudget onChunk(int beam, int chunk, double[] strengths, double weight) {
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
                        Decibels.of(reception.carrier() / evaluator.level(other, strengths)),
                        links.crossPolar(beam, other)))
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
        reception.largestTerm(),
        ladder.efficiency(rung) * (weight * evaluator.mbpsPerWeight(beam)));
  }

  @Override
  public double[][] gainDbi() {
    return byTerminal(
        terminal ->
            IntStream.range(0, tables.wiring().beams())
                .mapToDouble(beam -> Decibels.of(links.gain(beam, terminal)))
                .toArray());
  }

  @Override
  public double[][] snrPerWatt() {
    double rateMBaud = tables.resources().symbolRateMBaud();
    return byTerminal(
        terminal ->
            Arrays.stream(served.strengthsAt(terminal)).map(each -> each / rateMBaud).toArray());
  }

  @Override
  public double[][] sinrDb() {
    return byTerminal(
        terminal -> {
          int beam = served.beamOf(terminal);
          double[] strengths = served.strengthsAt(terminal);
          double[] row = new double[tables.chunks()];
          Arrays.fill(row, Double.NaN);
          for (int chunk : evaluator.chunksOf(beam)) {
            row[chunk] = Decibels.of(evaluator.reception(beam, chunk, strengths).sinr());
          }
          return row;
        });
  }

  private double[][] byTerminal(IntFunction<double[]> row) {
    return links
        .antennaLoader()
        .call(
            () ->
                IntStream.range(0, tables.scenario().terminals().size())
                    .mapToObj(row)
                    .toArray(double[][]::new));
  }
}
