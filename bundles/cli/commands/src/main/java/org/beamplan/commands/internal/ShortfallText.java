package org.beamplan.commands.internal;

import java.util.List;
import java.util.stream.Collectors;
import org.beamplan.engine.StandardKpi;
import org.beamplan.engine.Wording;
import org.beamplan.run.Result;
import org.beamplan.run.Shortfall;
import org.beamplan.shell.TextTable;

/** The floors that plans miss. This text leads a command's output. */
final class ShortfallText {
  private static final int MOST_BEAMS_OF_ONE_RUN = 10;
  private static final int MOST_BEAMS_AMONG_RUNS = 3;

  private ShortfallText() {}

  /** A paragraph for each plan that misses a floor; "" if none does. */
  static String of(List<Result> results) {
    int most = results.size() == 1 ? MOST_BEAMS_OF_ONE_RUN : MOST_BEAMS_AMONG_RUNS;
    return results.stream()
        .filter(result -> !result.shortfalls().isEmpty())
        .map(result -> paragraph(result, most))
        .collect(Collectors.joining());
  }

  private static String paragraph(Result result, int mostBeams) {
    List<Shortfall> all = result.shortfalls();
    TextTable table = new TextTable("lrrl").row("  Beam", "Floor", "Offered", "Limited by");
    all.stream()
        .limit(mostBeams)
        .forEach(
            each ->
                table.row(
                    "  " + each.beam(),
                    Wording.format("%.1f", each.floorMbps()),
                    Wording.format("%.1f", each.offeredMbps()),
                    each.cause()));
    return Wording.format(
        "Floor shortfall at %s, payload %s: %.1f Mbit/s in %s%n%s%s%n",
        result.slot(),
        result.payload(),
        result.kpi(StandardKpi.FLOOR_SHORTFALL.id()),
        Wording.count(all.size(), "beam"),
        table,
        all.size() > mostBeams
            ? Wording.format("  and %d more; the result's JSON lists all%n", all.size() - mostBeams)
            : "");
  }
}
