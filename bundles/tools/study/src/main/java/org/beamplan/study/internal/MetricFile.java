package org.beamplan.study.internal;

import java.io.Closeable;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Every run's metrics in a scratch file, so that memory need hold only those of one group. The file
 * has a block for each group, and in it one metric's values follow each other. NaN means no value.
 */
final class MetricFile implements Closeable {
  private final Path path;
  private final RandomAccessFile file;
  private final List<String> keys;
  private final int seeds;
  private final ByteBuffer block;

  /** The number of runs in {@link #block}. */
  private int added;

  MetricFile(Path directory, List<String> keys, int seeds) throws IOException {
    // It is named like the temporary files of Outputs, so the next command removes it after a kill.
    path = directory.resolve("." + UUID.randomUUID() + ".tmp");
    file = new RandomAccessFile(path.toFile(), "rw");
    this.keys = keys;
    this.seeds = seeds;
    block = ByteBuffer.allocate(seeds * keys.size() * Double.BYTES);
  }

  /** Appends the next run; null stands for one without a result. */
  void add(SavedRun.@Nullable Outcome outcome) throws IOException {
    for (int metric = 0; metric < keys.size(); metric++) {
      Double value = Metrics.value(outcome, keys.get(metric));
      block.putDouble(
          (metric * seeds + added) * Double.BYTES, Objects.requireNonNullElse(value, Double.NaN));
    }
    if (++added == seeds) {
      file.seek(file.length());
      file.write(block.array());
      added = 0;
    }
  }

  /** The values that a group's runs have for a metric. All its runs must have been added. */
  double[] values(int group, String key) throws IOException {
    byte[] bytes = new byte[seeds * Double.BYTES];
    file.seek(((long) group * keys.size() + keys.indexOf(key)) * bytes.length);
    file.readFully(bytes);
    double[] values = new double[seeds];
    ByteBuffer.wrap(bytes).asDoubleBuffer().get(values);
    return Arrays.stream(values).filter(value -> !Double.isNaN(value)).toArray();
  }

  @Override
  public void close() throws IOException {
    file.close();
    Files.deleteIfExists(path);
  }
}
