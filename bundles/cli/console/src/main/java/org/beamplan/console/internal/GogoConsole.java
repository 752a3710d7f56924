package org.beamplan.console.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.threadio.ThreadIO;
import org.beamplan.shell.session.Channels;
import org.beamplan.shell.session.Console;
import org.beamplan.shell.session.Dispatcher;
import org.beamplan.shell.session.StandardStream;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/** Reads lines and has Gogo run them. */
@Component
public final class GogoConsole implements Console {
  private final BundleContext context;
  private final Dispatcher dispatcher;
  private final CommandProcessor processor;
  private final ThreadIO threadIo;
  private volatile boolean stopped;

  /** Called by Declarative Services. */
  @Activate
  public GogoConsole(
      BundleContext context,
      @Reference Dispatcher dispatcher,
      @Reference CommandProcessor processor,
      @Reference ThreadIO threadIo) {
    this.context = context;
    this.dispatcher = dispatcher;
    this.processor = processor;
    this.threadIo = threadIo;
  }

  /** The user has stopped a bundle that the shell needs, or the framework. */
  @Deactivate
  void deactivate() {
    stopped = true;
  }

  @Override
  public int run(Path directory) throws IOException {
    boolean interactive = StandardStream.IN.isTerminal() && StandardStream.OUT.isTerminal();
    Channels channels = Channels.standard();
    RunningCommands running = new RunningCommands();
    BlockStatus blocks = new BlockStatus();
    try (GogoSession session =
            new GogoSession(processor, dispatcher, directory, running, blocks, channels);
        GogoRegistrations registrations = new GogoRegistrations(context);
        LineSource lines =
            interactive
                ? new TypedLines(session, dispatcher, running::interrupt)
                : new PipedLines(session, running::interrupt)) {
      GogoCommands.register(registrations, processor, context, blocks, interactive);
      new BeamplanCommands(dispatcher, threadIo, running, blocks).register(registrations, session);
      while (!stopped && !running.exited()) {
        dispatcher.news().forEach(channels.err()::println);
        Optional<String> line = lines.next();
        if (line.isEmpty()) {
          break;
        }
        session.run(line.get());
      }
      session.awaitBackgroundJobs(interactive);
    }
    if (stopped) {
      throw new IOException(
          "the shell has ended early, because a bundle that it runs on was stopped");
    }
    return running.exitStatus().orElse(interactive ? 0 : running.firstFailure());
  }
}
