package org.beamplan.shell.internal;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.spi.ToolProvider;
import org.beamplan.shell.session.Channels;
import org.beamplan.shell.session.CtrlC;
import org.beamplan.shell.session.Dispatcher;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The launcher's way to the commands. Its types are the JDK's, so both sides share them. */
@Component(property = "beamplan.entry=embedded")
public final class CommandEntry implements ToolProvider, ToIntFunction<List<String>> {
  private final Path directory;
  private final Dispatcher dispatcher;

  /** Called by Declarative Services. */
  @Activate
  public CommandEntry(BundleContext context, @Reference Dispatcher dispatcher) {
    this.directory = Path.of(context.getProperty("beamplan.directory"));
    this.dispatcher = dispatcher;
  }

  @Override
  public String name() {
    return "beamplan";
  }

  /** Runs a command for a program that embeds the runtime. Interrupting the caller cancels it. */
  @Override
  public int run(PrintWriter out, PrintWriter err, String... words) {
    return dispatcher.run(
        List.of(words),
        directory,
        new Channels(out, err, false),
        Thread.currentThread()::isInterrupted);
  }

  /** Runs the command line of a process whose streams and signals are Beamplan's own. */
  @Override
  public int applyAsInt(List<String> words) {
    CtrlC ctrlC = new CtrlC(() -> System.exit(CtrlC.STATUS));
    CtrlC.listen(ctrlC::press);
    return dispatcher.run(words, directory, Channels.standard(), ctrlC::pressed);
  }
}
