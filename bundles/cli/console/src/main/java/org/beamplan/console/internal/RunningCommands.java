package org.beamplan.console.internal;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.ToIntFunction;
import org.apache.felix.service.command.Job;
import org.beamplan.shell.session.CtrlC;

/** What a shell's commands are doing and how they have ended. */
final class RunningCommands {
  private final Map<CtrlC, Job> running = new ConcurrentHashMap<>();
  private final AtomicInteger firstFailure = new AtomicInteger();
  private volatile Runnable gogoInterrupt = () -> {};
  private volatile boolean lineInterrupted;
  private volatile boolean exited;
  private volatile OptionalInt exitStatus = OptionalInt.empty();

  /** A new line begins. {@code interrupt} stops it when no command of Beamplan's is running. */
  void beginLine(Runnable interrupt) {
    gogoInterrupt = interrupt;
    lineInterrupted = false;
  }

  /** Whether Ctrl-C or {@code exit} has ended the current line, so that its rest must not run. */
  boolean lineEnded() {
    return lineInterrupted || exited;
  }

  /**
   * Runs one of Beamplan's commands, which is told of Ctrl-C while its job is in the foreground.
   */
  int cancellable(Job job, ToIntFunction<BooleanSupplier> command) {
    CtrlC ctrlC = new CtrlC(Thread.currentThread()::interrupt);
    running.put(ctrlC, job);
    try {
      return command.applyAsInt(ctrlC::pressed);
    } finally {
      running.remove(ctrlC);
    }
  }

  /** Handles Ctrl-C. Gogo would interrupt the thread, which keeps a search from saving its plan. */
  void interrupt() {
    lineInterrupted = true;
    List<CtrlC> foreground =
        running.entrySet().stream()
            .filter(entry -> inForeground(entry.getValue()))
            .map(Map.Entry::getKey)
            .toList();
    foreground.forEach(CtrlC::press);
    if (foreground.isEmpty()) {
      gogoInterrupt.run();
    }
  }

  /** Asks all of Beamplan's commands to stop, and tells whether any is still running. */
  boolean cancelAll() {
    running.keySet().stream().filter(ctrlC -> !ctrlC.pressed()).forEach(CtrlC::press);
    return !running.isEmpty();
  }

  void ended(int status) {
    firstFailure.compareAndSet(0, status);
  }

  /** The status of the first command that failed, or 0. */
  int firstFailure() {
    return firstFailure.get();
  }

  /** The user leaves, perhaps with a status of their own. */
  void exit(OptionalInt status) {
    exitStatus = status;
    exited = true;
  }

  boolean exited() {
    return exited;
  }

  OptionalInt exitStatus() {
    return exitStatus;
  }

  static boolean inForeground(Job job) {
    return job.parent() == null
        ? job.status() == Job.Status.Foreground
        : inForeground(job.parent());
  }
}
