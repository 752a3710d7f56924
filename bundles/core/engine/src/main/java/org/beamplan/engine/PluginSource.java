package org.beamplan.engine;

import java.io.Closeable;
import java.nio.file.Path;
import java.util.List;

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

  /** The plug-ins for one command. */
  interface Lease extends Closeable {
    /** The plug-ins. */
    PluginCatalog catalog();

    /** What came or went since the last {@link #poll} or lease, a sentence each. */
    List<String> news();

    /** The dropped files that are not in service, each with its cause. */
    List<String> troubles();

    /** The jars of the dropped plug-ins that are in service, as they were when they were loaded. */
    List<Path> droppedJars();

    @Override
    void close();
  }
}
