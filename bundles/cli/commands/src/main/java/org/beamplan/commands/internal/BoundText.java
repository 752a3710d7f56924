package org.beamplan.commands.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.beamplan.engine.Wording;
import org.beamplan.run.Bound;
import org.beamplan.shell.TextTable;

/** A bound for people to read. */
final class BoundText {
  private static final int MOST_ROWS = 15;

  private BoundText() {}

  static String of(Bound bound) {
    List<String> parts = new ArrayList<>(List.of(heading(bound)));
    if (bound.leastShortfallMbps() > 0) {
      parts.add(
          Wording.format(
                  "The floors cannot be met: every plan misses them by at least %.1f Mbit/s.%n",
                  down(bound.leastShortfallMbps()))
              + twtas(bound.floors(), "Floors"));
    }
    if (bound.twtas().isEmpty()) {
      parts.add(
          Wording.format("Without interference, each TWTA alone could serve all its beams.%n"));
    } else {
      parts.add(
          Wording.format(
                  "Under any plan, %s must leave some demand unmet.%n",
                  Wording.count(bound.twtas().size(), "TWTA"))
              + twtas(bound.twtas(), "Requested"));
    }
    if (!bound.beams().isEmpty()) {
      parts.add(
          Wording.format(
                  "%s cannot be served in full, even if the other beams of the TWTA get their least.%n",
                  Wording.count(bound.beams().size(), "beam"))
              + table(
                  new TextTable("llrrl")
                      .row("Beam", "TWTA", "Requested", "At most")
                      .row("", "", "Mbit/s", "Mbit/s"),
                  bound.beams(),
                  beam ->
                      List.of(
                          beam.beam(),
                          beam.twta(),
                          mbps(beam.requestedMbps()),
                          mbps(beam.mostMbps()),
                          beam.floorMbps() > beam.mostMbps()
                              ? "under its floor of " + mbps(beam.floorMbps())
                              : "")));
    }
    return String.join(System.lineSeparator(), parts);
  }

  private static String heading(Bound bound) {
    Double ceiling = bound.bound();
    Double distance = bound.distance();
    return Wording.format(
            "%s at %s, payload %s%n%n", bound.scenario(), bound.slot(), bound.payload())
        + (ceiling == null
            ? Wording.format(
                "No bound on the score is known: %s.%n", String.valueOf(bound.noBound()))
            : Wording.format(
                "No plan scores above %s under objective %s.%n",
                new BigDecimal(ceiling, new MathContext(6, RoundingMode.CEILING)).toPlainString(),
                bound.objective()))
        + Wording.format(
            "No plan leaves less than %.1f Mbit/s unmet.%n", down(bound.leastUnmetMbps()))
        + (bound.planScore() == null
            ? ""
            : Wording.format(
                "The given plan scores %.6g%s.%n",
                bound.planScore(),
                distance == null
                    ? ""
                    : Wording.format(", which is %.4g below the bound", distance)));
  }

  /** Rounds a lower bound down, so that what is printed is still proven. */
  private static double down(double mbps) {
    return Math.floor(10 * mbps) / 10;
  }

  private static String twtas(List<Bound.TwtaDeficit> twtas, String needed) {
    return twtas.isEmpty()
        ? ""
        : table(
            new TextTable("lrrl")
                .row("TWTA", needed, "Least lack", "Beams")
                .row("", "Mbit/s", "Mbit/s"),
            twtas,
            twta ->
                List.of(
                    twta.twta(),
                    mbps(twta.neededMbps()),
                    mbps(down(twta.leastLackingMbps())),
                    String.join(", ", twta.beams())));
  }

  private static <T> String table(TextTable table, List<T> items, Function<T, List<String>> cells) {
    items.stream().limit(MOST_ROWS).map(cells).forEach(table::row);
    return System.lineSeparator()
        + table
        + (items.size() > MOST_ROWS
            ? Wording.format("... and %d more; --json lists all%n", items.size() - MOST_ROWS)
            : "");
  }

  private static String mbps(double value) {
    return Wording.format("%.1f", value);
  }
}
