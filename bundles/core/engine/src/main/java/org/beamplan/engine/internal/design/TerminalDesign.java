package org.beamplan.engine.internal.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.beamplan.api.design.Assigner;
import org.beamplan.api.kpi.TerminalOutcome;
import org.beamplan.api.scenario.Scenario;
import org.beamplan.api.scenario.Slot;
import org.beamplan.api.scenario.Terminal;
import org.beamplan.api.search.Freedom;
import org.beamplan.engine.PluginKind;
import org.beamplan.engine.PluginSettings;
import org.beamplan.engine.internal.Resolver;
import org.beamplan.engine.internal.Runner;
import org.beamplan.engine.internal.plain.Delivery;
import org.beamplan.engine.internal.search.Supervisor;
import org.beamplan.run.Design;
import org.beamplan.run.Provenance;
import org.beamplan.run.Request;
import org.beamplan.run.Result;
import org.beamplan.run.RunListener;
import org.beamplan.run.SavedPlan;
import org.beamplan.run.WiringRules;
import org.jspecify.annotations.Nullable;

/**
 * A design that moves terminals. It finds each slot's plan for the terminals as they are, and then
 * lets the assignment and the plans take turns. No turn lowers the carried traffic or breaks a
 * {@link SlotPromise}.
 */
final class TerminalDesign {
  private static final int TURNS = 4;

  /** A turn gets at least so many times the time that it takes to prepare. */
  private static final int TURN_OVER_SETUP = 4;

  /**
   * Under a flexible payload, the plans before and the plans after each get this part of the
   * budget.
   */
  private static final double PLAN_SHARE = 0.35;

  private final Resolver original;
  private final Request request;
  private final Request pattern;
  private final WiringRules rules;
  private final List<List<String>> columns;
  private final PluginSettings assigner;
  private final List<String> chosen;
  private final boolean flexible;
  private final RandomGenerator random;
  private final List<String> warnings = new ArrayList<>();
  private final List<SlotPromise> promises = new ArrayList<>();
  private SharedBudget budget;
  private boolean cancelled;

  /** The request has its defaults filled in. */
  TerminalDesign(Resolver original, Request request, WiringRules rules) {
    this.original = original;
    this.rules = rules;
    chosen = original.slots(request).stream().map(Slot::name).toList();
    this.request = request.slot(chosen.get(0));
    pattern = this.request.listener(new RunListener() {}).cancelWhen(() -> !proceed());
    columns =
        rules.sameColumns().stream()
            .map(column -> WiringConstraints.values(original.input(), column))
            .toList();
    assigner =
        original.choices().settings(original.choices().plugin(PluginKind.ASSIGNER, List.of()));
    flexible = original.resolve(pattern).tables().freedom() != Freedom.NONE;
    random = new SplittableRandom(request.seed());
    budget = SharedBudget.of(request.budget(), System::nanoTime);
  }

  private boolean proceed() {
    Supervisor.report(request, budget.progress(), Double.NaN);
    cancelled = cancelled || request.cancelled();
    return !cancelled;
  }

  /** Designs, after a new wiring if the rules allow one. */
  Design run() {
    Scenario scenario = original.input().scenario();
    original.models().links().keepGains();
    Design wired =
        rules.changes().contains("wiring")
            ? new WiringDesign(original, request.budget(budget.pay(1, 0.6)), System::nanoTime)
                .run(chosen, rules)
            : null;
    budget = budget.split(1);
    List<Design.SlotGain> start = wired != null ? wired.slots() : searchAll();
    Resolver resolver =
        wired == null ? original : original.with(original.input().with(wired.applyTo(scenario)));
    for (Design.SlotGain slot : start) {
      promises.add(
          new SlotPromise(
              resolver.resolve(pattern.slot(slot.slot()).plan(slot.after().plan())),
              slot.chosen(),
              rules.leastShare()));
    }
    // Scoring all slots at the end takes about as long as it has taken at the start.
    SharedBudget turns = budget.split(1, budget.unpaidNanos());
    resolver = reassigned(resolver, each -> scenario.terminals().get(each).beam());
    for (int turn = flexible ? TURNS : 1; turn > 0 && proceed(); turn--) {
      double beganNanos = turns.elapsedNanos();
      TerminalChoices choices =
          new TerminalChoices(resolver, pattern, promises, scenario.terminals(), columns);
      // Where it takes long to prepare a turn, there are fewer, so that each has time to search.
      turn = Math.min(turn, turns.roomFor(TURN_OVER_SETUP * (turns.elapsedNanos() - beganNanos)));
      int[] beams =
          assign(
              resolver,
              choices,
              turns.split(flexible ? (1 - 2 * PLAN_SHARE) / (1 - PLAN_SHARE) / turn : 1));
      resolver = reassigned(resolver, each -> beams[each]);
      if (flexible) {
        replan(
            resolver, turns.split(PLAN_SHARE / (turn * (1 - PLAN_SHARE) - (1 - 2 * PLAN_SHARE))));
      }
    }
    return outcome(resolver, start, wired);
  }

  private static Resolver reassigned(Resolver resolver, IntUnaryOperator beamOf) {
    return resolver.with(resolver.input().with(resolver.input().scenario().reassigned(beamOf)));
  }

  private List<Design.SlotGain> searchAll() {
    List<Slot> slots = original.input().scenario().slots();
    List<Design.SlotGain> gains = new ArrayList<>();
    for (Slot slot : slots) {
      Request search =
          flexible ? pattern.budget(budget.pay(1, PLAN_SHARE / slots.size())) : pattern;
      Result result = new Runner(original).optimize(search.slot(slot.name()));
      gains.add(new Design.SlotGain(slot.name(), chosen.contains(slot.name()), result, result));
    }
    return gains;
  }

