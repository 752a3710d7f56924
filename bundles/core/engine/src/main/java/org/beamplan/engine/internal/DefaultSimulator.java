package org.beamplan.engine.internal;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.beamplan.api.InputException;
import org.beamplan.api.scenario.Scenario;
import org.beamplan.api.scenario.Terminal;
import org.beamplan.api.search.Budget;
import org.beamplan.api.search.Freedom;
import org.beamplan.api.search.Plan;
import org.beamplan.engine.InstalledPlugin;
import org.beamplan.engine.PlanningCase;
import org.beamplan.engine.PluginCatalog;
import org.beamplan.engine.PluginFault;
import org.beamplan.engine.PluginKind;
import org.beamplan.engine.Problems;
import org.beamplan.engine.ScenarioInput;
import org.beamplan.engine.SearchMonitor;
import org.beamplan.engine.SearchRun;
import org.beamplan.engine.Simulator;
import org.beamplan.engine.internal.bound.BoundFinder;
import org.beamplan.engine.internal.design.WiringDesign;
import org.beamplan.engine.internal.incremental.CouplingMatrix;
import org.beamplan.engine.internal.incremental.IncrementalEvaluator;
import org.beamplan.engine.internal.incremental.Kernel;
import org.beamplan.engine.internal.link.ModelAnswers;
import org.beamplan.engine.internal.link.PayloadTables;
import org.beamplan.engine.internal.plain.Delivery;
import org.beamplan.engine.internal.plain.LinkBudgets;
import org.beamplan.engine.internal.plain.PlainLinkMatrices;
import org.beamplan.engine.internal.plain.ScoreFunction;
import org.beamplan.engine.internal.plan.LimitRepair;
import org.beamplan.engine.internal.plan.SavedPlans;
import org.beamplan.engine.internal.search.ProblemSpace;
import org.beamplan.engine.internal.search.SearchProblem;
import org.beamplan.engine.internal.search.SearchStart;
import org.beamplan.engine.internal.search.Supervisor;
import org.beamplan.engine.internal.settings.PluginChoices;
import org.beamplan.engine.internal.settings.PluginSettings;
import org.beamplan.run.Bound;
import org.beamplan.run.Design;
import org.beamplan.run.LinkBudget;
import org.beamplan.run.LinkMatrices;
import org.beamplan.run.PlanEvaluator;
import org.beamplan.run.Provenance;
import org.beamplan.run.Result;
import org.beamplan.run.TerminalResult;
import org.beamplan.run.Warning;
import org.beamplan.run.WiringRules;
import org.jspecify.annotations.Nullable;

/**
 * The engine's entry point. It resolves cases, and hands them to the evaluators and the supervisor.
 */
public final class DefaultSimulator implements Simulator {
  private final ScenarioInput input;
  private final PluginChoices choices;
  private final ModelAnswers models;
  private final SlotTables slots;
  private final CaseResolver resolver;
  private final KpiSet kpis;

  /** See {@link Simulator#open}. */
  public DefaultSimulator(ScenarioInput input, PluginCatalog catalog) {
    this.input = input;
    choices = new PluginChoices(input, catalog);
    models = ModelAnswers.ask(input, choices);
    slots = new SlotTables(models, choices.plugin(PluginKind.AMPLIFIER, null));
    if (!input.details().demandByTerminal()) {
      // All slots share these tables, and a faulty antenna is best reported at once.
      slots.links(input.scenario().busiestSlot()).keepStrengths();
    }

    resolver = new CaseResolver(input.place(), input.caller(), choices, models, slots);
    kpis = new KpiSet(choices);
  }

  @Override
  public Scenario scenario() {
    return input.scenario();
  }

  @Override
  public String defaultId(PluginKind kind) {
    return choices.defaultId(kind);
  }

  @Override
  public Freedom freedom(String payload) {
    return resolver.tables(choices.plugin(PluginKind.PAYLOAD, payload)).freedom();
  }

