package org.beamplan.spark;

import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.spark.SparkFiles;
import org.apache.spark.TaskContext;
import org.beamplan.launcher.FelixRuntime;
import org.beamplan.study.cluster.Cluster;
import org.beamplan.study.cluster.StudyWorker;
import org.jspecify.annotations.Nullable;
import scala.collection.Iterator;
import scala.runtime.AbstractFunction2;

/** The executor's side: one run, in a Felix that the first task starts from the shipment. */
final class RunTask extends AbstractFunction2<TaskContext, Iterator<Integer>, String>
    implements Serializable {
  /** The name under which Spark unpacks the shipment. */
  static final String FOLDER = "beamplan";

  private static final long serialVersionUID = 1;

  /** Makes the study bundle use this jar's copy of the interfaces in place of its own. */
  static final Map<String, String> SHARED =
      Map.of(
          "org.osgi.framework.system.packages.extra",
          Cluster.class.getPackageName() + ";version=1.0.0;friend=beamplan");

  /** Static, since tasks share only their classes. An executor serves a single study. */
  private static @Nullable StudyWorker worker;

  @Override
  public String apply(TaskContext task, Iterator<Integer> runs) {
    try {
      return worker().run(runs.next(), task::isInterrupted);
    } catch (InvalidPathException e) {
      throw new IllegalStateException(
          "the executor's locale cannot spell "
              + e.getInput()
              + "; set spark.executorEnv.LC_ALL to a UTF-8 locale that its machine has");
    } catch (IOException | RuntimeException e) {
      // Without its cause, whose class the driver could not load if it is a bundle's.
      throw new IllegalStateException(e.toString());
    }
  }

  private static synchronized StudyWorker worker() throws IOException {
    if (worker == null) {
      Path home = Path.of(SparkFiles.get(FOLDER));
      Path plugins = Files.createDirectories(home.resolve(Cluster.PLUGINS));
      worker =
          FelixRuntime.start(home, List.of(plugins), SHARED)
              .service(StudyWorker.class, "(objectClass=*)");
    }
    return worker;
  }
}
