package org.beamplan.engine.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.beamplan.api.scenario.FloorRules;
import org.beamplan.api.scenario.Scenario;
import org.beamplan.api.scenario.Slot;
import org.beamplan.api.scenario.TerminalDemand;

/** Floors, limits, polarisations and demand by terminal for a {@link SeededSystem}. */
final class SeededDetails {
  boolean safeguards;
  double floorOfDemand;
  double floorOfConventional;
  int maxBlocks = ScenarioDetails.NO_LIMIT;
  int gatewayChunks = ScenarioDetails.NO_LIMIT;
  Map<Integer, Double> minMbps = Map.of();

  /** Two polarisations, a G/T for some terminals, and demand by terminal. */
  boolean modern;

  /** Beams take turns at two gateways. Nobody asks in beam 1, nor in the slot "night". */
  ScenarioDetails of(Scenario scenario, long seed) {
    Random random = new Random(seed * 31 + 7);
    List<ScenarioDetails.BeamDetails> beams =
        IntStream.range(0, scenario.beams().size())
            .mapToObj(
                beam ->
                    new ScenarioDetails.BeamDetails(
                        minMbps.getOrDefault(beam, 0.0),
                        modern && random.nextBoolean() ? "L" : "R",
                        "g" + beam % 2,
                        ""))
            .toList();
    int[] asking =
        IntStream.range(0, scenario.terminals().size())
            .filter(
                terminal -> scenario.terminals().get(terminal).beam() != 1 && random.nextInt(4) > 0)
            .toArray();
    double[] mbps =
        Arrays.stream(asking)
            .mapToDouble(terminal -> Math.pow(10, random.nextDouble(-4, 2)))
            .toArray();
    Map<Integer, Double> gOverT = new HashMap<>();
    for (int terminal = 0; modern && terminal < scenario.terminals().size(); terminal += 3) {
      gOverT.put(terminal, random.nextDouble(8, 24));
    }
    return new ScenarioDetails(
        new FloorRules(
            safeguards,
            floorOfDemand,
            floorOfConventional > 0
                ? OptionalDouble.of(floorOfConventional)
                : OptionalDouble.empty(),
            OptionalDouble.empty(),
            false),
        maxBlocks,
        gatewayChunks,
        18,
        beams,
        gOverT,
        modern
            ? Map.of(
                "noon",
                new TerminalDemand(asking, mbps),
                "night",
                new TerminalDemand(new int[0], new double[0]))
            : Map.of());
  }

  /** The scenario with the slots that follow from the terminals' demand, if they have their own. */
  static Scenario withTerminalSums(Scenario scenario, ScenarioDetails details) {
    List<Slot> slots = new ArrayList<>();
    new TreeMap<>(details.terminalDemand())
        .forEach(
            (name, demand) -> {
              double[] sums = new double[scenario.beams().size()];
              for (int position = 0; position < demand.size(); position++) {
                sums[scenario.terminals().get(demand.terminal(position)).beam()] +=
                    demand.mbps(position);
              }
              slots.add(new Slot(name, Arrays.stream(sums).boxed().toList()));
            });
    return new Scenario(
        scenario.name(),
        scenario.twtas(),
        scenario.beams(),
        scenario.terminals(),
        slots.isEmpty() ? scenario.slots() : slots,
        scenario.band(),
        scenario.link(),
        scenario.conventional(),
        scenario.limits());
  }
}