  @Override
  public void check(List<PlanningCase> cases, List<SearchRun> runs, Set<PluginKind> open) {

    Problems problems = new Problems();
    Set<InstalledPlugin> inUse = Collections.newSetFromMap(new IdentityHashMap<>());
    models.asked().forEach(settings -> inUse.add(settings.plugin()));
    choices.installed().stream().filter(each -> each.kind() == PluginKind.KPI).forEach(inUse::add);
    Set<PlanningCase> targets = new LinkedHashSet<>(cases);
    for (SearchRun run : runs) {
      targets.add(run.target());
      problems.attempt(() -> checkBounds(run));
      problems.attempt(() -> inUse.add(choices.plugin(PluginKind.OPTIMIZER, run.optimizer())));
    }
    for (PlanningCase target : targets) {
      problems.attempt(() -> inUse.add(resolver.payload(target)));
      problems.attempt(() -> inUse.add(choices.plugin(PluginKind.OBJECTIVE, target.objective())));
    }
    boolean allKnown = problems.isEmpty();
    List<InstalledPlugin> used = choices.installed().stream().filter(inUse::contains).toList();
    choices.checkAllReach(
        choices.installed().stream()
            .filter(each -> !allKnown || inUse.contains(each) || open.contains(each.kind()))
            .toList(),
        problems);
    used.forEach(plugin -> problems.attempt(() -> choices.settings(plugin)));
    Set<PlanningCase> searched = runs.stream().map(SearchRun::target).collect(Collectors.toSet());
    for (PlanningCase target : targets) {
      try {
        problems.attempt(
            () -> resolver.checkScoring(resolver.of(target), searched.contains(target)));
      } catch (PluginFault e) {
        // A faulty plug-in fails only its own runs, when they start.
      }
    }
    problems.throwIfAny();
  }

  private void checkBounds(SearchRun run) {
    if (run.threads() < 1 || run.threads() > SearchRun.MOST_THREADS) {
      throw new InputException(
          input.caller().field("threads"),
          "must be from 1 to " + SearchRun.MOST_THREADS + ", but is " + run.threads());
    }
    if (run.budget() instanceof Budget.Moves moves && moves.count() < 1) {
      throw new InputException(
          input.caller().field("moves"), "must be at least 1, but is " + moves.count());
    }
    if (run.budget() instanceof Budget.Time time && time.limit().compareTo(Duration.ZERO) <= 0) {
      throw new InputException(input.caller().field("time"), "must be above 0");
    }
  }

  @Override
  public Result evaluate(PlanningCase target) {
    return evaluate(target, true);
  }

  @Override
  public Result evaluateLinks(PlanningCase target) {
    return evaluate(target, false);
  }

  private Result evaluate(PlanningCase target, boolean needsBeta) {
    ResolvedCase resolved = resolver.of(target);
    slots.links(resolved.slot()).keepStrengths();
    ScoreFunction scoring = resolver.scoring(resolved, needsBeta);
    return new ResultBuilder(delivery(resolved, scoring), scoring, slots)
        .result(kpis, null, breach(resolved, ""), provenance(resolved.asked()));
  }

  private Delivery delivery(ResolvedCase resolved, ScoreFunction scoring) {
    return new Delivery(resolved.tables(), slots.links(resolved.slot()), scoring, resolved.plan());
  }

  /** What the case's plan delivers. */
  public Delivery delivery(PlanningCase target) {
    ResolvedCase resolved = resolver.of(target);
    return delivery(resolved, resolver.scoring(resolved, false));
  }

  private static List<Warning> breach(ResolvedCase resolved, String consequence) {
    return resolved.breach() == null
        ? List.of()
        : List.of(Warning.of(Warning.Kind.BROKEN_LIMIT, consequence, resolved.breach()));
  }

  @Override
  public List<LinkBudget> explain(PlanningCase target, List<Integer> terminals) {
    return terminals.stream().map(new LinkBudgets(delivery(target))::of).toList();
  }

  @Override
  public List<TerminalResult> terminals(PlanningCase target) {
    Scenario scenario = input.scenario();
    return delivery(target).terminals().stream()
        .map(
            each -> {
              Terminal terminal = scenario.terminals().get(each.terminal());
              return new TerminalResult(
                  terminal.id(),
                  scenario.beams().get(terminal.beam()).id(),
                  each.requestedMbps(),
                  each.offeredMbps(),
                  each.carriedMbps(),
                  each.marginDb());
            })
        .toList();
  }

