package org.beamplan.engine.internal.link;

import java.util.List;
import java.util.Set;
import org.beamplan.api.model.Fade;
import org.beamplan.api.scenario.Slot;
import org.beamplan.api.scenario.Terminal;

/**
 * One moment of a scenario: what the evaluators need to know besides the hardware.
 *
 * @param slot what the beams and the terminals ask for
 * @param terminals all terminals of the scenario, each with the beam that serves it at this moment
 * @param fades by terminal
 * @param failed the indexes of the beams that are out of service
 */
public record Snapshot(Slot slot, List<Terminal> terminals, List<Fade> fades, Set<Integer> failed) {
  /**
   * Whether the same terminals share the beams' time in the same way, through the same weather.
   * Such snapshots share their link tables. Lists are compared by identity, since they can be long.
   */
  @SuppressWarnings("ReferenceEquality")
  public boolean hasLinksOf(Snapshot other) {
    return terminals == other.terminals
        && fades == other.fades
        && failed.equals(other.failed)
        && slot.byTerminal().equals(other.slot.byTerminal());
  }
}
