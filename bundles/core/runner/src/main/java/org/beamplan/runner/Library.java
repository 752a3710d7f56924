package org.beamplan.runner;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.beamplan.api.Plugin;
import org.beamplan.engine.PluginCatalog;
import org.beamplan.engine.PluginKind;
import org.beamplan.engine.PluginSource;
import org.beamplan.files.ResultFiles;
import org.beamplan.files.ScenarioFiles;
import org.beamplan.run.Beamplan;
import org.beamplan.run.Comparison;
import org.beamplan.run.ScenarioBuilder;
import org.beamplan.runner.internal.MemoryScenario;
import org.beamplan.runner.internal.PluginAccess;
import org.beamplan.runner.internal.VectorAdvice;

/** The library on a source of plug-ins. It holds no state of its own. */
public final class Library implements Beamplan {
  private final Surroundings surroundings;
  private final PluginAccess plugins;

  private Library(Surroundings surroundings, PluginAccess plugins) {
    this.surroundings = surroundings;
    this.plugins = plugins;
  }

  /** A library whose plug-ins never change. */
  public static Library of(PluginCatalog catalog, Surroundings surroundings) {
    return new Library(surroundings, PluginAccess.fixed(catalog));
  }

  /** A library that takes a lease for each call. */
  public static Library leasing(Supplier<PluginSource.Lease> leases, Surroundings surroundings) {
    return new Library(surroundings, PluginAccess.leasing(leases));
  }

  @Override
  public OpenSimulation open(String scenario, List<String> settings) {
    return open(read(scenario, settings));
  }

  @Override
  public OpenSimulation open(ScenarioBuilder scenario) {
    MemoryScenario texts = new MemoryScenario(scenario, surroundings.directory());
    ScenarioFiles.Opened read =
        plugins.use(
            catalog ->
                ScenarioFiles.open(
                    texts.file(),
                    texts.byPath(),
                    surroundings.directory(),
                    List.of(),
                    surroundings.caller(),
                    catalog));
    return open(read);
  }

  /** The second step of opening a scenario: asks the models. */
  public OpenSimulation open(ScenarioFiles.Opened scenario) {
    return new OpenSimulation(scenario, plugins, surroundings);
  }

  /** The first step of opening a scenario: reads and checks its files. */
  public ScenarioFiles.Opened read(String scenario, List<String> settings) {
    return plugins.use(
        catalog ->
            ScenarioFiles.open(
                scenario,
                surroundings.directory(),
                surroundings.home(),
                settings,
                surroundings.caller(),
                catalog));
  }

  @Override
  public Library with(Plugin... more) {
    return new Library(surroundings, plugins.with(List.of(more)));
  }

  @Override
  public List<String> plugins(String kind) {
    return plugins.use(catalog -> catalog.ids(PluginKind.named(kind, "kind")));
  }

  @Override
  public List<String> warnings() {
    return Stream.concat(plugins.troubles().stream(), VectorAdvice.sentence().stream()).toList();
  }

  @Override
  public Comparison readResults(Path folder) {
    return ResultFiles.read(surroundings.directory().resolve(folder));
  }

  @Override
  public Path report(Path folder) {
    return surroundings.reports().write(surroundings.directory().resolve(folder));
  }

  @Override
  public void close() {
    // Whoever started the framework stops it.
  }
}
