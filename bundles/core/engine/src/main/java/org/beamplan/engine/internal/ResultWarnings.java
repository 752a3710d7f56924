package org.beamplan.engine.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.beamplan.api.scenario.Limits;
import org.beamplan.api.scenario.Slot;
import org.beamplan.engine.Caller;
import org.beamplan.engine.ScenarioDetails;
import org.beamplan.engine.ScenarioInput;
import org.beamplan.engine.ServiceWarning;
import org.beamplan.engine.Wording;
import org.beamplan.engine.internal.link.PayloadTables;
import org.beamplan.run.BeamResult;
import org.beamplan.run.Shortfall;

/** Writes the warnings about plans that an operator could not use, each with its remedy. */
final class ResultWarnings {
  /** From this ratio of demand to conventional capacity, SGM is a poor guide for a search. */
  private static final double OVERLOAD = 3;

  /** Any share of a half or more prevents starved beams. This one also leaves them a margin. */
  private static final String SAFE_SHARE = "0.8";

  private static final int MOST_NAMED = 10;
  private static final int MOST_EXPLAINED = 3;

  private final ScenarioInput input;

  ResultWarnings(ScenarioInput input) {
    this.input = input;
  }

  /** The warnings about how the beams are served, the gravest first. */
  List<String> service(
      Slot slot, PayloadTables tables, List<BeamResult> beams, List<Shortfall> shortfalls) {
    String payload = tables.plugin().id();
    List<String> warnings = new ArrayList<>();
    if (!shortfalls.isEmpty()) {
      warnings.add(ServiceWarning.SHORTFALL.text(slot.name(), payload, shortfall(shortfalls), ""));
    }
    List<String> starved =
        beams.stream()
            .filter(BeamResult::starved)
            .sorted(Comparator.comparingDouble(beam -> -beam.requestedMbps()))
            .map(BeamResult::beam)
            .toList();
    if (!starved.isEmpty()) {
      String details =
          Wording.format(
              "%,d of %,d, with under half of both their demand and their conventional capacity (%s)",
              starved.size(), beams.size(), firstOf(starved, MOST_NAMED, ", "));
      warnings.add(ServiceWarning.STARVED.text(slot.name(), payload, details, remedy(SAFE_SHARE)));
    }
    double unmet = unmetMbps(beams, BeamResult::offeredMbps);
    double conventional = unmetMbps(beams, BeamResult::conventionalMbps);
    if (unmet > conventional + 1e-8 * slot.totalMbps()) {
      String details = Wording.format("%,.1f against %,.1f Mbit/s", unmet, conventional);
      warnings.add(ServiceWarning.UNMET.text(slot.name(), payload, details, remedy("1")));
    }
    return warnings;
  }

  private static String shortfall(List<Shortfall> shortfalls) {
    List<String> beams =
        shortfalls.stream()
            .map(
                each ->
                    Wording.format(
                        "%s gets %,.1f of %,.1f Mbit/s (%s)",
                        each.beam(), each.offeredMbps(), each.floorMbps(), each.cause()))
            .toList();
    double total =
        shortfalls.stream().mapToDouble(each -> each.floorMbps() - each.offeredMbps()).sum();
    return Wording.format(
        "%s Mbit/s below the floors in %s: %s",
        total < 0.05 ? "under 0.1" : Wording.format("%,.1f", total),
        Wording.count(beams.size(), "beam"),
        firstOf(beams, MOST_EXPLAINED, "; "));
  }

  private static double unmetMbps(List<BeamResult> beams, ToDoubleFunction<BeamResult> offered) {
    return beams.stream()
        .mapToDouble(beam -> Math.max(0, beam.requestedMbps() - offered.applyAsDouble(beam)))
        .sum();
  }

  private String remedy(String share) {
    return input.details().floorOfConventional() >= Double.parseDouble(share)
        ? "A plan that met its floors would prevent that"
        : "To prevent that, search with "
            + input.caller().setting("floors.ofConventional=" + share);
  }

  private static String firstOf(List<String> items, int most, String separator) {
    return String.join(separator, items.subList(0, Math.min(most, items.size())))
        + (items.size() > most ? separator + "and " + (items.size() - most) + " more" : "");
  }

  /** The scenario's limits that have no effect under this payload. */
  List<String> unusedLimits(PayloadTables tables) {
    List<String> warnings = new ArrayList<>();
    Limits limits = input.scenario().limits();
    if (tables.wiring().powerByBeam()
        && (Double.isFinite(limits.twtaDcW())
            || Double.isFinite(limits.minDriveDb())
            || Double.isFinite(limits.maxDriveDb()))) {
      warnings.add(
          tables.plugin()
              + " sets the power by beam, so limits.twtaDcW, limits.minDriveDb and limits.maxDriveDb do not apply to it");
    }
    if (input.details().gatewayChunks() != ScenarioDetails.NO_LIMIT
        && input.details().beams().stream().allMatch(beam -> beam.gateway().isEmpty())) {
      warnings.add("limits.gatewayChunks has no effect, because no beam names a gateway");
    }
    return warnings;
  }

  /** One sentence about those of the slots whose demand is several times the capacity. */
  Optional<String> overload(List<Slot> slots, SlotTables tables) {
    ToDoubleFunction<Slot> load = slot -> slot.totalMbps() / tables.conventional(slot).totalMbps();
    List<Slot> overloaded =
        slots.stream()
            .filter(
                slot ->
                    load.applyAsDouble(slot) >= OVERLOAD
                        && Double.isFinite(load.applyAsDouble(slot)))
            .toList();
    Caller caller = input.caller();
    return overloaded.stream()
        .max(Comparator.comparingDouble(load))
        .map(
            worst ->
                Wording.format(
                    "the demand in slot %s is %,.1f %s%s, so SGM is nearly flat and"
                        + " rewards giving up most beams to satisfy a few; scale the demand with %s, or choose"
                        + " %s proportional-fair, max-min or unmet",
                    worst.name(),
                    load.applyAsDouble(worst),
                    ServiceWarning.OVERLOAD,
                    overloaded.size() == 1
                        ? ""
                        : " (and several times in "
                            + Wording.count(overloaded.size() - 1, "other slot")
                            + ")",
                    caller.optionOf("init", "load"),
                    caller.field("objective")));
  }
}
