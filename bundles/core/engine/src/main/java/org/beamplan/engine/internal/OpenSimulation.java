package org.beamplan.engine.internal;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.beamplan.api.InputException;
import org.beamplan.api.scenario.Scenario;
import org.beamplan.api.search.Budget;
import org.beamplan.api.search.Freedom;
import org.beamplan.api.search.Plan;
import org.beamplan.engine.Case;
import org.beamplan.engine.Catalog;
import org.beamplan.engine.Installed;
import org.beamplan.engine.Kind;
import org.beamplan.engine.Monitor;
import org.beamplan.engine.PluginException;
import org.beamplan.engine.Problems;
import org.beamplan.engine.Run;
import org.beamplan.engine.ScenarioInput;
import org.beamplan.engine.Simulation;
import org.beamplan.engine.internal.incremental.Coupling;
import org.beamplan.engine.internal.incremental.Kernel;
import org.beamplan.engine.internal.link.Models;
import org.beamplan.engine.internal.plain.LinkBudgets;
import org.beamplan.engine.internal.plan.Repair;
import org.beamplan.engine.internal.search.Assignment;
import org.beamplan.engine.internal.search.Supervisor;
import org.beamplan.engine.internal.settings.Choices;
import org.beamplan.engine.internal.settings.PluginSettings;
import org.beamplan.engine.result.LinkBudget;
import org.beamplan.engine.result.Provenance;
import org.beamplan.engine.result.Result;
import org.jspecify.annotations.Nullable;

/** The engine's front: it sets cases up, and hands them to the evaluators and the supervisor. */
public final class OpenSimulation implements Simulation {
  private final ScenarioInput input;
  private final Choices choices;
  private final Models models;
  private final Conventional conventional;
  private final Setups setups;
  private @Nullable Coupling coupling;

  /** See {@link Simulation#open}. */
  public OpenSimulation(ScenarioInput input, Catalog catalog) {
    this.input = input;
    choices = new Choices(input, catalog);
    models = Models.ask(input.scenario(), choices);
    conventional = new Conventional(models, choices.plugin(Kind.AMPLIFIER, null));
    setups = new Setups(input.place(), choices, models, conventional);
  }

  @Override
  public Scenario scenario() {
    return input.scenario();
  }

  @Override
  public String defaultId(Kind kind) {
    return choices.defaultId(kind);
  }

  @Override
  public Freedom freedom(String payload) {
    return setups.platform(choices.plugin(Kind.PAYLOAD, payload)).freedom();
  }

  @Override
  public void check(List<Case> cases, List<Run> runs) {
    Problems problems = new Problems();
    Set<Installed> inUse = Collections.newSetFromMap(new IdentityHashMap<>());
    models.asked().forEach(settings -> inUse.add(settings.plugin()));
    Set<Case> targets = new LinkedHashSet<>(cases);
    for (Run run : runs) {
      targets.add(run.target());
      problems.attempt(() -> checkBounds(run));
      problems.attempt(() -> inUse.add(choices.plugin(Kind.OPTIMIZER, run.optimizer())));
    }
    for (Case target : targets) {
      problems.attempt(() -> inUse.add(setups.payload(target)));
      problems.attempt(() -> inUse.add(choices.plugin(Kind.OBJECTIVE, target.objective())));
    }
    boolean allKnown = problems.isEmpty();
    List<Installed> used = choices.installed().stream().filter(inUse::contains).toList();
    choices.checkAllReach(allKnown ? used : choices.installed(), problems);
    used.forEach(plugin -> problems.attempt(() -> choices.settings(plugin)));
    for (Case target : targets) {
      try {
        problems.attempt(() -> setups.of(target));
      } catch (PluginException e) {
        // It fails its own runs when their turn comes, and no others.
      }
    }
    problems.throwIfAny();
  }

  private static void checkBounds(Run run) {
    if (run.threads() < 1 || run.threads() > Run.MOST_THREADS) {
      throw new InputException(
          "--threads", "must be from 1 to " + Run.MOST_THREADS + ", but is " + run.threads());
    }
    if (run.budget() instanceof Budget.Moves moves && moves.count() < 1) {
      throw new InputException("--moves", "must be at least 1, but is " + moves.count());
    }
    if (run.budget() instanceof Budget.Time time && time.limit().compareTo(Duration.ZERO) <= 0) {
      throw new InputException("--time", "must be above 0");
    }
  }

  @Override
  public Result evaluate(Case target) {
    Setup setup = setups.of(target);
    return new Verdict(setup, setup.plan())
        .result(conventional, null, breach(setup, ""), provenance(setup.asked()));
  }

  private static List<String> breach(Setup setup, String consequence) {
    return setup.breach() == null
        ? List.of()
        : List.of("the conventional plan breaks a limit" + consequence + ": " + setup.breach());
  }

  @Override
  public List<LinkBudget> explain(Case target, List<Integer> terminals) {
    Setup setup = setups.of(target);
    return terminals.stream().map(new LinkBudgets(setup.platform(), setup.plan())::of).toList();
  }

  @Override
  public Result optimize(Run run, Monitor monitor) {
    checkBounds(run);
    Setup setup = setups.of(run.target());
    PluginSettings optimizer = choices.settings(choices.plugin(Kind.OPTIMIZER, run.optimizer()));
    List<PluginSettings> asked = new ArrayList<>(setup.asked());
    asked.add(optimizer);
    Provenance before = provenance(asked);
    Supervisor.Outcome outcome;
    List<String> warnings = new ArrayList<>();
    if (setup.platform().freedom() == Freedom.NONE) {
      outcome = new Supervisor.Outcome(setup.plan(), 0, 0, null, List.of(), List.of());
      warnings.addAll(breach(setup, ""));
    } else {
      List<Installed> inUse = asked.stream().map(PluginSettings::plugin).toList();
      outcome =
          new Supervisor(assignment(setup, Kernel.preferred()), run, optimizer, inUse, monitor)
              .search();
      warnings.addAll(breach(setup, ", so the search started from a repaired one"));
      warnings.addAll(outcome.warnings());
    }
    Verdict verdict = new Verdict(setup, outcome.plan());
    return verdict.result(
        conventional,
        verdict.summary(run, optimizer.plugin().id(), outcome),
        warnings,
        // The jars are hashed before the search, while they are there; it may read further files.
        new Provenance(
            before.command(), before.random(), input.inputs().hashes(), before.plugins()));
  }

  /** What a search of this case would work on; for tests and benchmarks of the evaluators. */
  public Assignment assignment(Case target, Kernel kernel) {
    return assignment(setups.of(target), kernel);
  }

  private Assignment assignment(Setup setup, Kernel kernel) {
    Plan start =
        setup.breach() == null
            ? setup.plan()
            : new Repair(setup.platform(), setups.limitsPlace()).repaired();
    return new Assignment(setup.platform(), coupling(), kernel, setup.goal(), start);
  }

  private synchronized Coupling coupling() {
    if (coupling == null) {
      coupling = new Coupling(models.links(), Coupling.NEAR_BEAMS);
    }
    return coupling;
  }

  private Provenance provenance(List<PluginSettings> asked) {
    return new Provenance(
        input.command(),
        Run.RANDOM,
        input.inputs().hashes(),
        asked.stream().map(PluginSettings::use).toList());
  }
}
