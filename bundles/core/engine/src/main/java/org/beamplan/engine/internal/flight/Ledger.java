package org.beamplan.engine.internal.flight;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beamplan.api.scenario.Beam;
import org.beamplan.api.scenario.Scenario;
import org.beamplan.api.scenario.Terminal;
import org.beamplan.engine.internal.plain.Airtime;
import org.beamplan.engine.internal.plain.BeamLinks;
import org.beamplan.run.Flight;

/**
 * What one payload gives the terminals during a run. Threads grade fixed groups of beams, and the
 * groups are summed in their order, so no figure depends on the number of threads.
 */
final class Ledger {
  static final int BEAMS_PER_GROUP = 16;
  private static final int MOST_SPANS = 10_000;

  /** The most spans of all beams together. */
  private static final int MOST_BEAM_SPANS = 100_000;

  /** By step of the present block, the links in force. */
  final BeamLinks[][] links;

  final Tally timeline;
  final Tally[] beams;

  private final Scenario scenario;

  /** By group and step of the present block. */
  private final double[][][] groupSums;

  /** These are by terminal, and are sums over the steps in which it asked. */
  private final long[] asking;

  private final long[] out;
  private final double[] requestedMbps;
  private final double[] carriedMbps;
  private final double[] predictedPercent;
  private final BatchMeans[] outages;

  private final Map<String, BatchMeans> kpis = new LinkedHashMap<>();

  Ledger(Scenario scenario, Timetable times, int blockSteps) {
    this.scenario = scenario;
    links = new BeamLinks[blockSteps][];
    timeline = new Tally(times, MOST_SPANS);
    beams = new Tally[scenario.beams().size()];
    Arrays.setAll(beams, beam -> new Tally(times, Math.min(1000, MOST_BEAM_SPANS / beams.length)));
    groupSums = new double[(beams.length - 1) / BEAMS_PER_GROUP + 1][blockSteps][Tally.SUMS];
    int terminals = scenario.terminals().size();
    asking = new long[terminals];
    out = new long[terminals];
    requestedMbps = new double[terminals];
    carriedMbps = new double[terminals];
    predictedPercent = new double[terminals];
    outages = Stream.generate(BatchMeans::new).limit(terminals).toArray(BatchMeans[]::new);
  }

  int groups() {
    return groupSums.length;
  }

  /** Grades a group's beams in every step of the block. */
  void grade(int group, Moments.Block block) {
    for (int beam = group * BEAMS_PER_GROUP;
        beam < Math.min(beams.length, (group + 1) * BEAMS_PER_GROUP);
        beam++) {
      for (int from = 0, end = 1; end <= block.length; end++) {
        if (end == block.length || links[end] != links[from]) {
          grade(beam, links[from][beam], block, from, end, groupSums[group]);
          from = end;
        }
      }
    }
  }

  /** Grades steps that have the same links. Only the faded terminals get a new rate. */
  private void grade(
      int beam, BeamLinks own, Moments.Block block, int from, int end, double[][] sums) {
    int[] terminals = own.terminals;
    double[] asked = own.requestedMbps;
    double forecastMbps = 0;
    double neededTime = 0;
    for (int position = 0; position < terminals.length; position++) {
      forecastMbps += asked[position];
      neededTime += asked[position] / own.rateMbps[position];
    }
    int askers = forecastMbps > 0 ? terminals.length : 0;
    double allDemand = 0;
    double demandServedInFull = 0;
    for (int step = from; step < end; step++) {
      double demand = block.demand[step][beam];
      double[] span = beams[beam].at(block.first + step);
      double carried = demand * forecastMbps;
      if (askers > 0 && (block.faded[step][beam] || !(demand * neededTime <= 1))) {
        carried =
            share(
                own,
                block.faded[step][beam]
                    ? faded(own, block.noise[step], span, sums[step])
                    : own.rateMbps,
                demand,
                span,
                sums[step]);
      } else {
        demandServedInFull += demand;
      }
      allDemand += demand;
      span[Tally.STEPS]++;
      add(Tally.REQUESTED, demand * own.beamMbps, span, sums[step]);
      add(Tally.CARRIED, carried, span, sums[step]);
      add(Tally.ASKING, askers, span, sums[step]);
    }
    for (int position = 0; position < askers; position++) {
      int terminal = terminals[position];
      asking[terminal] += end - from;
      predictedPercent[terminal] += (end - from) * own.outagePercent[position];
      requestedMbps[terminal] += allDemand * asked[position];
      carriedMbps[terminal] += demandServedInFull * asked[position];
    }
  }

  private static double[] faded(BeamLinks own, double[] noise, double[] span, double[] step) {
    double[] rates = own.rateMbps.clone();
    for (int position = 0; position < rates.length; position++) {
      if (noise[own.terminals[position]] > 0) {
        rates[position] = own.rateMbps(position, noise[own.terminals[position]]);
        add(Tally.FADED, 1, span, step);
      }
    }
    return rates;
  }

