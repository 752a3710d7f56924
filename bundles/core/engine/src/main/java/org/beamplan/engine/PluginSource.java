package org.beamplan.engine;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;

/** The service that keeps the framework in step with the watched folders. */
public interface PluginSource {
  /**
   * Adds a watched folder.
   *
   * @throws InputException if it is no folder
   */
  void watch(Path folder);

  /** Takes up changes in the folders, unless a command is running. Returns what came or went. */
  List<String> poll();

  /** Takes up changes in the folders, then holds back further ones until the lease is closed. */
  Lease lease();

  /**
   * The plug-ins for one command.
   *
   * @param troubles the dropped files that are not in service, each with its cause
   * @param droppedJars the jars of the dropped plug-ins in service, as they were when they were
   *     loaded
   * @param news says what came or went since it or {@link #poll} was last called, a sentence each
   * @param release ends the lease
   */
  record Lease(
      PluginCatalog catalog,
      List<String> troubles,
      List<Path> droppedJars,
      Supplier<List<String>> news,
      Runnable release)
      implements AutoCloseable {
    /** A lease of plug-ins that never change. */
    public static Lease of(PluginCatalog catalog) {
      return new Lease(catalog, List.of(), List.of(), List::of, () -> {});
    }

    @Override
    public void close() {
      release.run();
    }
  }
}
