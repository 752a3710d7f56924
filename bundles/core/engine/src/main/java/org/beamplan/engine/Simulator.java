package org.beamplan.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.beamplan.api.InputException;
import org.beamplan.api.kpi.TerminalOutcome;
import org.beamplan.api.scenario.Scenario;
import org.beamplan.api.scenario.Slot;
import org.beamplan.api.scenario.Terminal;
import org.beamplan.api.search.Freedom;
import org.beamplan.engine.internal.Explainer;
import org.beamplan.engine.internal.RequestCheck;
import org.beamplan.engine.internal.ResolvedRequest;
import org.beamplan.engine.internal.Resolver;
import org.beamplan.engine.internal.Runner;
import org.beamplan.engine.internal.StandaloneEvaluator;
import org.beamplan.engine.internal.bound.BoundFinder;
import org.beamplan.engine.internal.design.Designs;
import org.beamplan.engine.internal.flight.FlightRun;
import org.beamplan.engine.internal.flight.LoadSearch;
import org.beamplan.engine.internal.incremental.WarmingKernel;
import org.beamplan.engine.internal.plain.Delivery;
import org.beamplan.engine.internal.plain.LinkBudgets;
import org.beamplan.engine.internal.plan.CarrierSheet;
import org.beamplan.engine.internal.search.InnerSearches;
import org.beamplan.run.Assumptions;
import org.beamplan.run.Bound;
import org.beamplan.run.Carrier;
import org.beamplan.run.Comparison;
import org.beamplan.run.Design;
import org.beamplan.run.Explanation;
import org.beamplan.run.Failure;
import org.beamplan.run.Flight;
import org.beamplan.run.FlightOptions;
import org.beamplan.run.LinkMatrices;
import org.beamplan.run.PlanEvaluator;
import org.beamplan.run.PluginException;
import org.beamplan.run.Progress;
import org.beamplan.run.Request;
import org.beamplan.run.Result;
import org.beamplan.run.RunOutcome;
import org.beamplan.run.Schedule;
import org.beamplan.run.Sellable;
import org.beamplan.run.TerminalResult;
import org.beamplan.run.WiringRules;

/**
 * The engine's way in: a scenario whose models have been asked. Its calls are those of {@link
 * Simulation}, for plug-ins that do not change and plans that have been read. Any number of threads
 * may use it at once.
 */
public final class Simulator {
  private static final List<String> PAPER_PAYLOADS =
      List.of("conventional", "power", "bandwidth", "full");
  private static final Set<PluginKind> SEARCH = Set.of(PluginKind.OPTIMIZER);

  private final Resolver resolver;
  private final Runner runner;

  /** Asks the physical models, and reports all their problems. */
  public Simulator(ScenarioInput input, PluginCatalog catalog) {
    resolver = new Resolver(input, catalog);
    runner = new Runner(resolver);
    if (!input.caller().makesOneCall()) {
      checked(List.of(), Set.of());
    }
  }

  private Simulator(Resolver resolver) {
    this.resolver = resolver;
    runner = new Runner(resolver);
  }

  /** The engine for what a design has made of this scenario. It asks no physical model again. */
  public Simulator with(Scenario designed) {
    return new Simulator(resolver.with(input().with(designed)));
  }

  /** See {@link Simulation#carriers}. */
  public List<Carrier> carriers(Request request) {
    ResolvedRequest run = resolver.resolve(request);
    return CarrierSheet.of(run.tables(), run.plan());
  }

  /** The scenario as it was read. */
  public ScenarioInput input() {
    return resolver.input();
  }

  /** What its results take for granted. */
  public Assumptions assumptions() {
    return resolver.models().assumptions();
  }

  /** The plug-ins that it works with. */
  public PluginCatalog catalog() {
    return resolver.choices().catalog();
  }

  /** The id of the plug-in that is used where a request names none. */
  public String defaultId(PluginKind kind) {
    return resolver.choices().defaultId(kind);
  }

  /** See {@link Simulation#withDefaults}. */
  public Request withDefaults(Request request) {
    return resolver.withDefaults(request);
  }

  /** See {@link Simulation#check}. It returns the request for each run. */
  public List<Request> check(Request request) {
    return checked(
        Stream.of(request)
            .flatMap(run -> each(run, run.slots(), Request::slot))
            .flatMap(run -> each(run, run.payloads(), Request::payload))
            .flatMap(run -> each(run, run.optimizers(), Request::optimizer))
            .flatMap(run -> each(run, run.objectives(), Request::objective))
            .toList(),
        SEARCH);
  }

  /** The request once for each different value, or as it is if there is none. */
  private static Stream<Request> each(
      Request request, List<String> values, BiFunction<Request, String, Request> with) {
    return values.isEmpty()
        ? Stream.of(request)
        : values.stream().distinct().map(value -> with.apply(request, value));
  }

  private List<Request> checked(List<Request> runs, Set<PluginKind> methods) {
    new RequestCheck(resolver).check(runs, methods);
    return runs;
  }

  private Request checked(Request request) {
    return checked(List.of(request), Set.of()).get(0);
  }

  /** The request's slots, or else all. */
  private List<String> slotsOrAll(Request request) {
    return request.slots().isEmpty()
        ? resolver.input().scenario().slots().stream().map(Slot::name).toList()
        : request.slots();
  }

  /** See {@link Simulation#evaluate}. */
  public Result evaluate(Request request) {
    return evaluateUnchecked(checked(request));
  }

  /**
   * The same for a request that has been checked as a search, whose settings may be an optimizer's.
   */
  public Result evaluateUnchecked(Request request) {
    return runner.evaluate(request, true);
  }

