package org.beamplan.shell.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.beamplan.loader.DroppedCode;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/**
 * Names a plug-in that calls {@code System.exit}, and ends the process with status 1 in place of
 * the plug-in's. Java cannot forbid the call, so a shutdown hook finds the thread that made it.
 */
@Component(immediate = true, service = ExitGuard.class)
public final class ExitGuard {
  /** Only a halt can change the status. The other shutdown hooks get this long to finish. */
  private static final long GRACE_MILLIS = 500;

  private final Thread hook = new Thread(this::onShutdown, "beamplan exit guard");
  private final DroppedCode droppedCode;

  /** Set while a command of Beamplan's own process runs, when no exit at all is expected. */
  private volatile @Nullable Consumer<String> commandFailure;

  /** Called by Declarative Services. */
  @Activate
  public ExitGuard(@Reference DroppedCode droppedCode) {
    this.droppedCode = droppedCode;
    Runtime.getRuntime().addShutdownHook(hook);
  }

  @Deactivate
  void deactivate() {
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException shuttingDown) {
      // The hook is running already.
    }
  }

  /** Says how to report an exit while a command runs; null once Beamplan itself wants to exit. */
  void reportTo(@Nullable Consumer<String> failure) {
    commandFailure = failure;
  }

  private void onShutdown() {
    List<List<StackTraceElement>> exiting =
        Thread.getAllStackTraces().values().stream()
            .map(List::of)
            .filter(stack -> has(stack, "java.lang.Shutdown"))
            .toList();
    Optional<String> caller =
        exiting.stream()
            .filter(stack -> has(stack, "java.lang.Runtime"))
            .flatMap(stack -> droppedCode.caller(stack).stream())
            .findFirst();
    Consumer<String> report = commandFailure;
    boolean signal = exiting.stream().anyMatch(stack -> has(stack, "java.lang.Terminator"));
    if (caller.isEmpty() && (report == null || signal)) {
      return;
    }
    // The stack of a virtual thread cannot be seen, so the caller may be unknown.
    String message =
        caller.orElse("a plug-in")
            + " ended the process, as with System.exit; a plug-in must return or throw";
    try {
      if (report == null) {
        System.err.println("error: " + HarmlessWriter.line(message));
      } else {
        report.accept(message);
      }
      Thread.sleep(GRACE_MILLIS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      Runtime.getRuntime().halt(FailureReport.FAILED);
    }
  }

  private static boolean has(List<StackTraceElement> stack, String className) {
    return stack.stream().anyMatch(frame -> frame.getClassName().startsWith(className));
  }
}
