package org.beamplan.files.internal.scenario;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.beamplan.api.scenario.Slot;
import org.beamplan.api.scenario.Terminal;
import org.beamplan.api.scenario.TerminalDemand;

/** Who asks for how much in each named slot, by the index of a terminal or else of a beam. */
record SlotDemand(List<String> names, List<TerminalDemand> asking, boolean byTerminal) {
  /** The slots of a sound scenario. */
  List<Slot> slots(int beams, List<Terminal> terminals) {
    return IntStream.range(0, names.size())
        .mapToObj(
            slot ->
                byTerminal
                    ? Slot.of(names.get(slot), asking.get(slot), terminals, beams)
                    : new Slot(
                        names.get(slot),
                        Arrays.stream(asking.get(slot).sums(beam -> beam, beams)).boxed().toList()))
        .toList();
  }
}
