package org.beamplan.spark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkException;
import org.apache.spark.api.java.JavaSparkContext;
import org.beamplan.study.cluster.Cluster;
import scala.reflect.ClassTag;
import scala.runtime.BoxedUnit;

/**
 * The driver's side: each run is one of Spark's tasks. Spark starts only if there are runs to do.
 */
final class SparkCluster implements Cluster {
  private static final String EXECUTOR_LOCALE = "spark.executorEnv.LC_ALL";

  /** Spark keeps a record of each task of a job, so this bounds the driver's memory. */
  private static final int RUNS_PER_JOB = 20_000;

  @Override
  public void run(Path shipment, IntStream runs, Consumer<String> answers) throws IOException {
    // The limit counts all results of a job, though each is saved and dropped as it comes.
    SparkConf conf = new SparkConf().setIfMissing("spark.driver.maxResultSize", "0");
    // Java takes the encoding of file names from the locale, and a worker often runs in the locale
    // C.
    if (!conf.get(EXECUTOR_LOCALE, "").matches("(?i).*utf-?8.*")) {
      conf.set(EXECUTOR_LOCALE, "C.UTF-8");
    }
    try (JavaSparkContext spark = new JavaSparkContext(conf)) {
      spark.sc().addArchive(shipment.toUri() + "#" + RunTask.FOLDER);
      PrimitiveIterator.OfInt pending = runs.iterator();
      while (pending.hasNext()) {
        List<Integer> batch = new ArrayList<>();
        while (pending.hasNext() && batch.size() < RUNS_PER_JOB) {
          batch.add(pending.next());
        }
        runJob(spark, batch, answers);
      }
    } catch (SparkException e) {
      // Spark wraps what the answers' consumer threw, such as a full disk.
      if (e.getCause() instanceof UncheckedIOException cause) {
        throw cause;
      }
      throw new IOException(
          "Spark gave up: " + String.valueOf(e.getMessage()).lines().findFirst().orElse(""), e);
    }
  }

  /** Scala declares no exceptions, so this method declares the one that Spark throws. */
  private static void runJob(JavaSparkContext spark, List<Integer> runs, Consumer<String> answers)
      throws SparkException {
    spark
        .sc()
        .runJob(
            spark.parallelize(runs, runs.size()).rdd(),
            new RunTask(),
            (Object partition, String answer) -> {
              answers.accept(answer);
              return BoxedUnit.UNIT;
            },
            ClassTag.apply(String.class));
  }
}
