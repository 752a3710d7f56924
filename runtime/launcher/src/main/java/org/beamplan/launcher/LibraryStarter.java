package org.beamplan.launcher;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.beamplan.run.Beamplan;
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
      @SuppressWarnings("unchecked") // The runner's bundle registers it with this type.
      Function<Runnable, Beamplan> libraries =
          runtime.service(Function.class, "(beamplan.entry=library)");
      return libraries.apply(runtime::close);
    } catch (RuntimeException e) {
      runtime.close();
      throw new IllegalStateException(
          "Beamplan cannot start from " + home + ": " + e.getMessage(), e);
    }
  }
}
