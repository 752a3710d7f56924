package org.beamplan.runner;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.beamplan.api.InputException;
import org.beamplan.api.scenario.Scenario;
import org.beamplan.engine.PluginCatalog;
import org.beamplan.engine.PluginSource;
import org.beamplan.engine.Simulator;
import org.beamplan.files.PlanFiles;
import org.beamplan.files.ReportWriter;
import org.beamplan.files.ResultFiles;
import org.beamplan.files.ScenarioCopy;
import org.beamplan.files.ScenarioFiles;
import org.beamplan.run.Bound;
import org.beamplan.run.Carrier;
import org.beamplan.run.Comparison;
import org.beamplan.run.Design;
import org.beamplan.run.Explanation;
import org.beamplan.run.Flight;
import org.beamplan.run.FlightOptions;
import org.beamplan.run.LinkMatrices;
import org.beamplan.run.PlanEvaluator;
import org.beamplan.run.Request;
import org.beamplan.run.Result;
import org.beamplan.run.ResultFolder;
import org.beamplan.run.Schedule;
import org.beamplan.run.Sellable;
import org.beamplan.run.Simulation;
import org.beamplan.run.TerminalResult;
import org.beamplan.run.WiringRules;
import org.jspecify.annotations.Nullable;

/**
 * A scenario that was opened. Each call leases the plug-ins, reads the request's plan, and leaves
 * the work to the engine.
 */
final class OpenSimulation implements Simulation {
  private final ScenarioFiles.Opened scenario;
  private final Supplier<PluginSource.Lease> plugins;
  private final Path directory;
  private final ReportWriter reports;

  /** The engine for the plug-ins of the latest call. Guarded by this object. */
  private @Nullable Simulator latest;

  OpenSimulation(
      ScenarioFiles.Opened scenario,
      Supplier<PluginSource.Lease> plugins,
      Path directory,
      ReportWriter reports) {
    this.scenario = scenario;
    this.plugins = plugins;
    this.directory = directory;
    this.reports = reports;
    // The models are asked now, so that opening reports their problems.
    call(Request.defaults(), Simulator::withDefaults);
    scenario.files().checkColumnChoices();
  }

  /** Does one call, during which the plug-ins stay as they are. */
  <T> T call(Request request, BiFunction<Simulator, Request, T> work) {
    try (PluginSource.Lease lease = plugins.get()) {
      return work.apply(simulator(lease.catalog()), PlanFiles.read(request, scenario.files()));
    }
  }

  private synchronized Simulator simulator(PluginCatalog catalog) {
    if (latest == null || !latest.catalog().sameAs(catalog)) {
      latest = new Simulator(scenario.input(), catalog);
    }
    return latest;
  }

  @Override
  public Scenario scenario() {
    return scenario.input().scenario();
  }

  @Override
  public Map<String, Map<Integer, Object>> modelColumns(String list) {
    return scenario.files().modelColumns(list);
  }

  @Override
  public List<String> warnings() {
    return scenario.files().warnings();
  }

  @Override
  public Request withDefaults(Request request) {
    return call(request, Simulator::withDefaults);
  }

  @Override
  public void check(Request request) {
    call(request, Simulator::check);
  }

  @Override
  public Result evaluate(Request request) {
    return call(request, Simulator::evaluate);
  }

  @Override
  public Explanation explain(Request request) {
    return call(request, (engine, read) -> engine.explain(read, Optional.empty(), false));
  }

  @Override
  public Explanation explainBeam(Request request, String beam) {
    return call(request, (engine, read) -> engine.explain(read, Optional.of(beam), false));
  }

  @Override
  public Explanation explainTerminal(Request request, String terminal) {
    return call(request, (engine, read) -> engine.explain(read, Optional.of(terminal), true));
  }

  @Override
  public List<TerminalResult> terminals(Result result) {
    return call(request(result), Simulator::terminals);
  }

  @Override
  public List<Carrier> carriers(Result result) {
    return call(request(result), Simulator::carriers);
  }

  /** The request that gives the result's plan again. */
  static Request request(Result result) {
    return Request.defaults()
        .slot(result.slot())
        .payload(result.payload())
        .objective(result.objective())
        .plan(result.plan(), "the result's plan");
  }

  @Override
  public Result optimize(Request request) {
    return call(request, Simulator::optimize);
  }

  @Override
  public Comparison compare(Request request) {
    return call(request, Simulator::compare);
  }

  @Override
  public Schedule schedule(Request request) {
    return call(request, Simulator::schedule);
  }

  @Override
  public Design design(Request request, WiringRules rules) {
    return call(request, (engine, read) -> engine.design(read, rules));
  }

  @Override
  public Flight simulate(Request request, FlightOptions options) {
    Optional<Path> folder = request.planFile().map(directory::resolve).filter(Files::isDirectory);
    if (folder.isEmpty()) {
      return call(request, (engine, read) -> engine.simulate(read, options));
    }
    Path file =
        ResultFiles.newest(folder.get(), List.of(ResultFiles.COMPARISON, ResultFiles.RESULT));
    if (file.endsWith(ResultFiles.RESULT)) {
      return simulate(request.plan(file), options);
    }
    scenario.files().noteInput(file);
    List<Result> day = ResultFiles.read(folder.get()).results();
    if (day.isEmpty()) {
      throw new InputException(file.toString(), "holds no plan, since all its runs failed");
    }
    return simulate(request.withoutPlan(), options.follow(day));
  }

  @Override
  public Sellable capacity(Request request, double share) {
    return call(request, (engine, read) -> engine.capacity(read, share));
  }

  @Override
  public Bound bound(Request request) {
    return call(request, Simulator::bound);
  }

  @Override
  public PlanEvaluator evaluator(Request request) {
    return call(request, Simulator::evaluator);
  }

  @Override
  public LinkMatrices links(Request request) {
    return call(request, Simulator::links);
  }

  @Override
  public ResultFolder reserve(Path folder) {
    return new ResultSaver(
        directory,
        folder,
        this,
        scenario.files(),
        designed ->
            call(
                Request.defaults(),
                (engine, unused) -> new ScenarioCopy(scenario, designed, engine.catalog())),
        reports);
  }
}
