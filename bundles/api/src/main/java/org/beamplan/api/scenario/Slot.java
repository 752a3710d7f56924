package org.beamplan.api.scenario;

import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The demand at one time of day.
 *
 * @param requestedMbps by beam
 * @param byTerminal what each terminal asks for; empty if the terminals of a beam share its demand
 *     equally
 * @param time when it begins, if the names of all slots are times. They then stand in that order. A
 *     time of day without a date lies on 1 January 1970.
 */
public record Slot(
    String name,
    List<Double> requestedMbps,
    Optional<TerminalDemand> byTerminal,
    Optional<Instant> time) {
  public Slot {
    requestedMbps = List.copyOf(requestedMbps);
  }

  /** A slot whose demand is given by beam. */
  public Slot(String name, List<Double> requestedMbps) {
    this(name, requestedMbps, Optional.empty(), Optional.empty());
  }

  /** A slot in which each of so many beams asks for the sum of its terminals. */
  public static Slot of(String name, TerminalDemand demand, List<Terminal> terminals, int beams) {
    return new Slot(
        name,
        Arrays.stream(demand.sums(terminal -> terminals.get(terminal).beam(), beams))
            .boxed()
            .toList(),
        Optional.of(demand),
        Optional.empty());
  }

  /** The demand of all beams. */
  public double totalMbps() {
    return requestedMbps.stream().mapToDouble(Double::doubleValue).sum();
  }

  /** This slot with the demand of each beam, and of its terminals, multiplied by a factor. */
  public Slot scaled(IntToDoubleFunction factorByBeam, List<Terminal> terminals) {
    int beams = requestedMbps.size();
    if (byTerminal.isEmpty()) {
      return new Slot(
          name,
          IntStream.range(0, beams)
              .mapToObj(beam -> requestedMbps.get(beam) * factorByBeam.applyAsDouble(beam))
              .toList(),
          byTerminal,
          time);
    }
    TerminalDemand given = byTerminal.get();
    TerminalDemand demand =
        TerminalDemand.of(
            given.size(),
            given::terminal,
            i ->
                given.mbps(i)
                    * factorByBeam.applyAsDouble(terminals.get(given.terminal(i)).beam()));
    return of(name, demand, terminals, beams).at(time);
  }

  Slot at(Optional<Instant> begin) {
    return new Slot(name, requestedMbps, byTerminal, begin);
  }
}
