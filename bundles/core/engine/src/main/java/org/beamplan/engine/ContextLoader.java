package org.beamplan.engine;

import java.util.function.Supplier;
import org.beamplan.api.Plugin;
import org.jspecify.annotations.Nullable;

/**
 * Makes a plug-in's class loader the thread's context class loader during a call. Libraries inside
 * the plug-in look their providers up there, as {@link java.util.ServiceLoader#load(Class)} does.
 */
public final class ContextLoader {
  private static final ContextLoader UNCHANGED = new ContextLoader(null);

  private final @Nullable ClassLoader loader;

  private ContextLoader(@Nullable ClassLoader loader) {
    this.loader = loader;
  }

  /** The loader of this plug-in. */
  public static ContextLoader of(Plugin plugin) {
    return new ContextLoader(plugin.getClass().getClassLoader());
  }

  /** The same for calls at every move. Built-in plug-ins look nothing up, so they skip the cost. */
  public static ContextLoader atEveryMove(InstalledPlugin plugin) {
    return plugin.origin().bundle().startsWith("org.beamplan.") ? UNCHANGED : of(plugin.plugin());
  }

  /** Runs a call under this loader. */
  public <T> T call(Supplier<T> call) {
    ClassLoader before = enter();
    try {
      return call.get();
    } finally {
      leave(before);
    }
  }

  /** Switches to this loader, and returns what must be passed to {@link #leave}. */
  public @Nullable ClassLoader enter() {
    return loader == null ? null : swap(loader);
  }

  /** Switches back. */
  public void leave(@Nullable ClassLoader before) {
    if (loader != null) {
      swap(before);
    }
  }

  private static @Nullable ClassLoader swap(@Nullable ClassLoader next) {
    Thread thread = Thread.currentThread();
    ClassLoader before = thread.getContextClassLoader();
    try {
      thread.setContextClassLoader(next);
    } catch (SecurityException e) {
      // Under a security manager, the threads of the common pool keep their loader.
    }
    return before;
  }
}
