package org.beamplan.console.internal;

import java.io.ByteArrayInputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.felix.gogo.jline.Shell;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Converter;
import org.apache.felix.service.command.Job;
import org.apache.felix.service.command.Result;
import org.beamplan.shell.session.Channels;
import org.beamplan.shell.session.Dispatcher;

/** A Gogo session on the process's output, which reports each failure in one line. */
final class GogoSession implements AutoCloseable {
  private static final long POLL_MILLIS = 20;

  private final CommandSession gogo;
  private final Dispatcher dispatcher;
  private final RunningCommands running;
  private final Channels channels;

  GogoSession(
      CommandProcessor processor,
      Dispatcher dispatcher,
      Path directory,
      RunningCommands running,
      BlockStatus blocks,
      Channels channels) {
    this.dispatcher = dispatcher;
    this.running = running;
    this.channels = channels;
    // No command reads the shell's own input, which holds the lines yet to run.
    gogo =
        processor.createSession(
            new ByteArrayInputStream(new byte[0]),
            lasting(FileDescriptor.out),
            lasting(FileDescriptor.err));
    gogo.currentDir(directory);
    gogo.put(Shell.VAR_PROCESSOR, processor);
    gogo.put(Shell.VAR_SCOPE, "beamplan:shell:gogo:*");
    gogo.put(CommandSession.OPTION_NO_GLOB, true);
    gogo.setJobListener(
        (job, before, now) -> {
          blocks.jobChanged(job, before, now);
          Result result = now == Job.Status.Done && job.parent() == null ? job.result() : null;
          if (result != null && result.exception() == null) {
            running.ended(result.error());
          }
        });
  }

  /** Sets one of Gogo's variables. */
  void put(String name, Object value) {
    gogo.put(name, value);
  }

  Path directory() {
    return gogo.currentDir();
  }

  /** The names of all commands that exist now, without their scopes. */
  Set<String> commandNames() {
    return Stream.concat(
            Shell.getCommands(gogo).stream()
                .filter(name -> !name.startsWith("beamplan:"))
                .map(name -> name.substring(name.indexOf(':') + 1)),
            Stream.concat(dispatcher.names().stream(), Stream.of("beamplan", "help", "version")))
        .collect(Collectors.toCollection(TreeSet::new));
  }

  /** Runs a line and prints its value, if it has one. */
  void run(String line) {
    running.beginLine(this::interruptForeground);
    try {
      Object value = gogo.execute(ScriptText.prepared(line));
      String text = value == null ? "" : gogo.format(value, Converter.INSPECT).toString();
      if (!text.isBlank()) {
        channels.out().println(text.stripTrailing());
      }
    } catch (InterruptedException | CancellationException e) {
      // Ctrl-C or exit has ended the line early.
    } catch (Exception e) {
      GogoFailure failure = GogoFailure.of(e, commandNames());
      channels.err().println("error: " + failure.message());
      running.ended(failure.status());
    }
  }

  /**
   * Waits for the jobs started with {@code &}, so that they can write their results.
   *
   * @param cancel whether to ask them to stop first, and not to wait for Gogo's own commands
   */
  void awaitBackgroundJobs(boolean cancel) {
    AtomicBoolean cancelling = new AtomicBoolean(cancel);
    running.beginLine(() -> cancelling.set(true));
    try {
      while (!gogo.jobs().isEmpty() && (!cancelling.get() || running.cancelAll())) {
        Thread.sleep(POLL_MILLIS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public void close() {
    gogo.close();
  }

  private void interruptForeground() {
    Job job = gogo.foregroundJob();
    if (job != null) {
      job.interrupt();
    }
  }

  /** Gogo closes the streams of a job that it interrupts. */
  private static OutputStream lasting(FileDescriptor descriptor) {
    return new FileOutputStream(descriptor) {
      @Override
      public void close() {}
    };
  }
}
