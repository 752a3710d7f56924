package org.beamplan.study.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.BooleanSupplier;
import org.beamplan.engine.PluginSource;
import org.beamplan.study.cluster.StudyWorker;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/** Carries out the runs of the shipment from which this framework was started. */
@Component
public final class WorkerService implements StudyWorker {
  private final PluginSource plugins;
  private final Path home;
  private PluginSource.@Nullable Lease lease;
  private @Nullable RunExecutor executor;

  /** Called by Declarative Services. */
  @Activate
  public WorkerService(@Reference PluginSource plugins, BundleContext context) {
    this.plugins = plugins;
    home = Path.of(context.getProperty("beamplan.home"));
  }

  @Override
  public String run(int run, BooleanSupplier cancelled) throws IOException {
    return executor().run(run, cancelled);
  }

  private synchronized RunExecutor executor() throws IOException {
    if (lease == null) {
      lease = plugins.lease();
    }
    if (executor == null) {
      executor = UnpackedShipment.open(home, lease.catalog());
    }
    return executor;
  }

  @Deactivate
  synchronized void deactivate() {
    if (lease != null) {
      lease.close();
    }
  }
}
