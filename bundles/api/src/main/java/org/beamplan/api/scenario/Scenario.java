package org.beamplan.api.scenario;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * A checked scenario. Beams, terminals and TWTAs are known everywhere by their index in these
 * lists.
 *
 * @param twtas the ids of the TWTAs, in the order in which the beams first name them
 * @param demandScale the factor by which the given demand has been multiplied in the slots
 */
public record Scenario(
    String name,
    List<String> twtas,
    List<Beam> beams,
    List<Terminal> terminals,
    List<Slot> slots,
    Band band,
    Link link,
    Drive conventional,
    Limits limits,
    FloorRules floors,
    Failures failed,
    double demandScale) {

  public Scenario {
    twtas = List.copyOf(twtas);
    beams = List.copyOf(beams);
    terminals = List.copyOf(terminals);
    slots = List.copyOf(slots);
  }

  /** A scenario in which nothing has failed, with the demand as it was given. */
  public Scenario(
      String name,
      List<String> twtas,
      List<Beam> beams,
      List<Terminal> terminals,
      List<Slot> slots,
      Band band,
      Link link,
      Drive conventional,
      Limits limits,
      FloorRules floors) {
    this(
        name,
        twtas,
        beams,
        terminals,
        slots,
        band,
        link,
        conventional,
        limits,
        floors,
        Failures.NONE,
        1);
  }

  /** Whether the beam, its TWTA or its gateway has failed. */
  public boolean hasFailed(int beam) {
    Beam own = beams.get(beam);
    return failed.beams().contains(own.id())
        || failed.twtas().contains(twtas.get(own.twta()))
        || failed.gateways().contains(own.gateway());
  }

  /** The number of colours in the conventional reuse pattern. */
  public int colours() {
    return beams.stream().mapToInt(Beam::colour).max().orElse(0) + 1;
  }

  /** The first slot with the most demand. */
  public Slot busiestSlot() {
    return Collections.max(slots, Comparator.comparingDouble(Slot::totalMbps));
  }

  /** Whether each terminal has a demand of its own. All slots agree in this. */
  public boolean demandByTerminal() {
    return slots.get(0).byTerminal().isPresent();
  }

  /** The same scenario with other terminals and demand. */
  public Scenario with(List<Terminal> terminals, List<Slot> slots) {
    return new Scenario(
        name,
        twtas,
        beams,
        terminals,
        slots,
        band,
        link,
        conventional,
        limits,
        floors,
        failed,
        demandScale);
  }

  /** The same scenario with another link. */
  public Scenario with(Link link) {
    return new Scenario(
        name,
        twtas,
        beams,
        terminals,
        slots,
        band,
        link,
        conventional,
        limits,
        floors,
        failed,
        demandScale);
  }

  /** The same scenario with other failures. */
  public Scenario with(Failures failed) {
    return new Scenario(
        name,
        twtas,
        beams,
        terminals,
        slots,
        band,
        link,
        conventional,
        limits,
        floors,
        failed,
        demandScale);
  }

  /** The same scenario with its beams on other TWTAs. */
  public Scenario rewired(List<String> twtas, List<Beam> beams) {
    return new Scenario(
        name,
        twtas,
        beams,
        terminals,
        slots,
        band,
        link,
        conventional,
        limits,
        floors,
        failed,
        demandScale);
  }

  /**
   * The same scenario with each terminal in the given beam, and with demand by terminal. A terminal
   * takes its share of its former beam's demand along.
   *
   * @since 1.2
   */
  public Scenario reassigned(IntUnaryOperator beamOfTerminal) {
    int[] members = new int[beams.size()];
    terminals.forEach(terminal -> members[terminal.beam()]++);
    List<Terminal> moved =
        IntStream.range(0, terminals.size())
            .mapToObj(each -> terminals.get(each).in(beamOfTerminal.applyAsInt(each)))
            .toList();
    List<Slot> byTerminal = new ArrayList<>();
    for (Slot slot : slots) {
      IntToDoubleFunction share =
          each ->
              slot.requestedMbps().get(terminals.get(each).beam())
                  / members[terminals.get(each).beam()];
      TerminalDemand demand =
          slot.byTerminal()
              .orElseGet(() -> TerminalDemand.of(terminals.size(), each -> each, share));
      byTerminal.add(Slot.of(slot.name(), demand, moved, beams.size()).at(slot.time()));
    }
    return with(moved, byTerminal);
  }
}