  /** Explains the beam or the terminal with this id. An empty id stands for the neediest beam. */
  public Explanation explain(Request request, Optional<String> id, boolean ofTerminal) {
    Explainer explainer = new Explainer(resolver, checked(request));
    return id.map(ofTerminal ? explainer::terminal : explainer::beam)
        .orElseGet(explainer::neediestBeam);
  }

  /** What each terminal asks for and gets under the request's plan. Idle terminals are left out. */
  public List<TerminalResult> terminals(Request request) {
    Delivery delivery = resolver.resolve(request).delivery();
    Scenario scenario = delivery.scenario();
    List<TerminalResult> results = new ArrayList<>();
    for (TerminalOutcome each : delivery.terminals()) {
      Terminal terminal = scenario.terminals().get(each.terminal());
      results.add(
          new TerminalResult(
              terminal.id(),
              scenario.beams().get(terminal.beam()).id(),
              each.requestedMbps(),
              each.offeredMbps(),
              each.carriedMbps(),
              each.marginDb(),
              delivery.outagePercent(results.size()),
              terminal.position().latitudeDeg(),
              terminal.position().longitudeDeg()));
    }
    return results;
  }

  /** See {@link Simulation#evaluator}. */
  public PlanEvaluator evaluator(Request request) {
    return new StandaloneEvaluator(
        resolver.resolve(checked(request)).problem(WarmingKernel.preferred()));
  }

  /** See {@link Simulation#links}. */
  public LinkMatrices links(Request request) {
    return new LinkBudgets(resolver.resolve(checked(request)).delivery());
  }

  /** See {@link Simulation#bound}. */
  public Bound bound(Request request) {
    Result evaluated = evaluate(request);
    return new BoundFinder(resolver.resolve(request)).find(evaluated, request.plan().isPresent());
  }

  /** See {@link Simulation#optimize}. */
  public Result optimize(Request request) {
    return runner.optimize(checked(List.of(request), SEARCH).get(0));
  }

  /** See {@link Simulation#compare}. */
  public Comparison compare(Request request) {
    List<String> payloads = request.payloads().isEmpty() ? PAPER_PAYLOADS : request.payloads();
    List<Request> runs =
        check(
            request
                .slot(slotsOrAll(request).toArray(String[]::new))
                .payload(payloads.toArray(String[]::new)));
    // A payload that can change nothing gives the same result with every optimizer.
    return new Comparison(
        inTurn(
            runs.stream()
                .filter(
                    run ->
                        run.optimizers().equals(runs.get(0).optimizers()) || !changesNothing(run))
                .toList(),
            false));
  }

  private boolean changesNothing(Request run) {
    try {
      return resolver.tables(resolver.payload(run)).freedom() == Freedom.NONE;
    } catch (PluginException | InputException e) {
      return false; // Its own runs report the fault.
    }
  }

  /** See {@link Simulation#schedule}. */
  public Schedule schedule(Request request) {
    return new Schedule(
        inTurn(checked(slotsOrAll(request).stream().map(request::slot).toList(), SEARCH), true));
  }

  /** See {@link Simulation#simulate}. */
  public Flight simulate(Request request, FlightOptions options) {
    return new FlightRun(resolver, request, options).run();
  }

  /** See {@link Simulation#capacity}. */
  public Sellable capacity(Request request, double share) {
    return new LoadSearch(resolver, request, share)
        .run(
            request.payloads().isEmpty()
                ? (request.plan().isPresent() ? withDefaults(request).payloads() : PAPER_PAYLOADS)
                : request.payloads());
  }

  /** See {@link Simulation#design}. */
  public Design design(Request request, WiringRules rules) {
    return Designs.design(resolver, request, rules);
  }

  /**
   * Makes the searches one after another. If {@code chained}, each starts from the last plan that
   * was found.
   */
  private List<RunOutcome> inTurn(List<Request> runs, boolean chained) {
    List<RunOutcome> outcomes = new ArrayList<>();
    Result last = null;
    for (Request run : runs) {
      int index = outcomes.size();
      Request numbered =
          InnerSearches.reportingTo(
              run, now -> run.listener().progress(numbered(now, index, runs.size())));
      RunOutcome outcome =
          attempt(
              chained && last != null
                  ? numbered.plan(last.plan(), "the plan for " + last.slot())
                  : numbered);
      last = outcome instanceof Result result ? result : last;
      run.listener().ended(outcome, index, runs.size());
      outcomes.add(outcome);
    }
    return outcomes;
  }

  private static Progress numbered(Progress now, int index, int count) {
    return new Progress(
        index,
        count,
        now.slot(),
        now.payload(),
        now.optimizer(),
        now.objective(),
        now.fraction(),
        now.bestScore());
  }

  /** Makes one search of a named slot that has been checked before. A failure is an outcome too. */
  public RunOutcome attempt(Request run) {
    try {
      return run.cancelled()
          ? failure(run, "not run, because the command was cancelled", Failure.Reason.CANCELLED)
          : runner.optimize(run);
    } catch (PluginException e) {
      return failure(run, String.valueOf(e.getMessage()), Failure.Reason.PLUGIN);
    } catch (InputException e) {
      return failure(run, String.valueOf(e.getMessage()).replace("\n", "; "), Failure.Reason.INPUT);
    }
  }

  private Failure failure(Request run, String cause, Failure.Reason reason) {
    Request named = withDefaults(run);
    return new Failure(
        named.slots().get(0),
        named.payloads().get(0),
        named.optimizers().get(0),
        named.objectives().get(0),
        cause,
        reason);
  }
}
