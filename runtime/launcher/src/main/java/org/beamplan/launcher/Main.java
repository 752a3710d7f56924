package org.beamplan.launcher;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.function.ToIntFunction;

/** Runs one command line in the installation that holds this jar. */
public final class Main {
  private static final long SHUTDOWN_NANOS = 10_000_000_000L;

  private Main() {}

  /** Exits with the command's status. */
  public static void main(String[] arguments) {
    // Output and plug-ins behave the same in every locale.
    Locale.setDefault(Locale.ROOT);
    int status = 1;
    try {
      status = run(List.of(arguments));
    } finally {
      exit(status);
    }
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
          runtime.service(ToIntFunction.class, "(beamplan.entry=process)");
      return program.applyAsInt(words);
    } catch (IOException | RuntimeException | LinkageError e) {
      System.err.println("error: Beamplan cannot start: " + e.getMessage());
      return 1;
    }
  }
}
