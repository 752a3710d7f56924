package org.beamplan.run;

import java.nio.file.Path;
import java.util.List;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Starts the framework behind {@link Beamplan#start}. The installation's launcher implements it;
 * programs have no use for it.
 *
 * @since 1.1
 */
@ProviderType
public abstract class Starter {
  /** For the launcher. */
  protected Starter() {}

  /** Starts an installation. A null stands for the default. */
  protected abstract Beamplan start(@Nullable Path home, @Nullable List<Path> pluginFolders);

  static Starter find() {
    return ServiceLoader.load(Starter.class, Starter.class.getClassLoader())
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalStateException(
                    "Beamplan cannot start: put all of an installation's lib/* on the class path. In a bundle, use the service org.beamplan.run.Beamplan instead"));
  }
}
