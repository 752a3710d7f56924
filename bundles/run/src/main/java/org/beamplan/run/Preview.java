package org.beamplan.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.beamplan.api.scenario.Position;
import org.beamplan.api.scenario.Scenario;

/**
 * A scenario's first rows as they were understood, and each slot's demand, so that a misreading is
 * seen at once.
 *
 * @since 1.2
 */
public record Preview(List<Place> beams, List<Place> terminals, List<SlotTotal> slots) {
  private static final int ROWS = 3;
  private static final int SLOTS_IN_A_LINE = 4;

  /**
   * A beam or a terminal.
   *
   * @param in its TWTA, or its beam
   */
  public record Place(String id, String in, Position position) {
    private String text(String kind, String container) {
      double north = position.latitudeDeg();
      double east = position.longitudeDeg();
      String latitude =
          String.format(Locale.ROOT, "%.4f %s", Math.abs(north), north < 0 ? "S" : "N");
      String longitude =
          String.format(Locale.ROOT, "%.4f %s", Math.abs(east), east < 0 ? "W" : "E");
      return kind + " " + id + " at " + latitude + ", " + longitude + ", " + container + " " + in;
    }
  }

  /** The demand of all beams in one slot. */
  public record SlotTotal(String slot, double requestedMbps) {}

  /** That of a scenario. */
  public static Preview of(Scenario scenario) {
    return new Preview(
        scenario.beams().stream()
            .limit(ROWS)
            .map(beam -> new Place(beam.id(), scenario.twtas().get(beam.twta()), beam.centre()))
            .toList(),
        scenario.terminals().stream()
            .limit(ROWS)
            .map(own -> new Place(own.id(), scenario.beams().get(own.beam()).id(), own.position()))
            .toList(),
        scenario.slots().stream()
            .map(slot -> new SlotTotal(slot.name(), slot.totalMbps()))
            .toList());
  }

  /** The same in lines for people. */
  public List<String> lines() {
    List<String> lines = new ArrayList<>();
    beams.forEach(beam -> lines.add(beam.text("beam", "on TWTA")));
    terminals.forEach(terminal -> lines.add(terminal.text("terminal", "in beam")));
    for (int first = 0; first < slots.size(); first += SLOTS_IN_A_LINE) {
      lines.add(
          slots.stream()
              .skip(first)
              .limit(SLOTS_IN_A_LINE)
              .map(
                  each ->
                      String.format(Locale.ROOT, "%s = %,.3f", each.slot(), each.requestedMbps()))
              .collect(Collectors.joining("; ", "demand at ", " Mbit/s")));
    }
    return lines;
  }
}
