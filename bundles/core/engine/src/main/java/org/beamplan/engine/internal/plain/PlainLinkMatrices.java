package org.beamplan.engine.internal.plain;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.beamplan.api.search.Plan;
import org.beamplan.engine.internal.link.Decibels;
import org.beamplan.engine.internal.link.LinkModel;
import org.beamplan.engine.internal.link.LinkTables;
import org.beamplan.engine.internal.link.PayloadTables;
import org.beamplan.run.LinkMatrices;

/** Gives the figures that the plain evaluator uses, for all terminals at once. */
public final class PlainLinkMatrices implements LinkMatrices {
  private final PayloadTables tables;
  private final LinkTables served;
  private final LinkModel links;
  private final PlainEvaluator evaluator;

  /** The plan must have this payload's numbers of TWTAs and chunks. */
  public PlainLinkMatrices(PayloadTables tables, LinkTables served, Plan plan) {
    this.tables = tables;
    this.served = served;
    this.links = served.model();
    this.evaluator = new PlainEvaluator(tables, served, plan);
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
