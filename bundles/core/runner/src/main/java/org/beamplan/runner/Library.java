package org.beamplan.runner;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.beamplan.api.InputException;
import org.beamplan.api.Plugin;
import org.beamplan.api.scenario.Scenario;
import org.beamplan.engine.Caller;
import org.beamplan.engine.InstalledPlugin;
import org.beamplan.engine.PluginCatalog;
import org.beamplan.engine.PluginCheck;
import org.beamplan.engine.PluginKind;
import org.beamplan.engine.PluginSource;
import org.beamplan.engine.Problems;
import org.beamplan.engine.Simulator;
import org.beamplan.engine.VectorAdvice;
import org.beamplan.files.OutputFolder;
import org.beamplan.files.Outputs;
import org.beamplan.files.PlanFiles;
import org.beamplan.files.ReportWriter;
import org.beamplan.files.ResultFiles;
import org.beamplan.files.ScenarioFiles;
import org.beamplan.files.UserFiles;
import org.beamplan.run.Beamplan;
import org.beamplan.run.Comparison;
import org.beamplan.run.Preview;
import org.beamplan.run.Request;
import org.beamplan.run.ScenarioBuilder;
import org.beamplan.run.Simulation;
import org.beamplan.run.Validation;

/**
 * The library on a source of plug-ins. It holds no state of its own.
 *
 * @param plugins gives a lease for each call
 * @param home the installation, which holds the built-in scenarios
 * @param directory what relative paths are relative to
 * @param doubts hears of what a scenario's files leave in doubt, even if opening it then fails
 * @param onClose is run when the library is closed
 */
public record Library(
    Supplier<PluginSource.Lease> plugins,
    Path home,
    Path directory,
    Caller caller,
    ReportWriter reports,
    Consumer<String> doubts,
    Runnable onClose)
    implements Beamplan {
  private <T> T withCatalog(Function<PluginCatalog, T> work) {
    try (PluginSource.Lease lease = plugins.get()) {
      return work.apply(lease.catalog());
    }
  }

  private ScenarioFiles.Opened read(String scenario, List<String> settings) {
    return withCatalog(
        catalog -> ScenarioFiles.open(scenario, directory, home, settings, caller, catalog));
  }

  @Override
  public Simulation open(String scenario, List<String> settings) {
    ScenarioFiles.Opened read = read(scenario, settings);
    try {
      return new OpenSimulation(read, plugins, directory, reports);
    } finally {
      // These may explain an error of the models.
      read.files().warnings().forEach(doubts);
    }
  }

  @Override
  public Simulation open(ScenarioBuilder scenario) {
    return new OpenSimulation(
        withCatalog(catalog -> ScenarioFiles.open(scenario, directory, caller, catalog)),
        plugins,
        directory,
        reports);
  }

  @Override
  public Validation validate(String scenario, List<String> settings, Request request) {
    Problems problems = new Problems();
    Optional<ScenarioFiles.Opened> read = problems.result(() -> read(scenario, settings));
    // A plan's file is checked even where the scenario cannot be read.
    UserFiles files =
        read.map(ScenarioFiles.Opened::files).orElseGet(() -> new UserFiles(directory));
    Request readable =
        problems
            .result(() -> PlanFiles.read(request, files))
            .orElse(
                Request.defaults()
                    .payload(request.payloads().toArray(String[]::new))
                    .objective(request.objectives().toArray(String[]::new)));
    List<String> ofPlan = new ArrayList<>();
    read.flatMap(
            opened ->
                problems.result(() -> new OpenSimulation(opened, plugins, directory, reports)))
        .ifPresent(
            simulation -> {
              problems.attempt(() -> simulation.check(readable));
              problems.attempt(
                  () ->
                      ofPlan.addAll(
                          simulation.call(readable, Simulator::evaluateUnchecked).warnings()));
            });
    return new Validation(
        problems.isEmpty(),
        problems.all(),
        Stream.concat(files.warnings().stream(), ofPlan.stream()).toList(),
        read.map(opened -> size(opened.input().scenario())).orElse(null),
        files.columns(),
        read.map(opened -> Preview.of(opened.input().scenario())).orElse(null));
  }

  private static Validation.Size size(Scenario scenario) {
    return new Validation.Size(
        scenario.name(),
        scenario.beams().size(),
        scenario.twtas().size(),
        scenario.terminals().size(),
        scenario.band().chunks(),
        scenario.colours(),
        scenario.slots().size());
  }

  @Override
  public Library with(Plugin... more) {
    List<InstalledPlugin> own = new ArrayList<>();
    List<InstalledPlugin> known = withCatalog(PluginCatalog::plugins);
    for (Plugin plugin : more) {
      InstalledPlugin added = PluginCheck.of(PluginKind.of(plugin), plugin);
      if (Stream.concat(known.stream(), own.stream())
          .anyMatch(other -> other.kind() == added.kind() && other.id().equals(added.id()))) {
        throw new InputException(
            plugin.getClass().getName(), "the id of " + added + " is taken; choose another");
      }
      own.add(added);
    }
    return new Library(
        () -> {
          PluginSource.Lease lease = plugins.get();
          return new PluginSource.Lease(
              new PluginCatalog(
                  Stream.concat(own.stream(), lease.catalog().plugins().stream()).toList()),
              lease.troubles(),
              lease.droppedJars(),
              lease.news(),
              lease.release());
        },
        home,
        directory,
        caller,
        reports,
        doubts,
        onClose);
  }

  @Override
  public List<String> plugins(String kind) {
    return withCatalog(catalog -> catalog.ids(PluginKind.named(kind, "kind")));
  }

  @Override
  public List<String> warnings() {
    try (PluginSource.Lease lease = plugins.get()) {
      return Stream.concat(lease.troubles().stream(), VectorAdvice.sentence().stream()).toList();
    }
  }

  @Override
  public Comparison readResults(Path folder) {
    return ResultFiles.read(directory.resolve(folder));
  }

  @Override
  public Path report(Path folder) {
    Path results = directory.resolve(folder);
    ResultFiles.requireFolder(results);
    try (OutputFolder guard = new OutputFolder(results, Outputs.protecting(List.of()), List.of())) {
      return reports.write(guard.directory());
    }
  }

  @Override
  public void close() {
    onClose.run();
  }
}