  @Override
  public LinkMatrices links(PlanningCase target) {
    ResolvedCase resolved = resolver.of(target);
    return new PlainLinkMatrices(resolved.tables(), slots.links(resolved.slot()), resolved.plan());
  }

  @Override
  public PlanEvaluator evaluator(PlanningCase target) {
    SearchProblem problem = problem(target, Kernel.preferred());
    return new StandaloneEvaluator(
        problem.evaluator(IncrementalEvaluator.Listener.NONE),
        problem.space(),
        new SavedPlans(problem.tables()));
  }

  @Override
  public Result optimize(SearchRun run, SearchMonitor monitor) {
    checkBounds(run);
    ResolvedCase resolved = resolver.of(run.target());
    PluginSettings optimizer =
        choices.settings(choices.plugin(PluginKind.OPTIMIZER, run.optimizer()));
    List<PluginSettings> asked = new ArrayList<>(resolved.asked());
    asked.add(optimizer);
    Provenance before = provenance(asked);
    ScoreFunction scoring = resolver.scoring(resolved, true);
    Supervisor.Outcome outcome;
    List<Warning> notes = new ArrayList<>();
    if (resolved.tables().freedom() == Freedom.NONE) {
      outcome =
          new Supervisor.Outcome(delivery(resolved, scoring), 0, 0, null, List.of(), List.of());
      notes.addAll(breach(resolved, ""));
    } else {
      List<InstalledPlugin> inUse = asked.stream().map(PluginSettings::plugin).toList();
      outcome =
          new Supervisor(
                  problem(resolved, scoring, Kernel.preferred()),
                  run,
                  optimizer,
                  inUse,
                  monitor,
                  System::nanoTime)
              .search();

      notes.addAll(breach(resolved, ", so the search started from a repaired one"));
      notes.addAll(outcome.warnings());
    }
    ResultBuilder builder = new ResultBuilder(outcome.delivery(), scoring, slots);
    return builder.result(
        kpis,
        builder.summary(run, optimizer.plugin().id(), outcome),
        notes,
        // A jar may be removed during the search, and the search may read further files.
        new Provenance(
            before.command(), before.random(), input.inputs().hashes(), before.plugins()));
  }

  /** The case's tables, without the coupling matrix. */
  public CaseTables tables(PlanningCase target) {
    ResolvedCase resolved = resolver.of(target);
    ScoreFunction scoring = resolver.scoring(resolved, true);
    PayloadTables payload = resolved.tables();
    return new CaseTables(
        payload,
        slots.links(resolved.slot()),
        scoring,
        new ProblemSpace(
            payload,
            scoring,
            point -> !payload.overdrives(point),
            () -> slots.coupling(resolved.slot(), payload.wiring())));
  }

  /** What a search of this case would work on; for tests and benchmarks of the evaluators. */
  public SearchProblem problem(PlanningCase target, Kernel kernel) {
    ResolvedCase resolved = resolver.of(target);
    return problem(resolved, resolver.scoring(resolved, true), kernel);
  }

  private SearchProblem problem(ResolvedCase resolved, ScoreFunction scoring, Kernel kernel) {
    Plan start =
        resolved.breach() == null
            ? resolved.plan()
            : new LimitRepair(resolved.tables(), resolver.limitsPlace()).repaired();
    CouplingMatrix coupling = slots.coupling(resolved.slot(), resolved.tables().wiring());

    return new SearchProblem(
        resolved.tables(),
        coupling,
        kernel,
        scoring,
        SearchStart.from(start, resolved.tables(), coupling.links(), scoring));
  }

  private Provenance provenance(List<PluginSettings> asked) {
    return new Provenance(
        input.caller().command(),
        SearchRun.RANDOM,
        input.inputs().hashes(),
        Stream.concat(asked.stream(), kpis.dropped().stream()).map(PluginSettings::use).toList());
  }

  @Override
  public Bound bound(PlanningCase target) {
    return new BoundFinder(tables(target)).find(evaluate(target), target.plan() != null);
  }

  @Override
  public Design design(
      SearchRun pattern,
      List<String> slotNames,
      @Nullable String designer,
      WiringRules rules,
      SearchMonitor monitor) {
    return new WiringDesign(
            input, new PluginCatalog(choices.installed()), this, pattern, designer, monitor)
        .run(slotNames, rules);
  }
}
