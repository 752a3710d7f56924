package org.beamplan.engine;

/** Watches a search, from the thread that started it. */
@FunctionalInterface
public interface SearchMonitor {
  /** Neither shows nor cancels anything. */
  SearchMonitor NONE = (progress, bestScore) -> true;

  /**
   * Called at the start and then about twenty times a second.
   *
   * @param progress from 0 to 1
   * @return false to stop the search, which then gives its best plan so far
   */
  boolean proceed(double progress, double bestScore);
}
