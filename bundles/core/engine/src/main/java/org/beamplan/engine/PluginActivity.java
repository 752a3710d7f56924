package org.beamplan.engine;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.beamplan.engine.internal.HeapReserve;

/**
 * Tells observers which plug-in is about to run. Once a plug-in has filled the heap, there is no
 * memory left to find that out.
 */
public final class PluginActivity {
  private static final List<Consumer<InstalledPlugin>> OBSERVERS = new CopyOnWriteArrayList<>();

  private PluginActivity() {}

  /** Call this before a plug-in's code runs, but not for each move of a search. */
  public static void starting(InstalledPlugin plugin) {
    HeapReserve.restore();
    OBSERVERS.forEach(observer -> observer.accept(plugin));
  }

  /**
   * Adds an observer, which must not keep the plug-ins that it is given.
   *
   * @return what removes it again
   */
  public static Runnable observe(Consumer<InstalledPlugin> observer) {
    OBSERVERS.add(observer);
    return () -> OBSERVERS.remove(observer);
  }
}