  /** Shares out the beam's time, and returns what it carries. */
  private double share(BeamLinks own, double[] rates, double demand, double[] span, double[] step) {
    double time = Airtime.timePerMbps(rates, own.requestedMbps, demand);
    double sum = 0;
    for (int position = 0; position < rates.length; position++) {
      double carried =
          demand * own.requestedMbps[position] * Airtime.carriedShare(rates[position], time);
      carriedMbps[own.terminals[position]] += carried;
      sum += carried;
      if (rates[position] == 0) {
        out[own.terminals[position]]++;
        add(Tally.OUT, 1, span, step);
      }
    }
    return sum;
  }

  private static void add(int sum, double amount, double[] span, double[] step) {
    span[sum] += amount;
    step[sum] += amount;
  }

  /** Adds up the groups, once all have been graded. */
  void sum(Moments.Block block) {
    for (int step = 0; step < block.length; step++) {
      double[] span = timeline.at(block.first + step);
      span[Tally.STEPS]++;
      for (double[][] group : groupSums) {
        for (int sum = 0; sum < Tally.SUMS; sum++) {
          span[sum] += group[step][sum];
          group[step][sum] = 0;
        }
      }
    }
  }

  /** Ends a batch of days. */
  void closeBatch(Ledger conventional) {
    double steps = timeline.total(Tally.STEPS);
    double carried = timeline.total(Tally.CARRIED);
    close("requestedMbps", timeline.total(Tally.REQUESTED), steps);
    close("carriedMbps", carried, steps);
    close("gainMbps", carried - conventional.timeline.total(Tally.CARRIED), steps);
    close("outagePercent", 100 * timeline.total(Tally.OUT), timeline.total(Tally.ASKING));
    close("changes", timeline.total(Tally.CHANGES), steps);
    for (int terminal = 0; terminal < outages.length; terminal++) {
      outages[terminal].close(100.0 * out[terminal], (double) asking[terminal]);
    }
  }

  private void close(String kpi, double amount, double base) {
    kpis.computeIfAbsent(kpi, first -> new BatchMeans()).close(amount, base);
  }

  /** The figures of all batches that have ended. */
  Flight.Flown result(String payload, boolean predicts) {
    double steps = timeline.total(Tally.STEPS);
    Map<String, Double> values = new LinkedHashMap<>();
    Map<String, Flight.Interval> intervals = new LinkedHashMap<>();
    Map<String, BatchMeans> all = new LinkedHashMap<>(kpis);
    all.put(
        "worstOutagePercent",
        Arrays.stream(outages)
            .max(Comparator.comparingDouble(BatchMeans::ratio))
            .orElseGet(BatchMeans::new));
    all.forEach(
        (kpi, means) -> {
          boolean counted = kpi.equals("changes");
          values.put(kpi, counted ? timeline.total(Tally.CHANGES) : means.ratio());
          means
              .interval(
                  counted ? steps : 1,
                  kpi.equals("gainMbps") ? Double.NEGATIVE_INFINITY : 0,
                  kpi.endsWith("Percent") ? 100 : Double.POSITIVE_INFINITY)
              .ifPresent(interval -> intervals.put(kpi, interval));
        });
    if (predicts) {
      values.put(
          "predictedOutagePercent",
          Arrays.stream(predictedPercent).sum() / Math.max(1, timeline.total(Tally.ASKING)));
    }
    List<Flight.BeamSeries> series = new ArrayList<>();
    for (Beam beam : scenario.beams()) {
      series.add(
          new Flight.BeamSeries(
              beam.id(),
              beam.centre().latitudeDeg(),
              beam.centre().longitudeDeg(),
              beams[series.size()].series()));
    }
    return new Flight.Flown(
        payload,
        values,
        intervals,
        IntStream.range(0, asking.length)
            .filter(each -> asking[each] > 0)
            .mapToObj(each -> availability(each, steps, predicts))
            .toList(),
        timeline.series(),
        series);
  }

  private Flight.Availability availability(int index, double steps, boolean predicts) {
    Terminal terminal = scenario.terminals().get(index);
    Optional<Flight.Interval> interval = outages[index].interval(1, 0, 100);
    return new Flight.Availability(
        terminal.id(),
        scenario.beams().get(terminal.beam()).id(),
        outages[index].ratio(),
        predicts ? Double.valueOf(predictedPercent[index] / asking[index]) : null,
        carriedMbps[index] / steps,
        requestedMbps[index] / steps,
        interval.map(Flight.Interval::low).orElse(null),
        interval.map(Flight.Interval::high).orElse(null),
        terminal.position().latitudeDeg(),
        terminal.position().longitudeDeg());
  }
}
