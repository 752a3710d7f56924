package org.beamplan.generator.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.beamplan.api.model.Traffic;
import org.beamplan.api.scenario.Scenario;
import org.beamplan.api.scenario.Slot;

/** The demand of a day, by slot and beam, before it is scaled. */
record DailyDemand(List<String> slots, List<double[]> byBeam) {
  private static final int MINUTES = 24 * 60;
  private static final int DIGITS = 7;

  /** The sums of a list that has a column for each slot. */
  static DailyDemand listed(TerminalList list, Scenario scenario) {
    return summed(
        list.slots(), scenario, (terminal, slot) -> list.demandMbps().get(terminal)[slot]);
  }

  /**
   * A day as the traffic model has it.
   *
   * @param listedMbps by terminal, or empty. The busiest slot then holds just these, and the model
   *     gives only the course of the day.
   */
  static DailyDemand modelled(
      Traffic.Profile profile, int count, List<double[]> listedMbps, Scenario scenario) {
    int[] minutes = IntStream.range(0, count).map(slot -> slot * MINUTES / count).toArray();
    List<String> names =
        Arrays.stream(minutes)
            .mapToObj(minute -> String.format(Locale.ROOT, "%02d:%02d", minute / 60, minute % 60))
            .toList();
    Weights weights = (terminal, slot) -> profile.weight(terminal, minutes[slot] / 60.0);
    if (listedMbps.isEmpty()) {
      return summed(names, scenario, weights);
    }
    double[] peaks =
        IntStream.range(0, listedMbps.size())
            .mapToDouble(
                terminal ->
                    IntStream.range(0, count)
                        .mapToDouble(slot -> weights.of(terminal, slot))
                        .max()
                        .orElseThrow())
            .toArray();
    Weights course =
        (terminal, slot) -> peaks[terminal] == 0 ? 1 : weights.of(terminal, slot) / peaks[terminal];
    int busiest =
        summed(
                names,
                scenario,
                (terminal, slot) -> listedMbps.get(terminal)[0] * course.of(terminal, slot))
            .busiest();
    return summed(
        names,
        scenario,
        (terminal, slot) -> {
          double level = course.of(terminal, slot);
          double then = course.of(terminal, busiest);
          return listedMbps.get(terminal)[0] * (level >= then ? 1 : level / then);
        });
  }

  private interface Weights {
    double of(int terminal, int slot);
  }

  private static DailyDemand summed(List<String> slots, Scenario scenario, Weights weights) {
    List<double[]> byBeam = new ArrayList<>();
    for (int slot = 0; slot < slots.size(); slot++) {
      double[] sums = new double[scenario.beams().size()];

      for (int terminal = 0; terminal < scenario.terminals().size(); terminal++) {
        sums[scenario.terminals().get(terminal).beam()] += weights.of(terminal, slot);
      }
      byBeam.add(sums);
    }
    return new DailyDemand(slots, byBeam);
  }

  private int busiest() {
    return IntStream.range(0, slots.size())
        .boxed()
        .max(Comparator.comparingDouble(this::total))
        .orElseThrow();
  }

  private double total(int slot) {
    return Arrays.stream(byBeam.get(slot)).sum();
  }

  /** The total of the busiest slot. */
  double peak() {
    return total(busiest());
  }

  /** The slots, with the demand as it is. */
  List<Slot> asListed() {
    return slots(mbps -> LinkSizing.digits(mbps, DIGITS));
  }

  /** The slots, with so much demand in the busiest, to 1 kbit/s for each beam. */
  List<Slot> scaledTo(double peakMbps) {
    double peak = peak();
    return slots(weight -> Math.rint(weight / peak * peakMbps * 1000) / 1000);
  }

  private List<Slot> slots(DoubleUnaryOperator mbps) {
    return IntStream.range(0, slots.size())
        .mapToObj(
            slot ->
                new Slot(
                    slots.get(slot), Arrays.stream(byBeam.get(slot)).map(mbps).boxed().toList()))
        .toList();
  }
}
