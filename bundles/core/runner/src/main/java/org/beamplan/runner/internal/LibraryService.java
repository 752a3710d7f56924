package org.beamplan.runner.internal;

import java.nio.file.Path;
import org.beamplan.engine.Caller;
import org.beamplan.engine.PluginSource;
import org.beamplan.files.ReportWriter;
import org.beamplan.run.Beamplan;
import org.beamplan.runner.Library;
import org.beamplan.runner.Surroundings;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;

/** Offers the library as the OSGi service {@link Beamplan}. */
@Component(
    immediate = true,
    service = {})
public final class LibraryService {
  private final ServiceRegistration<Beamplan> registration;
  private volatile boolean stopped;

  @Reference(cardinality = ReferenceCardinality.OPTIONAL)
  private volatile @Nullable ReportWriter reports;

  /** Called by Declarative Services. */
  @Activate
  public LibraryService(BundleContext context, @Reference PluginSource plugins) {
    Surroundings surroundings =
        new Surroundings(
            Path.of(context.getProperty("beamplan.home")),
            Path.of(context.getProperty("beamplan.directory")),
            Caller.PROGRAM,
            false,
            ReportWriter.current(() -> reports));
    registration =
        context.registerService(
            Beamplan.class, Library.leasing(() -> lease(plugins), surroundings), null);
  }

  private PluginSource.Lease lease(PluginSource plugins) {
    if (stopped) {
      throw new IllegalStateException("this Beamplan has been closed");
    }
    return plugins.lease();
  }

  @Deactivate
  void deactivate() {
    stopped = true;
    registration.unregister();
  }
}
