package org.beamplan.run;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.beamplan.api.design.ConnectionMatrix;
import org.beamplan.api.scenario.Scenario;
import org.jspecify.annotations.Nullable;

/**
 * A new wiring, and what it gains. The components' names are the keys of design.json.
 *
 * @param changed false if the scenario's own wiring is kept, because no better one was found
 * @param stoppedEarly why the work ended before its budget, or null
 * @param beams in the scenario's order
 * @param slots all slots of the scenario that were searched, the chosen ones and the others
 * @param changes what was allowed to change: "wiring", "terminals" or both
 * @param terminals every terminal of the scenario; empty if terminals were not allowed to move
 * @since 1.1
 */
public record Design(
    String scenario,
    String payload,
    String optimizer,
    String objective,
    String designer,
    boolean changed,
    @Nullable String stoppedEarly,
    List<String> warnings,
    List<BeamWiring> beams,
    List<SlotGain> slots,
    Provenance provenance,
    List<String> changes,
    List<TerminalMove> terminals) {

  /** Copies the lists. */
  public Design {
    warnings = List.copyOf(warnings);
    beams = List.copyOf(beams);
    slots = List.copyOf(slots);
    changes = List.copyOf(changes);
    terminals = List.copyOf(terminals);
  }

  /** The TWTA that feeds a beam under the old wiring and under the new one. */
  public record BeamWiring(String beam, String twtaBefore, String twtaAfter) {}

  /**
   * A terminal before and after the design. It has moved if its two beams differ.
   *
   * @since 1.2
   */
  public record TerminalMove(
      String terminal,
      String beamBefore,
      String beamAfter,
      double latitudeDeg,
      double longitudeDeg,
      double carriedBeforeMbps,
      double carriedAfterMbps,
      double marginBeforeDb,
      double marginAfterDb) {}

  /**
   * One slot, searched with equal budgets under both wirings.
   *
   * @param chosen whether the wiring was designed for this slot
   */
  public record SlotGain(String slot, boolean chosen, Result before, Result after) {}

  /**
   * The scenario that the design was made for, with the new wiring and the terminals' new beams.
   */
  public Scenario applyTo(Scenario original) {
    Scenario rewired =
        new ConnectionMatrix(
                beams.stream()
                    .mapToInt(beam -> original.twtas().indexOf(beam.twtaAfter()))
                    .toArray())
            .applyTo(original);
    Map<String, Integer> indexes = new HashMap<>();
    beams.forEach(beam -> indexes.put(beam.beam(), indexes.size()));
    return terminals.isEmpty()
        ? rewired
        : rewired.reassigned(
            each -> Objects.requireNonNull(indexes.get(terminals.get(each).beamAfter())));
  }
}
