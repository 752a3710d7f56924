package org.beamplan.systemtests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/** A process under test. Closing it kills whatever is left of it. */
final class Running implements AutoCloseable {
  /** Only a hang takes this long. */
  private static final Duration PATIENCE = Duration.ofMinutes(2);

  private final Process process;
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();
  private final List<Thread> readers;

  Running(Process process) {
    this.process = process;
    readers = List.of(copy(process.getInputStream(), out), copy(process.getErrorStream(), err));
  }

  String out() {
    return out.toString(StandardCharsets.UTF_8);
  }

  String err() {
    return err.toString(StandardCharsets.UTF_8);
  }

  /** Writes to its standard input. */
  Running type(String text) {
    try {
      process.getOutputStream().write(text.getBytes(StandardCharsets.UTF_8));
      process.getOutputStream().flush();
    } catch (IOException e) {
      fail("it no longer reads: " + out() + err(), e);
    }
    return this;
  }

  /** Waits until either stream has the text. */
  Running await(String text) {
    return await("'" + text + "'", () -> out().contains(text) || err().contains(text));
  }

  /** Waits for a condition, and fails if the process ends first. */
  Running await(String what, BooleanSupplier condition) {
    long start = System.nanoTime();
    while (true) {
      boolean over = ended() || System.nanoTime() - start > PATIENCE.toNanos();
      if (condition.getAsBoolean()) {
        return this;
      }
      assertFalse(over, () -> "waited in vain for " + what + ": " + out() + err());
      LockSupport.parkNanos(Duration.ofMillis(10).toNanos());
    }
  }

  /** Sends a signal, such as INT for Ctrl-C or KILL. */
  Running signal(String name) {
    try {
      String kill = "kill -" + name + " " + process.pid();
      assertEquals(0, new ProcessBuilder("sh", "-c", kill).start().onExit().join().exitValue());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return this;
  }

  /** Ends its input and waits for it. */
  Outcome finish() {
    try {
      process.getOutputStream().close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return outcome();
  }

  /** Waits for it, with its input still open. */
  Outcome outcome() {
    await("its end", this::ended);
    return new Outcome(process.exitValue(), out(), err());
  }

  @Override
  public void close() {
    List<ProcessHandle> descendants = process.descendants().toList();
    process.destroyForcibly().onExit().join();
    descendants.forEach(ProcessHandle::destroyForcibly);
  }

  private boolean ended() {
    return !process.isAlive() && readers.stream().noneMatch(Thread::isAlive);
  }

  private static Thread copy(InputStream from, OutputStream to) {
    Thread thread =
        new Thread(
            () -> {
              try (from) {
                from.transferTo(to);
              } catch (IOException ignored) {
                // The process was killed.
              }
            });
    thread.setDaemon(true);
    thread.start();
    return thread;
  }
}
