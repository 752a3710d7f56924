package org.beamplan.launcher;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;

/** Runs one command line in the installation that holds this jar. */
public final class Main {
  private static final long SHUTDOWN_NANOS = 10_000_000_000L;

  /** Lets the other shutdown hooks finish before the status is corrected. */
  private static final long GRACE_NANOS = 500_000_000;

  /** It is encoded in advance, since there may be no memory left when it is needed. */
  private static final byte[] HEAP_FULL =
      ("error: out of memory with a heap of "
              + (Runtime.getRuntime().maxMemory() >> 20)
              + " MiB. Allow more, as in BEAMPLAN_OPTS=-Xmx4g"
              + System.lineSeparator())
          .getBytes(StandardCharsets.UTF_8);

  private Main() {}

  /** Exits with the command's status. */
  public static void main(String[] arguments) {
    // Output and plug-ins behave the same in every locale.
    Locale.setDefault(Locale.ROOT);
    Runtime.getRuntime().addShutdownHook(new Thread(Main::reportForeignExit));
    int status = 1;
    try {
      // A first call needs memory to link, so it is made while there still is some.
      System.err.write(HEAP_FULL, 0, 0);
      status = run(List.of(arguments));
    } catch (OutOfMemoryError e) {
      System.err.write(HEAP_FULL, 0, HEAP_FULL.length);
    } finally {
      exit(status);
    }
  }

  /**
   * If code other than Beamplan's has called {@code System.exit}, says where, and makes the status
   * 1.
   */
  private static void reportForeignExit() {
    Thread.getAllStackTraces().values().stream()
        .flatMap(
            stack ->
                Stream.of(stack)
                    .dropWhile(
                        frame ->
                            !(frame.getClassName() + "." + frame.getMethodName())
                                .equals("java.lang.Runtime.exit"))
                    .filter(frame -> frame.getModuleName() == null)
                    .limit(1))
        .filter(caller -> !caller.getClassName().matches("org\\.beamplan\\.(launcher|shell)\\..*"))
        .findFirst()
        .ifPresent(
            caller -> {
              System.err.println(
                  "error: "
                      + caller
                      + " ended the process with System.exit; a plug-in must return or throw");
              LockSupport.parkNanos(GRACE_NANOS);
              Runtime.getRuntime().halt(1);
            });
  }

  /** Neither a thread nor a shutdown hook that a plug-in left behind may keep the process alive. */
  private static void exit(int status) {
    Runtime runtime = Runtime.getRuntime();
    try {
      Thread deadline =
          new Thread(
              () -> {
                LockSupport.parkNanos(SHUTDOWN_NANOS);
                runtime.halt(status);
              });
      deadline.setDaemon(true);
      deadline.start();
      runtime.exit(status);
    } finally {
      // This is reached only if there is no memory left for an orderly exit.
      runtime.halt(status);
    }
  }

  private static int run(List<String> words) {
    // Commands write to the file descriptor. What plug-ins print must not get into their JSON.
    System.setOut(System.err);
    try {
      Path home = Installation.home();
      FelixRuntime runtime =
          FelixRuntime.start(
              home,
              Installation.watchedFolders(home),
              Map.of(ClassPreloader.LIST, home.resolve("lib/preload.txt").toString()));
      @SuppressWarnings("unchecked") // The shell bundle registers it with this type.
      ToIntFunction<List<String>> program =
          runtime.service(ToIntFunction.class, "(beamplan.entry=embedded)");
      return program.applyAsInt(words);
    } catch (IOException | RuntimeException | LinkageError e) {
      System.err.println("error: Beamplan cannot start: " + e.getMessage());
      return 1;
    }
  }
}