  private int[] assign(Resolver resolver, TerminalChoices choices, SharedBudget part) {
    List<Terminal> homes = original.input().scenario().terminals();

    GuardedAssignment assignment =
        new GuardedAssignment(
            resolver.input().scenario(),
            choices,
            promises,
            homes,
            rules.maxMoved(),
            new Allowance(part.pay(1, 0.97), this::proceed),
            random);
    assigner.ask(
        () -> {
          if (!homes.isEmpty()) {
            ((Assigner) assigner.plugin().plugin()).assign(assignment, assigner);
          }
          return assignment;
        });
    return assignment.finish();
  }

  /** Improves each slot's plan. Where terminals may lose traffic, the optimizer tries first. */
  private void replan(Resolver resolver, SharedBudget part) {
    for (SlotPromise promise : promises) {
      if (proceed()) {
        double share = (rules.leastShare() < 1 ? 0.5 : 1) / promises.size();
        Request own = pattern.slot(promise.slot).seed(random.nextLong());
        if (rules.leastShare() < 1) {
          offer(
              resolver,
              promise,
              new Runner(resolver)
                  .optimize(own.plan(promise.plan).budget(part.pay(1, share)))
                  .plan());
        }
        PlanPolish polish = new PlanPolish(resolver.resolve(own.plan(promise.plan)), promise);
        offer(
            resolver,
            promise,
            polish.polished(new Allowance(part.pay(1, share), this::proceed), random));
      }
    }
  }

  private void offer(Resolver resolver, SlotPromise promise, SavedPlan plan) {
    Delivery present = delivery(resolver, promise.slot, promise.plan);
    Delivery offered = delivery(resolver, promise.slot, plan);
    if (offered.carriedMbps(1) > present.carriedMbps(1)
        && promise.isKept(offered)
        && offered.lack().compareTo(present.lack()) <= 0) {
      promise.plan = plan;
    }
  }

  private Delivery delivery(Resolver resolver, String slot, SavedPlan plan) {
    return resolver.resolve(pattern.slot(slot).plan(plan)).delivery();
  }

  /** By terminal, its mean traffic in the chosen slots and its least margin there. */
  private double[][] service(
      Resolver resolver, List<Design.SlotGain> slots, Function<Design.SlotGain, Result> side) {
    double[][] figures = new double[resolver.input().scenario().terminals().size()][];
    for (Design.SlotGain slot : slots.stream().filter(Design.SlotGain::chosen).toList()) {
      for (TerminalOutcome each :
          SlotPromise.asking(delivery(resolver, slot.slot(), side.apply(slot).plan()))) {
        double[] known =
            Objects.requireNonNullElse(figures[each.terminal()], new double[] {0, each.marginDb()});
        figures[each.terminal()] =
            new double[] {
              known[0] + each.carriedMbps() / chosen.size(), Math.min(known[1], each.marginDb())
            };
      }
    }
    Arrays.setAll(figures, each -> Objects.requireNonNullElse(figures[each], new double[2]));
    return figures;
  }

  private Design outcome(Resolver resolver, List<Design.SlotGain> start, @Nullable Design wired) {
    Scenario given = original.input().scenario();
    List<Terminal> moved = resolver.input().scenario().terminals();
    List<Design.SlotGain> slots = new ArrayList<>();
    for (SlotPromise promise : promises) {
      slots.add(
          new Design.SlotGain(
              promise.slot,
              promise.chosen,
              start.get(slots.size()).before(),
              new Runner(resolver).evaluate(pattern.slot(promise.slot).plan(promise.plan), true)));
    }
    double[][] before = service(original, slots, Design.SlotGain::before);
    double[][] after = service(resolver, slots, Design.SlotGain::after);
    List<Design.TerminalMove> terminals = new ArrayList<>();
    for (Terminal terminal : given.terminals()) {
      int each = terminals.size();
      terminals.add(
          new Design.TerminalMove(
              terminal.id(),
              given.beams().get(terminal.beam()).id(),
              given.beams().get(moved.get(each).beam()).id(),
              terminal.position().latitudeDeg(),
              terminal.position().longitudeDeg(),
              before[each][0],
              after[each][0],
              before[each][1],
              after[each][1]));
    }
    boolean anyMoved = !moved.equals(given.terminals());
    warnings.addAll(wired == null ? List.of() : wired.warnings());
    if (cancelled) {
      warnings.add("the design stopped early and keeps its best assignment so far");
    } else if (!anyMoved) {
      warnings.add(
          "no move of a terminal was found that carries more within the rules, so all stay in their beams");
    }
    if (resolver.input().scenario().busiestSlot().totalMbps()
        < given.busiestSlot().totalMbps() * (1 - 1e-9)) {
      warnings.add(
          "the new scenario has its demand by terminal, so it lacks the demand of the beams that have no terminal");
    }
    Provenance used =
        wired != null ? wired.provenance() : new Runner(original).provenance(List.of(request));
    return new Design(
        given.name(),
        request.payloads().get(0),
        request.optimizers().get(0),
        request.objectives().get(0),
        wired != null ? wired.designer() : assigner.plugin().id(),
        anyMoved || (wired != null && wired.changed()),
        cancelled ? "cancelled" : null,
        warnings,
        wired != null
            ? wired.beams()
            : given.beams().stream()
                .map(
                    beam ->
                        new Design.BeamWiring(
                            beam.id(),
                            given.twtas().get(beam.twta()),
                            given.twtas().get(beam.twta())))
                .toList(),
        slots,
        new Provenance(
            used.command(),
            used.random(),
            used.inputs(),
            Stream.concat(used.plugins().stream(), Stream.of(assigner.use())).toList()),
        rules.changes(),
        terminals);
  }
}
