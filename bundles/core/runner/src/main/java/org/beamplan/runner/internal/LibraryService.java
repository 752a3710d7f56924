package org.beamplan.runner.internal;

import java.nio.file.Path;
import java.util.function.Function;
import org.beamplan.engine.Caller;
import org.beamplan.engine.PluginSource;
import org.beamplan.files.ReportWriter;
import org.beamplan.run.Beamplan;
import org.beamplan.runner.Library;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;

/**
 * Offers the library as the OSGi service {@link Beamplan}. The launcher of a plain program asks
 * this component for a library whose {@code close} stops the framework.
 */
@Component(immediate = true, property = "beamplan.entry=library")
public final class LibraryService implements Function<Runnable, Beamplan> {
  private final BundleContext context;
  private final PluginSource plugins;
  private final ServiceRegistration<Beamplan> registration;
  private volatile boolean stopped;

  @Reference(cardinality = ReferenceCardinality.OPTIONAL)
  private volatile @Nullable ReportWriter reports;

  /** Called by Declarative Services. */
  @Activate
  public LibraryService(BundleContext context, @Reference PluginSource plugins) {
    this.context = context;
    this.plugins = plugins;
    registration = context.registerService(Beamplan.class, apply(() -> {}), null);
  }

  @Override
  public Beamplan apply(Runnable onClose) {
    return new Library(
        this::lease,
        Path.of(context.getProperty("beamplan.home")),
        Path.of(context.getProperty("beamplan.directory")),
        Caller.PROGRAM,
        ReportWriter.current(() -> reports),
        warning -> {},
        onClose);
  }

  private PluginSource.Lease lease() {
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
