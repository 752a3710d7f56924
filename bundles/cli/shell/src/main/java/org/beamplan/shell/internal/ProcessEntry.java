package org.beamplan.shell.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.function.ToIntFunction;
import org.beamplan.shell.session.Channels;
import org.beamplan.shell.session.CtrlC;
import org.beamplan.shell.session.Dispatcher;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Runs the command line of a process whose streams and signals are Beamplan's own. */
@Component(property = "beamplan.entry=process")
public final class ProcessEntry implements ToIntFunction<List<String>> {
  private final Path directory;
  private final Dispatcher dispatcher;

  /** Called by Declarative Services. */
  @Activate
  public ProcessEntry(BundleContext context, @Reference Dispatcher dispatcher) {
    this.directory = Path.of(context.getProperty("beamplan.directory"));
    this.dispatcher = dispatcher;
  }

  @Override
  public int applyAsInt(List<String> words) {
    CtrlC ctrlC = new CtrlC(() -> System.exit(CtrlC.STATUS));
    CtrlC.listen(ctrlC::press);
    return dispatcher.run(words, directory, Channels.standard(), ctrlC::pressed);
  }
}
