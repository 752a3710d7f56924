package org.beamplan.runner;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.beamplan.api.scenario.Scenario;
import org.beamplan.engine.PlanningCase;
import org.beamplan.engine.PluginCatalog;
import org.beamplan.engine.PluginKind;
import org.beamplan.engine.ScenarioInput;
import org.beamplan.engine.Simulator;
import org.beamplan.files.ScenarioCopy;
import org.beamplan.files.ScenarioFiles;
import org.beamplan.run.Bound;
import org.beamplan.run.Comparison;
import org.beamplan.run.Design;
import org.beamplan.run.Explanation;
import org.beamplan.run.LinkMatrices;
import org.beamplan.run.PlanEvaluator;
import org.beamplan.run.Request;
import org.beamplan.run.Result;
import org.beamplan.run.ResultFolder;
import org.beamplan.run.RunOutcome;
import org.beamplan.run.Schedule;
import org.beamplan.run.Simulation;
import org.beamplan.run.TerminalResult;
import org.beamplan.run.WiringRules;
import org.beamplan.runner.internal.BatchRunner;
import org.beamplan.runner.internal.Explainer;
import org.beamplan.runner.internal.PluginAccess;
import org.beamplan.runner.internal.RequestedRuns;
import org.beamplan.runner.internal.ReservedFolder;
import org.jspecify.annotations.Nullable;

/** The library's calls on one scenario. */
public final class OpenSimulation implements Simulation {
  private final ScenarioFiles.Opened scenario;
  private final PluginAccess plugins;
  private final Surroundings surroundings;

  /** The engine for the plug-ins of the latest call. Guarded by this object. */
  private @Nullable Prepared prepared;

  private record Prepared(PluginCatalog catalog, Simulator simulator) {}

  OpenSimulation(ScenarioFiles.Opened scenario, PluginAccess plugins, Surroundings surroundings) {
    this.scenario = scenario;
    this.plugins = plugins;
    this.surroundings = surroundings;
    // The models are asked now, so that opening reports their problems.
    call(runs -> runs.checkSettings());
    scenario.files().checkColumnChoices();
  }

  /** Does one call, during which the plug-ins stay as they are. */
  private <T> T call(Function<RequestedRuns, T> work) {
    return plugins.use(
        catalog ->
            work.apply(new RequestedRuns(simulator(catalog), scenario.files(), surroundings)));
  }

  private synchronized Simulator simulator(PluginCatalog catalog) {
    if (prepared == null || !prepared.catalog().sameAs(catalog)) {
      prepared = new Prepared(catalog, Simulator.open(scenario.input(), catalog));
    }
    return prepared.simulator();
  }

  /** The scenario as read, with its settings and the record of its files. */
  public ScenarioInput input() {
    return scenario.input();
  }

  /** Plans a copy of the scenario that can be moved. */
  public ScenarioCopy copy() {
    return plugins.use(catalog -> new ScenarioCopy(scenario, catalog));
  }

  /** The id of the plug-in of a kind that is used where a request names none. */
  public String defaultId(PluginKind kind) {
    return call(runs -> runs.simulator().defaultId(kind));
  }

  /** One search without any check before it. A failure is an outcome too. */
  public RunOutcome attempt(Request request) {
    return call(runs -> new BatchRunner(runs, request).attempt(runs.single(request), 0, 1));
  }

  /** Like {@link #evaluate}, for a request that has been through {@link #check}. */
  public Result evaluateUnchecked(Request request) {
    return call(runs -> runs.simulator().evaluate(runs.single(request).target()));
  }

  @Override
  public Scenario scenario() {
    return scenario.input().scenario();
  }

  @Override
  public List<String> warnings() {
    return scenario.files().warnings();
  }

  @Override
  public Request withDefaults(Request request) {
    return call(runs -> runs.withDefaults(request));
  }

  @Override
  public void check(Request request) {
    call(runs -> runs.checked(runs.combinations(request)));
  }

  @Override
  public Result evaluate(Request request) {
    return call(runs -> runs.simulator().evaluate(runs.checkedCase(request)));
  }

  @Override
  public Explanation explain(Request request) {
    return call(runs -> explainer(runs, request).neediestBeam());
  }

  @Override
  public Explanation explainBeam(Request request, String beam) {
    return call(runs -> explainer(runs, request).beam(beam));
  }

  @Override
  public Explanation explainTerminal(Request request, String terminal) {
    return call(runs -> explainer(runs, request).terminal(terminal));
  }

  private Explainer explainer(RequestedRuns runs, Request request) {
    return new Explainer(runs.simulator(), runs.checkedCase(request), input());
  }

  @Override
  public List<TerminalResult> terminals(Result result) {
    PlanningCase.GivenPlan plan = new PlanningCase.GivenPlan(result.plan(), "the result's plan");
    return call(
        runs ->
            runs.simulator()
                .terminals(
                    new PlanningCase(result.slot(), result.payload(), result.objective(), plan)));
  }

  @Override
  public Result optimize(Request request) {
    return call(runs -> new BatchRunner(runs, request).optimize());
  }

  @Override
  public Comparison compare(Request request) {
    return call(runs -> new BatchRunner(runs, request).compare());
  }

  @Override
  public Schedule schedule(Request request) {
    return call(runs -> new BatchRunner(runs, request).schedule());
  }

  @Override
  public Design design(Request request, WiringRules rules) {
    return call(runs -> new BatchRunner(runs, request).design(rules));
  }

  @Override
  public Bound bound(Request request) {
    return call(runs -> runs.simulator().bound(runs.checkedCase(request)));
  }

  @Override
  public PlanEvaluator evaluator(Request request) {
    return call(runs -> runs.simulator().evaluator(runs.checkedCase(request)));
  }

  @Override
  public LinkMatrices links(Request request) {
    return call(runs -> runs.simulator().links(runs.checkedCase(request)));
  }

  @Override
  public ResultFolder reserve(Path folder) {
    return new ReservedFolder(
        surroundings.directory().resolve(folder), this, surroundings.reports());
  }
}
