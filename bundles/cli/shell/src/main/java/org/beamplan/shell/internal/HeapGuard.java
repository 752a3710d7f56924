package org.beamplan.shell.internal;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.lang.ref.SoftReference;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.beamplan.shell.session.Channels;
import org.jspecify.annotations.Nullable;

/**
 * Ends Beamplan's own process with status 1 when the heap stays full after dropped code has run. A
 * plug-in that fills a static field leaves no memory to report a failure in the usual way, so the
 * message is prepared in advance.
 */
final class HeapGuard {
  private static final long POLL_NANOS = 100_000_000;

  /** Less free memory than these blocks counts as a full heap. */
  private static final int PROBE_BLOCKS = 32;

  private static final int BLOCK_BYTES = 1 << 16;

  private final Channels channels;
  private final boolean json;
  private final Runtime runtime = Runtime.getRuntime();
  private final FileOutputStream out = new FileOutputStream(FileDescriptor.out);
  private final FileOutputStream err = new FileOutputStream(FileDescriptor.err);
  private volatile byte[] line = new byte[0];
  private volatile byte[] document = new byte[0];
  private boolean watching;

  HeapGuard(Channels channels, boolean json) {
    this.channels = channels;
    this.json = json;
    // Linking a call for the first time takes memory, so all calls are made once with no text.
    print();
    prepare("");
  }

  /** Takes note of the dropped code that has run, and starts to watch the heap. */
  synchronized void suspect(List<String> latestFirst) {
    prepare(". Dropped code that ran, the latest first: " + String.join(", ", latestFirst));
    if (!watching) {
      watching = true;
      Thread watcher = new Thread(this::watch, "beamplan heap guard");
      watcher.setContextClassLoader(null);
      watcher.setDaemon(true);
      watcher.start();
    }
  }

  /** Reports the full heap and ends the process. It allocates nothing. */
  synchronized void halt() {
    try {
      print();
    } finally {
      runtime.halt(FailureReport.FAILED);
    }
  }

  private void prepare(String suspects) {
    String message = FailureReport.outOfMemory(suspects);
    line =
        ("error: " + HarmlessWriter.line(message) + System.lineSeparator())
            .getBytes(StandardCharsets.UTF_8);
    document =
        (FailureReport.document(FailureReport.FAILED, List.of(message)) + System.lineSeparator())
            .getBytes(StandardCharsets.UTF_8);
  }

  private void print() {
    try {
      err.write(line);
      out.write(document, 0, !channels.hasOutput() && json ? document.length : 0);
    } catch (IOException e) {
      // The status still tells of the failure.
    }
  }

  /** The JVM clears all soft references before it gives up, so a cleared one is the first sign. */
  private void watch() {
    SoftReference<Object> sign = probe();
    while (true) {
      LockSupport.parkNanos(POLL_NANOS);
      if (sign == null || sign.get() == null) {
        boolean wasFull = sign == null;
        sign = probe();
        // The first failure may be that of a run which frees its memory as it fails.
        if (sign == null && wasFull) {
          halt();
        }
      }
    }
  }

  private static @Nullable SoftReference<Object> probe() {
    try {
      return new SoftReference<>(new byte[PROBE_BLOCKS][BLOCK_BYTES]);
    } catch (OutOfMemoryError full) {
      return null;
    }
  }
}
