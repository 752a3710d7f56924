package org.beamplan.launcher;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.beamplan.api.Plugin;
import org.beamplan.run.Beamplan;
import org.beamplan.run.Comparison;
import org.beamplan.run.ScenarioBuilder;
import org.beamplan.run.Simulation;
import org.beamplan.run.Starter;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Constants;

/** Starts Felix for a plain Java program. {@link Beamplan#start} finds this class as a service. */
public final class LibraryStarter extends Starter {
  /**
   * The bundles take these packages from the program's class path, so both sides share their
   * classes.
   */
  private static final Map<String, String> SHARED =
      Map.of(
          Constants.FRAMEWORK_BUNDLE_PARENT,
          Constants.FRAMEWORK_BUNDLE_PARENT_FRAMEWORK,
          Constants.FRAMEWORK_BOOTDELEGATION,
          "org.beamplan.api,org.beamplan.api.*,org.beamplan.run");

  /** Called by the service loader. */
  public LibraryStarter() {}

  @Override
  protected Beamplan start(@Nullable Path givenHome, @Nullable List<Path> pluginFolders) {
    Path home = givenHome != null ? givenHome : Installation.home();
    FelixRuntime runtime;
    try {
      runtime =
          FelixRuntime.start(
              home,
              pluginFolders != null ? pluginFolders : Installation.watchedFolders(home),
              SHARED);
    } catch (IOException e) {
      throw new IllegalStateException("Beamplan cannot start: " + e.getMessage(), e);
    }
    try {
      return new Started(runtime.service(Beamplan.class, "(objectClass=*)"), runtime);
    } catch (RuntimeException e) {
      runtime.close();
      throw new IllegalStateException(
          "Beamplan cannot start from " + home + ": " + e.getMessage(), e);
    }
  }

  /** The framework's service, which stops the framework when it is closed. */
  private record Started(Beamplan service, FelixRuntime runtime) implements Beamplan {
    @Override
    public Simulation open(String scenario, List<String> settings) {
      return service.open(scenario, settings);
    }

    @Override
    public Simulation open(ScenarioBuilder scenario) {
      return service.open(scenario);
    }

    @Override
    public Beamplan with(Plugin... plugins) {
      return new Started(service.with(plugins), runtime);
    }

    @Override
    public List<String> plugins(String kind) {
      return service.plugins(kind);
    }

    @Override
    public List<String> warnings() {
      return service.warnings();
    }

    @Override
    public Comparison readResults(Path folder) {
      return service.readResults(folder);
    }

    @Override
    public Path report(Path folder) {
      return service.report(folder);
    }

    @Override
    public void close() {
      runtime.close();
    }
  }
}
