package org.beamplan.shell.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.function.ToIntFunction;
import org.beamplan.loader.DroppedCode;
import org.beamplan.run.PluginException;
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

  private final ExitGuard exitGuard;
  private final DroppedCode droppedCode;

  /** Called by Declarative Services. */
  @Activate
  public ProcessEntry(
      BundleContext context,
      @Reference Dispatcher dispatcher,
      @Reference ExitGuard exitGuard,
      @Reference DroppedCode droppedCode) {
    this.directory = Path.of(context.getProperty("beamplan.directory"));
    this.dispatcher = dispatcher;
    this.exitGuard = exitGuard;
    this.droppedCode = droppedCode;
  }

  @Override
  public int applyAsInt(List<String> words) {
    CtrlC ctrlC =
        new CtrlC(
            () -> {
              exitGuard.reportTo(null);
              System.exit(CtrlC.STATUS);
            });
    CtrlC.listen(ctrlC::press);
    Channels channels = Channels.standard();
    boolean json = words.contains("--json");
    HeapGuard heapGuard = new HeapGuard(channels, json);
    droppedCode.observe(heapGuard::suspect);
    exitGuard.reportTo(
        message -> FailureReport.report(new PluginException(message), channels, json));
    try {
      return dispatcher.run(words, directory, channels, ctrlC::pressed);
    } catch (OutOfMemoryError e) {
      heapGuard.halt();
      return FailureReport.FAILED;
    } finally {
      exitGuard.reportTo(null);
    }
  }
}
