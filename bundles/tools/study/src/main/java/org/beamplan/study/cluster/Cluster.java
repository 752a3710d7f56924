package org.beamplan.study.cluster;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Other machines. While this service is registered, {@code study} leaves its runs to it. */
public interface Cluster {
  /** The shipment's folder of plug-ins. */
  String PLUGINS = "plugins";

  /**
   * Has a {@link StudyWorker} carry out each run, and returns when all have been answered.
   *
   * @param shipment a zip file. Unpacked, it is an installation with the study in it; workers start
   *     it with {@link #PLUGINS} as their watched folder.
   * @param answers takes each answer as soon as it comes. What it throws ends the work and is
   *     thrown on.
   */
  void run(Path shipment, IntStream runs, Consumer<String> answers) throws IOException;
}
