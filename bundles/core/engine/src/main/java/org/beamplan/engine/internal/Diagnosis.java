package org.beamplan.engine.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.beamplan.engine.Wording;
import org.beamplan.run.BeamResult;
import org.beamplan.run.LinkBudget;
import org.beamplan.run.LinkBudget.ChunkBudget;
import org.beamplan.run.LinkBudget.Term;
import org.beamplan.run.Result;

/** Draws conclusions from the link budgets of one beam. A link is one terminal on one chunk. */
final class Diagnosis {
  private static final int NAMED_INTERFERERS = 3;

  private final Result result;
  private final BeamResult beam;
  private final List<LinkBudget> budgets;
  private final List<ChunkBudget> links;
  private final String unit;

  Diagnosis(Result result, BeamResult beam, List<LinkBudget> budgets) {
    this.result = result;
    this.beam = beam;
    this.budgets = budgets;
    links = budgets.stream().flatMap(budget -> budget.chunks().stream()).toList();
    unit = result.resources().name();
  }

  private static String word(Term term) {
    return term.name().toLowerCase(Locale.ROOT);
  }

  /** The term that is the largest on the most links. */
  private static Optional<Term> limitingTerm(List<ChunkBudget> links) {
    return links.isEmpty()
        ? Optional.empty()
        : Arrays.stream(Term.values())
            .max(Comparator.comparingLong(term -> limitedBy(links, term)));
  }

  Optional<Term> limitingTerm() {
    return limitingTerm(links);
  }

  private static long limitedBy(List<ChunkBudget> links, Term term) {
    return links.stream().filter(link -> link.limitedBy() == term).count();
  }

  List<String> findings() {
    if (budgets.isEmpty()) {
      return List.of(
          "The beam carries nothing because no terminal in it asks for anything in this slot.",
          tube());
    }
    if (links.isEmpty()) {
      return List.of(
          "The beam gets nothing because the plan gives it no "
              + unit
              + ", which its limits allow (minChunks is 0).",
          tube());
    }
    boolean idle =
        budgets.size() == 1 && budgets.get(0).requestedMbps() == 0 && beam.requestedMbps() > 0;
    String subject = budgets.size() == beam.terminals() && !idle ? "The beam" : "The terminal";
    List<LinkBudget> unreached =
        budgets.stream().filter(budget -> budget.gainDbi() == Double.NEGATIVE_INFINITY).toList();
    if (unreached.size() == budgets.size()) {
      return List.of(
          subject
              + " gets nothing because the antenna has no gain there; the pattern does not cover it.");
    }
    List<String> findings = new ArrayList<>();
    if (idle) {
      findings.add(
          "The terminal asks for nothing in this slot, so it gets none of the beam's time.");
    }
    List<ChunkBudget> dead = links.stream().filter(link -> link.modcod() == null).toList();
    if (dead.size() == links.size()) {
      findings.add(
          Wording.format(
              "%s gets nothing because no link reaches the most robust ModCod; the best falls %.2f dB short.",
              subject, -dead.stream().mapToDouble(ChunkBudget::marginDb).max().orElseThrow()));
    } else if (!dead.isEmpty()) {
      findings.add(
          Wording.format(
              "On %d of %s the SINR is below the most robust ModCod's threshold, mostly for %s, and nothing is carried.",
              dead.size(),
              Wording.count(links.size(), "link"),
              word(limitingTerm(dead).orElseThrow())));
    }
    List<LinkBudget> low =
        budgets.stream()
            .filter(budget -> budget.marginDb() < budget.requiredMarginDb() - 0.005)
            .toList();
    if (!low.isEmpty()) {
      findings.add(
          Wording.format(
              "The margin is below the required one at %s, such as %s.",
              Wording.count(low.size(), "terminal"), low.get(0).terminal()));
    }
    if (!unreached.isEmpty()) {
      findings.add(
          Wording.format(
              "The antenna has no gain at %s, such as %s.",
              Wording.count(unreached.size(), "terminal"), unreached.get(0).terminal()));
    }
    Term term = limitingTerm().orElseThrow();
    findings.add(
        Wording.format(
            "Limited by %s on %d of %s%s",
            word(term), limitedBy(links, term), Wording.count(links.size(), "link"), remedy(term)));
    if (beam.offeredMbps() > 0 && beam.offeredMbps() < beam.requestedMbps()) {
      double perChunkMbps = beam.offeredMbps() / budgets.get(0).chunks().size();
      findings.add(
          Wording.format(
              "At %.1f Mbit/s for each %s, the beam's demand would take %.0f; it has %d.",
              perChunkMbps,
              unit,
              Math.ceil(beam.requestedMbps() / perChunkMbps),
              budgets.get(0).chunks().size()));
      findings.add(tube());
    }
    return findings;
  }

  private String remedy(Term term) {
    return switch (term) {
      case NOISE -> {
        double fadeDb =
            budgets.stream()
                .mapToDouble(budget -> budget.attenuationDb() + budget.noiseRiseDb())
                .max()
                .orElse(0);
        yield ": it needs more power on each carrier, more gain or a better terminal."
            + (fadeDb > 0 ? Wording.format(" The weather costs up to %.2f dB.", fadeDb) : "");
      }
      case INTERFERENCE -> ", mainly from " + interferers() + " on the same " + unit + "s.";
      case INTERMODULATION ->
          result.plan().twtas().isEmpty()
              ? ": the amplifiers need a more linear conventional operating point."
              : ": the TWTA needs a lower drive level or a more linear profile.";
    };
  }

  /** The beams that put the most power on the links that interference limits. */
  private String interferers() {
    Map<String, Double> powers = new TreeMap<>();
    links.stream()
        .filter(link -> link.limitedBy() == Term.INTERFERENCE)
        .flatMap(link -> link.interferers().stream())
        .forEach(
            other -> powers.merge(other.beam(), Math.pow(10, -other.ciDb() / 10), Double::sum));
    return powers.entrySet().stream()
        .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
        .limit(NAMED_INTERFERERS)
        .map(Map.Entry::getKey)
        .collect(Collectors.joining(", "));
  }

  /** Who else draws on the beam's TWTA. */
  private String tube() {
    Double powerDb = result.plan().beams().get(result.beams().indexOf(beam)).powerDb();
    if (powerDb != null) {
      return Wording.format(
          "The beam has its own power, %+.0f dB from the conventional one, which its %ss share.",
          powerDb, unit);
    }
    Map<String, Integer> held = new HashMap<>();
    result.plan().beams().forEach(each -> held.put(each.beam(), each.chunks().size()));
    List<BeamResult> sharing =
        result.beams().stream().filter(each -> each.twta().equals(beam.twta())).toList();
    return Wording.format(
        "TWTA %s uses %d of %s: %s.",
        beam.twta(),
        sharing.stream().mapToInt(each -> held.getOrDefault(each.beam(), 0)).sum(),
        Wording.count(result.resources().count(), unit),
        sharing.stream()
            .map(each -> held.get(each.beam()) + " for " + each.beam())
            .collect(Collectors.joining(", ")));
  }
}
