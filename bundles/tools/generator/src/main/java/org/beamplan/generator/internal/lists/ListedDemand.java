package org.beamplan.generator.internal.lists;

import java.util.List;
import org.beamplan.api.scenario.TerminalDemand;
import org.beamplan.files.Samples;

/**
 * The demand that the user gave, in Mbit/s.
 *
 * @param slots their names; none if there is only one figure for each terminal or beam
 * @param bySlot who asks for how much, by the index of a terminal or of a beam; one entry if there
 *     are no named slots
 */
public record ListedDemand(String place, List<String> slots, List<TerminalDemand> bySlot) {
  static ListedDemand of(String place, Samples.Slots slots) {
    return new ListedDemand(
        place, slots.names().equals(List.of("")) ? List.of() : slots.names(), slots.demand());
  }
}
