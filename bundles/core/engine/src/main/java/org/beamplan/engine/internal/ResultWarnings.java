package org.beamplan.engine.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.beamplan.api.kpi.TerminalOutcome;
import org.beamplan.api.model.Fade;
import org.beamplan.api.scenario.Limits;
import org.beamplan.api.scenario.Scenario;
import org.beamplan.engine.Wording;
import org.beamplan.engine.internal.link.Decibels;
import org.beamplan.engine.internal.plain.Delivery;
import org.beamplan.engine.internal.plain.Floors;
import org.beamplan.engine.internal.plan.PlanWording;
import org.beamplan.run.Shortfall;
import org.beamplan.run.Warning;

/** Finds what a plan fails to give its beams and terminals, and the limits that have no effect. */
final class ResultWarnings {
  private static final int MOST_NAMED = 3;

  private final Delivery delivery;
  private final Scenario scenario;

  ResultWarnings(Delivery delivery) {
    this.delivery = delivery;
    scenario = delivery.scenario();
  }

  /** The faults of the plan, the gravest first. */
  List<Warning> ofPlan(Shortfalls shortfalls) {
    Floors floors = delivery.floors();
    return Stream.of(
            shortfall(Warning.Kind.SHORTFALL, shortfalls.below(floors::statedMbps)),
            cutOff(),
            overdrive(),
            lowMargin(),
            shortfall(Warning.Kind.BELOW_CONVENTIONAL, shortfalls.below(floors::defaultMbps)))
        .flatMap(Optional::stream)
        .toList();
  }

  private static Optional<Warning> shortfall(Warning.Kind kind, List<Shortfall> shortfalls) {
    double total =
        shortfalls.stream().mapToDouble(each -> each.floorMbps() - each.offeredMbps()).sum();
    return firstOf(
            shortfalls,
            each ->
                Wording.format(
                    "%s gets %,.1f of %,.1f Mbit/s (%s)",
                    each.beam(), each.offeredMbps(), each.floorMbps(), each.cause()),
            "; ")
        .map(
            beams ->
                Warning.of(
                    kind,
                    Wording.format(
                        "%s Mbit/s below the floors in %s: %s",
                        total < 0.05 ? "under 0.1" : Wording.format("%,.1f", total),
                        Wording.count(shortfalls.size(), "beam"),
                        beams)));
  }

  private Optional<Warning> cutOff() {
    List<TerminalOutcome> lost =
        delivery.terminals().stream()
            .filter(TerminalOutcome::cutOff)
            .sorted(Comparator.comparingDouble(each -> -each.requestedMbps()))
            .toList();
    long byWeather = lost.stream().filter(this::hasLinkUnderClearSky).count();
    long byFailure =
        lost.stream()
            .filter(each -> delivery.links().hasFailed(delivery.links().beamOf(each.terminal())))
            .count();
    String causes =
        share(byFailure, lost.size(), "by the failure")
            + share(byWeather, lost.size(), "by rain or other fading");
    return firstOf(lost, this::id, ", ")
        .map(
            ids ->
                Warning.of(
                    Warning.Kind.CUT_OFF,
                    Wording.format(
                        "%,d of %,d%s (%s)", lost.size(), askingTerminals(), causes, ids)));
  }

  private static String share(long count, long all, String cause) {
    return count == 0
        ? ""
        : ", " + (count == all ? "all" : Wording.format("%,d of them", count)) + " " + cause;
  }

  private boolean hasLinkUnderClearSky(TerminalOutcome outcome) {
    int beam = delivery.links().beamOf(outcome.terminal());
    int position = Arrays.binarySearch(delivery.links().terminalsOf(beam), outcome.terminal());
    Fade fade = delivery.links().fade(outcome.terminal());
    return delivery.capacity().headroom(beam, position)
            * Decibels.ratio(fade.attenuationDb() + fade.noiseRiseDb())
        >= 1;
  }

  private Optional<Warning> overdrive() {
    List<String> twtas =
        delivery.overdrivenTwtas().mapToObj(delivery.tables().wiring().ids()::get).toList();
    return firstOf(twtas, id -> id, ", ")
        .map(
            ids ->
                Warning.of(
                    Warning.Kind.OVERDRIVE,
                    PlanWording.number(delivery.tables().safeDriveDb()),
                    Wording.format("%,d of %,d (%s)", twtas.size(), delivery.plan().twtas(), ids)));
  }

  private Optional<Warning> lowMargin() {
    List<TerminalOutcome> low =
        delivery.terminals().stream()
            .filter(TerminalOutcome::lowMargin)
            .sorted(Comparator.comparingDouble(each -> each.marginDb() - each.requiredMarginDb()))
            .toList();
    return firstOf(
            low,
            each ->
                Wording.format(
                    "%s has %.2f of %.2f dB", id(each), each.marginDb(), each.requiredMarginDb()),
            ", ")
        .map(
            terminals ->
                Warning.of(
                    Warning.Kind.LOW_MARGIN,
                    low.stream()
                            .allMatch(
                                each ->
                                    TerminalOutcome.isLow(
                                        each.marginDb(), scenario.floors().wantedMarginDb()))
                        ? "floors.marginDb"
                        : "floors.availabilityPercent",
                    Wording.format("%,d of %,d (%s)", low.size(), askingTerminals(), terminals)));
  }

  private long askingTerminals() {
    return delivery.terminals().stream().filter(each -> each.requestedMbps() > 0).count();
  }

  private String id(TerminalOutcome outcome) {
    return scenario.terminals().get(outcome.terminal()).id();
  }

  /** The first few items in words, with the number of the others; nothing if there is no item. */
  private static <T> Optional<String> firstOf(
      List<T> items, Function<T, String> words, String separator) {
    return items.isEmpty()
        ? Optional.empty()
        : Optional.of(Wording.firstOf(items.stream().map(words).toList(), MOST_NAMED, separator));
  }

  /** Says so if the scenario has limits on TWTAs, but the payload has none. */
  Optional<Warning> ofUnusedLimits() {
    Limits limits = scenario.limits();
    return DoubleStream.of(limits.twtaDcW(), limits.minDriveDb(), limits.maxDriveDb())
        .filter(limit -> Double.isFinite(limit) && delivery.tables().wiring().powerByBeam())
        .mapToObj(
            limit ->
                delivery.tables().plugin()
                    + " sets the power by beam, so limits.twtaDcW, limits.minDriveDb and limits.maxDriveDb do not apply to it")
        .findAny()
        .map(text -> Warning.of(Warning.Kind.OTHER, text));
  }
}
