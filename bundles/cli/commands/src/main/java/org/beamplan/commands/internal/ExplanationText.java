package org.beamplan.commands.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.beamplan.api.model.ModCod;
import org.beamplan.api.model.OperatingPoint;
import org.beamplan.engine.Wording;
import org.beamplan.run.BeamResult;
import org.beamplan.run.Carrier;
import org.beamplan.run.Explanation;
import org.beamplan.run.LinkBudget;
import org.beamplan.run.LinkBudget.ChunkBudget;
import org.beamplan.shell.TextTable;

/**
 * An explanation for people to read.
 *
 * @param wholeBeam whether to list all terminals before the budget of the weakest
 */
record ExplanationText(Explanation explanation, boolean wholeBeam) {
  /** −10 log k, in dB(K·Hz/W). */
  private static final double BOLTZMANN_DB = -10 * Math.log10(1.380649e-23);

  private static final int NAMED_INTERFERERS = 3;
  private static final int MOST_TERMINALS = 200;

  @Override
  public String toString() {
    List<String> parts = new ArrayList<>(List.of(heading()));
    if (!explanation.chunks().isEmpty() && !explanation.terminals().isEmpty()) {
      LinkBudget weakest =
          Collections.min(
              explanation.terminals(),
              Comparator.comparingDouble(budget -> worst(budget).sinrDb()));
      if (wholeBeam) {
        parts.add(terminals());
      }
      parts.add(
          Wording.format(
              "Link budget of %s %s, at %.1f degrees of elevation%n",
              wholeBeam ? "the weakest terminal," : "terminal",
              weakest.terminal(),
              weakest.elevationDeg()));
      parts.add(budget(weakest).toString());
      parts.add(
          Wording.format(
              "It asks for %.2f Mbit/s, is offered %.2f and carries %.2f. Its margin is %.2f dB, of %.2f required.%s%n",
              weakest.requestedMbps(),
              weakest.offeredMbps(),
              weakest.carriedMbps(),
              weakest.marginDb(),
              weakest.requiredMarginDb(),
              weakest.outagePercent() == null
                  ? ""
                  : Wording.format(
                      "%nThe weather is predicted to cut it off for %.4f%% of a year.",
                      weakest.outagePercent())));
      parts.add(chunks(weakest).toString());
    }
    if (!explanation.carriers().isEmpty()) {
      parts.add(carriers(explanation.carriers()));
    }
    parts.add(
        explanation.findings().stream()
            .map(line -> line + System.lineSeparator())
            .collect(Collectors.joining()));
    return String.join(System.lineSeparator(), parts);
  }

  private static String carriers(List<Carrier> all) {
    Carrier first = all.get(0);
    return Wording.format(
        "Carriers of %.3f MBaud at %s MHz%nWhere the beam is strongest, each has an EIRP of %s dBW, which is %s dBW/MHz.%n",
        first.symbolRateMBaud(),
        Wording.firstOf(
            all.stream()
                .map(carrier -> Wording.format("%.3f", carrier.centreMHz()))
                .distinct()
                .toList(),
            16,
            ", "),
        db(first.eirpDbw()),
        db(first.eirpDensityDbwMhz()));
  }

  private String heading() {
    BeamResult beam = explanation.beam();
    OperatingPoint point = explanation.twta().point();
    String power =
        explanation.powerDb() != null
            ? Wording.format(
                "with %+.0f dB of power over the conventional one", explanation.powerDb())
            : Wording.format(
                "on TWTA %s (drive %.1f dB, profile %d, back-off %.2f dB)",
                beam.twta(), point.driveDb(), point.profile(), point.oboDb());
    String details =
        (beam.polarisation() == null ? "" : ", polarisation " + beam.polarisation())
            + (beam.gateway() == null ? "" : ", gateway " + beam.gateway());
    Double floorMbps = beam.floorMbps();
    return Wording.format(
        "Beam %s of %s at %s: %.1f Mbit/s requested, %.1f offered%s%n%s %s%s%n",
        beam.beam(),
        explanation.scenario(),
        explanation.slot(),
        beam.requestedMbps(),
        beam.offeredMbps(),
        floorMbps == null ? "" : Wording.format(", floor %.1f", floorMbps),
        explanation.chunks().isEmpty()
            ? "No " + explanation.unit()
            : Wording.count(explanation.chunks().size(), explanation.unit())
                + " ("
                + Wording.ranges(explanation.chunks())
                + ")",
        power,
        details);
  }

