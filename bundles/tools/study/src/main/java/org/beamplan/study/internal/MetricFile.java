package org.beamplan.study.internal;

import java.io.Closeable;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Every run's metrics in a scratch file, from which one group's come into memory at a time. */
final class MetricFile implements Closeable {
  private static final int METRICS = Metric.values().length;

  private final Path path;
  private final RandomAccessFile file;
  private final int seeds;
  private final ByteBuffer block;

  MetricFile(Path directory, int seeds) throws IOException {
    // Named like a draft, so that the folder removes it after a kill.
    path = directory.resolve("." + UUID.randomUUID() + ".tmp");
    file = new RandomAccessFile(path.toFile(), "rw");
    this.seeds = seeds;
    block = ByteBuffer.allocate(seeds * METRICS * Double.BYTES);
  }

  /** Appends the next run; null for one without a result. All runs come before any reading. */
  void add(SavedRun.@Nullable Outcome outcome) throws IOException {
    for (Metric metric : Metric.values()) {
      block.putDouble(outcome == null ? Double.NaN : metric.of(outcome));
    }
    if (!block.hasRemaining()) {
      file.seek(file.length());
      file.write(block.array());
      block.clear();
    }
  }

  /** The values of a complete group's finished runs. */
  double[] values(int group, Metric metric) throws IOException {
    file.seek((long) group * block.capacity());
    file.readFully(block.array());
    int column = List.of(Metric.values()).indexOf(metric);
    return IntStream.range(0, seeds)
        .mapToDouble(seed -> block.getDouble((seed * METRICS + column) * Double.BYTES))
        .filter(value -> !Double.isNaN(value))
        .toArray();
  }

  @Override
  public void close() throws IOException {
    file.close();
    Files.deleteIfExists(path);
  }
}
