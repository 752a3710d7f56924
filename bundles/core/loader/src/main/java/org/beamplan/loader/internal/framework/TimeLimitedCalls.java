package org.beamplan.loader.internal.framework;

import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.beamplan.engine.PluginFault;
import org.beamplan.engine.UserText;
import org.beamplan.loader.FileState;
import org.beamplan.loader.internal.jars.JarRefusal;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.wiring.BundleWiring;

/** Runs a plug-in's code on a thread of its own, and gives up waiting if it hangs. */
public final class TimeLimitedCalls {
  /** The framework or system property that holds the time limit in seconds. */
  static final String TIMEOUT = "beamplan.activationSeconds";

  private static final double DEFAULT_SECONDS = 10;

  private final BundleContext context;
  private final AtomicInteger waiting = new AtomicInteger();

  public TimeLimitedCalls(BundleContext context) {
    this.context = context;
  }

  /** Whether a thread is waiting for a plug-in's code or for the framework. */
  public boolean isWaiting() {
    return waiting.get() > 0;
  }

  /**
   * Gives the result of a task that runs the bundle's code.
   *
   * @param what names the task in a refusal
   * @param abandon run if the task is given up, after its thread has been interrupted
   */
  public <T> T call(Bundle bundle, String what, Callable<T> task, Runnable abandon)
      throws JarRefusal {
    CompletableFuture<T> future = new CompletableFuture<>();
    Thread thread =
        background(
            () -> {
              try {
                useClassLoaderOf(bundle);
                future.complete(task.call());
              } catch (Throwable e) {
                future.completeExceptionally(e);
              }
            });
    if (!waitFor(future, seconds())) {
      thread.interrupt();
      abandon.run();
      throw JarRefusal.hung(what + " did not finish within " + UserText.plain(seconds()) + " s");
    }
    try {
      return future.join();
    } catch (RuntimeException e) {
      throw e.getCause() instanceof JarRefusal refusal
          ? refusal
          : new JarRefusal(FileState.FAILED_ACTIVATION, what + " threw " + PluginFault.describe(e));
    }
  }

  /** Waits for work of the framework itself. */
  void waitFor(CompletableFuture<?> future) {
    waitFor(future, Math.max(seconds(), DEFAULT_SECONDS));
  }

  /**
   * Returns whether the work ended in time. It ignores an interrupt, so that Ctrl-C does not get a
   * sound plug-in refused.
   */
  private boolean waitFor(CompletableFuture<?> future, double seconds) {
    waiting.incrementAndGet();
    try {
      return future
          .handle((value, thrown) -> true)
          .completeOnTimeout(false, (long) (seconds * 1e9), TimeUnit.NANOSECONDS)
          .join();
    } finally {
      waiting.decrementAndGet();
    }
  }

  /** Starts a task that does not keep the process alive. */
  static Thread background(Runnable task) {
    Thread thread = new Thread(task, "beamplan-loader");
    thread.setDaemon(true);
    thread.start();
    return thread;
  }

  private double seconds() {
    try {
      double seconds = Double.parseDouble(Objects.toString(context.getProperty(TIMEOUT), "0"));
      return seconds > 0 ? Math.min(seconds, 86_400) : DEFAULT_SECONDS;
    } catch (NumberFormatException e) {
      return DEFAULT_SECONDS;
    }
  }

  /** Lets {@code ServiceLoader} find the providers in a resolved bundle and its embedded jars. */
  public static void useClassLoaderOf(Bundle bundle) {
    BundleWiring wiring = bundle.adapt(BundleWiring.class);
    ClassLoader loader = wiring == null ? null : wiring.getClassLoader();
    if (loader != null) {
      Thread.currentThread().setContextClassLoader(loader);
    }
  }
}
