package org.beamplan.generator.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.beamplan.api.model.Antenna;
import org.beamplan.api.scenario.Beam;
import org.beamplan.api.scenario.Scenario;
import org.beamplan.api.scenario.Terminal;

/** Gives the user's terminals to the beams. */
final class TerminalAssignment {
  private TerminalAssignment() {}

  /** Each movable terminal in the beam with the most gain towards it, if any beam reaches it. */
  static List<Terminal> strongest(Scenario scenario, Antenna.Gains gains, IntPredicate movable) {
    return IntStream.range(0, scenario.terminals().size())
        .parallel()
        .mapToObj(
            index -> {
              Terminal terminal = scenario.terminals().get(index);
              if (!movable.test(index)) {
                return terminal;
              }
              int best = terminal.beam();
              double most = gains.linear(best, index);
              for (int beam = 0; beam < scenario.beams().size(); beam++) {
                double gain = gains.linear(beam, index);
                if (gain > most) {
                  best = beam;
                  most = gain;
                }
              }
              return new Terminal(terminal.id(), best, terminal.position(), terminal.gOverTDbK());
            })
        .toList();
  }

  /**
   * The scenario with a further terminal at the centre of each beam that has none. With demand by
   * beam, a beam needs a terminal at which its capacity is computed.
   */
  static Scenario withStandIns(Scenario scenario) {
    List<Terminal> terminals = new ArrayList<>(scenario.terminals());
    Set<Integer> served = terminals.stream().map(Terminal::beam).collect(Collectors.toSet());
    if (served.size() == scenario.beams().size()) {
      return scenario;
    }
    Set<String> ids = new HashSet<>(terminals.stream().map(Terminal::id).toList());
    for (int index = 0; index < scenario.beams().size(); index++) {
      if (!served.contains(index)) {
        Beam beam = scenario.beams().get(index);
        String id = beam.id() + "-centre";
        while (!ids.add(id)) {
          id += "_";
        }
        terminals.add(new Terminal(id, index, beam.centre()));
      }
    }
    return scenario.with(terminals, scenario.slots());
  }
}
