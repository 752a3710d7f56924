package org.beamplan.study.cluster;

import java.io.IOException;
import java.util.function.BooleanSupplier;

/** The service that carries out runs in an unpacked shipment. Any number of threads may call it. */
public interface StudyWorker {
  /**
   * Carries out a run.
   *
   * @return the answer for the {@link Cluster} to hand on. A plug-in's failure is an answer too.
   * @throws java.util.concurrent.CancellationException if the run was cancelled
   */
  String run(int run, BooleanSupplier cancelled) throws IOException;
}