  private String terminals() {
    TextTable table =
        new TextTable("lrrrrrllrrrr")
            .row(
                "Terminal",
                "EIRP",
                "C/N",
                "C/I",
                "C/IM",
                "SINR",
                "ModCod",
                "Limited by",
                "Asks",
                "Offered",
                "Carried",
                "Margin")
            .row("", "dBW", "dB", "dB", "dB", "dB", "", "", "Mbit/s", "Mbit/s", "Mbit/s", "dB");
    for (LinkBudget budget : explanation.terminals().stream().limit(MOST_TERMINALS).toList()) {
      ChunkBudget link = worst(budget);
      table.row(
          budget.terminal(),
          db(budget.eirpDbW()),
          db(budget.cnDb()),
          db(link.ciDb()),
          db(budget.cimDb()),
          db(link.sinrDb()),
          modcod(link),
          link.limitedBy().name().toLowerCase(Locale.ROOT),
          Wording.format("%.2f", budget.requestedMbps()),
          Wording.format("%.2f", budget.offeredMbps()),
          Wording.format("%.2f", budget.carriedMbps()),
          db(budget.marginDb()));
    }
    int hidden = explanation.terminals().size() - MOST_TERMINALS;
    return Wording.format(
        "Each terminal on its worst %s, its traffic, and the margin before it loses its last link%n%n%s%s",
        explanation.unit(),
        table,
        hidden > 0
            ? Wording.format(
                "... and %,d more; --json lists all, and --out saves what each gets%n", hidden)
            : "");
  }

  private static TextTable budget(LinkBudget budget) {
    return new TextTable("lrl")
        .row("  Carrier power", db(budget.carrierPowerDbW()), "dBW")
        .row("+ Antenna gain", db(budget.gainDbi()), "dBi")
        .row("= EIRP", db(budget.eirpDbW()), "dBW")
        .row("- Path loss", db(budget.pathLossDb()), "dB")
        .row("- Other losses", db(budget.lossDb()), "dB")
        .row("- Weather", db(budget.attenuationDb()), "dB")
        .row("- Rise in sky noise", db(budget.noiseRiseDb()), "dB")
        .row("+ Terminal G/T", db(budget.gOverTDbK()), "dB/K")
        .row("+ Boltzmann's constant", db(BOLTZMANN_DB), "dB")
        .row("- Symbol rate", db(budget.bandwidthDbHz()), "dBHz")
        .row("= C/N", db(budget.cnDb()), "dB")
        .row("  C/IM", db(budget.cimDb()), "dB");
  }

  private TextTable chunks(LinkBudget budget) {
    String unit = explanation.unit();
    TextTable table = new TextTable("lrrlrll");
    table.row(
        unit.substring(0, 1).toUpperCase(Locale.ROOT) + unit.substring(1),
        "C/I",
        "SINR",
        "ModCod",
        "Above it",
        "Limited by",
        "Main interferers");
    table.row("", "dB", "dB", "", "dB", "", "(C/I of each, dB)");
    Map<List<String>, List<Integer>> alike = new LinkedHashMap<>();
    for (ChunkBudget link : budget.chunks()) {
      String interferers =
          link.interferers().stream()
              .limit(NAMED_INTERFERERS)
              .map(
                  other ->
                      other.beam()
                          + " ("
                          + db(other.ciDb())
                          + (other.crossPolar() ? ", cross-polar)" : ")"))
              .collect(Collectors.joining(", "));
      List<String> cells =
          List.of(
              db(link.ciDb()),
              db(link.sinrDb()),
              modcod(link),
              db(link.marginDb()),
              link.limitedBy().name().toLowerCase(Locale.ROOT),
              interferers.isEmpty() ? "none" : interferers);
      alike.computeIfAbsent(cells, unused -> new ArrayList<>()).add(link.chunk());
    }
    alike.forEach(
        (cells, chunks) ->
            table.row(Stream.concat(Stream.of(Wording.ranges(chunks)), cells.stream()).toList()));
    return table;
  }

  private static ChunkBudget worst(LinkBudget budget) {
    return Collections.min(budget.chunks(), Comparator.comparingDouble(ChunkBudget::sinrDb));
  }

  private static String modcod(ChunkBudget link) {
    ModCod modcod = link.modcod();
    return modcod == null ? "none" : modcod.name();
  }

  private static String db(double value) {
    if (Double.isFinite(value)) {
      return Wording.format("%.2f", value);
    }
    return Double.isNaN(value) ? "-" : value > 0 ? "inf" : "-inf";
  }
}
