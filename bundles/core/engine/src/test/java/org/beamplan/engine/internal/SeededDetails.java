package org.beamplan.engine.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import org.beamplan.api.scenario.Beam;
import org.beamplan.api.scenario.FloorRules;
import org.beamplan.api.scenario.Limits;
import org.beamplan.api.scenario.Scenario;
import org.beamplan.api.scenario.Slot;
import org.beamplan.api.scenario.Terminal;
import org.beamplan.api.scenario.TerminalDemand;

/** Floors, limits, polarisations and demand by terminal for a {@link SeededSystem}. */
final class SeededDetails {
  boolean safeguards;
  double floorOfDemand;
  double floorOfConventional;
  int maxBlocks = Integer.MAX_VALUE;
  int gatewayChunks = Integer.MAX_VALUE;
  Map<Integer, Double> minMbps = Map.of();

  /** Two polarisations, a G/T for some terminals, and demand by terminal. */
  boolean modern;

  /** Beams take turns at two gateways. Nobody asks in beam 1, nor in the slot "night". */
  Scenario addedTo(Scenario plain, long seed) {
    Random random = new Random(seed * 31 + 7);
    List<Beam> beams = new ArrayList<>();
    for (Beam beam : plain.beams()) {
      int index = beams.size();
      beams.add(
          new Beam(
              beam.id(),
              beam.twta(),
              beam.colour(),
              beam.centre(),
              beam.minChunks(),
              beam.maxChunks(),
              minMbps.getOrDefault(index, 0.0),
              modern && random.nextBoolean() ? "L" : "R",
              "g" + index % 2,
              "",
              OptionalDouble.empty()));
    }
    List<Terminal> terminals = new ArrayList<>(plain.terminals());
    int[] asking =
        IntStream.range(0, terminals.size())
            .filter(terminal -> terminals.get(terminal).beam() != 1 && random.nextInt(4) > 0)
            .toArray();
    double[] mbps =
        Arrays.stream(asking)
            .mapToDouble(terminal -> Math.pow(10, random.nextDouble(-4, 2)))
            .toArray();
    for (int index = 0; modern && index < terminals.size(); index += 3) {
      Terminal own = terminals.get(index);
      terminals.set(
          index,
          new Terminal(
              own.id(), own.beam(), own.position(), OptionalDouble.of(random.nextDouble(8, 24))));
    }
    List<Slot> slots =
        !modern
            ? plain.slots()
            : List.of(
                Slot.of("night", TerminalDemand.of(0, i -> i, i -> 0), terminals, beams.size()),
                Slot.of(
                    "noon",
                    TerminalDemand.of(asking.length, i -> asking[i], i -> mbps[i]),
                    terminals,
                    beams.size()));
    Limits limits = plain.limits();
    return new Scenario(
        plain.name(),
        plain.twtas(),
        beams,
        terminals,
        slots,
        plain.band(),
        plain.link(),
        plain.conventional(),
        new Limits(
            limits.twtaDcW(),
            limits.payloadDcW(),
            limits.minDriveDb(),
            limits.maxDriveDb(),
            maxBlocks,
            gatewayChunks,
            Double.POSITIVE_INFINITY),
        new FloorRules(
            safeguards,
            floorOfDemand,
            floorOfConventional > 0
                ? OptionalDouble.of(floorOfConventional)
                : OptionalDouble.empty(),
            OptionalDouble.empty(),
            OptionalDouble.empty(),
            false));
  }
}
