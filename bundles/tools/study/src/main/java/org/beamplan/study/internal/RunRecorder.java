package org.beamplan.study.internal;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.BitSet;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.beamplan.engine.Wording;
import org.beamplan.shell.Invocation;

/** Knows which runs are still to do, saves each answer, and tells how far the study has come. */
final class RunRecorder {
  private static final long SHOW_NANOS = TimeUnit.MILLISECONDS.toNanos(200);
  private static final long LOG_NANOS = TimeUnit.MINUTES.toNanos(1);

  private final StudyFolder folder;
  private final Invocation invocation;
  private final StudyTables tables;
  private final int total;
  private final BitSet pending = new BitSet();
  private final long startNanos = System.nanoTime();
  private long shownNanos = startNanos - SHOW_NANOS;
  private long loggedNanos = startNanos;
  private int left;
  private int answered;
  private int failed;

  /** Finds the saved runs, and writes runs.csv anew, since a kill may have cut its last row. */
  RunRecorder(StudyFolder folder, Manifest manifest, boolean retryFailed, Invocation invocation) {
    this.folder = folder;
    this.invocation = invocation;
    tables = new StudyTables(manifest);
    total = new StudyGrid(manifest.study(), StudyFolder.MANIFEST).runs();
    folder
        .guard
        .outputs()
        .write(
            folder.directory().resolve(StudyFolder.RUNS_CSV),
            out -> {
              out.write(tables.runsHeader());
              for (int run = 0; run < total; run++) {
                Optional<SavedRun> saved =
                    folder
                        .read(manifest, run, invocation.channels()::warn)
                        .filter(each -> each.outcome() != null || !retryFailed);
                if (saved.isPresent()) {
                  out.write(tables.run(saved.get()));
                  failed += saved.get().outcome() == null ? 1 : 0;
                } else {
                  pending.set(run);
                }
              }
            });
    left = pending.cardinality();
  }

  synchronized IntStream pending() {
    return ((BitSet) pending.clone()).stream();
  }

  synchronized int left() {
    return left;
  }

  synchronized String saved() {
    return (total - left) + " of " + total + " runs are saved";
  }

  /**
   * Saves the text of a run's file. This is not synchronized, so several threads can write at once.
   */
  void accept(String answer) {
    SavedRun run = SavedRun.parse(answer, "a run's answer");
    folder.save(run.run(), answer);
    note(run);
  }

  private synchronized void note(SavedRun run) {
    left--;
    answered++;
    failed += run.outcome() == null ? 1 : 0;
    Path table = folder.directory().resolve(StudyFolder.RUNS_CSV);
    try (OutputStream out = new FileOutputStream(table.toFile(), true)) {
      out.write(tables.run(run).getBytes(StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(table + ": cannot be written: " + e.getMessage(), e);
    }
    show();
  }

  /** Updates the terminal's line, and once a minute writes it out for those who read a log. */
  synchronized void show() {
    long now = System.nanoTime();
    if (now - shownNanos >= SHOW_NANOS) {
      shownNanos = now;
      String line = line(total - left, total, failed, answered, Duration.ofNanos(now - startNanos));
      if (now - loggedNanos >= LOG_NANOS) {
        loggedNanos = now;
        invocation.progress("");
        invocation.err().println(line);
      }
      invocation.progress(line);
    }
  }

  /** The time left follows from the pace of the {@code answered} runs since this process began. */
  static String line(int done, int total, int failed, int answered, Duration spent) {
    String line =
        Wording.format(
            "%s of %s runs (%s%%)%s",
            done, total, 100L * done / total, failed > 0 ? ", " + failed + " failed" : "");
    if (answered == 0) {
      return line;
    }
    Duration rest = spent.multipliedBy(total - done).dividedBy(answered);
    return line
        + String.format(
            Locale.ROOT,
            ", %d:%02d:%02d left",
            rest.toHours(),
            rest.toMinutesPart(),
            rest.toSecondsPart());
  }
}
