package org.beamplan.shell.internal;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.spi.ToolProvider;
import org.beamplan.shell.session.Channels;
import org.beamplan.shell.session.Dispatcher;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Runs commands for a program that embeds the runtime. Interrupting the caller cancels one. */
@Component(property = "beamplan.entry=embedded")
public final class EmbeddedEntry implements ToolProvider {
  private final Path directory;
  private final Dispatcher dispatcher;

  /** Called by Declarative Services. */
  @Activate
  public EmbeddedEntry(BundleContext context, @Reference Dispatcher dispatcher) {
    this.directory = Path.of(context.getProperty("beamplan.directory"));
    this.dispatcher = dispatcher;
  }

  @Override
  public String name() {
    return "beamplan";
  }

  @Override
  public int run(PrintWriter out, PrintWriter err, String... words) {
    return dispatcher.run(
        List.of(words),
        directory,
        new Channels(out, err, false),
        Thread.currentThread()::isInterrupted);
  }
}
