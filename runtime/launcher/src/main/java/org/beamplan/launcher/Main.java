package org.beamplan.launcher;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToIntFunction;

/** Runs one command line in the installation that holds this jar. */
public final class Main {
  private Main() {}

  /** Exits with the command's status. */
  public static void main(String[] arguments) {
    // Threads that a plug-in left running must not keep the process alive.
    System.exit(run(List.of(arguments)));
  }

  private static int run(List<String> words) {
    // Commands write to the file descriptor. What plug-ins print must not get into their JSON.
    System.setOut(System.err);
    try {
      Path home = Installation.home();
      FelixRuntime runtime = FelixRuntime.start(home, Installation.watchedFolders(home));
      @SuppressWarnings("unchecked") // The shell bundle registers it with this type.
      ToIntFunction<List<String>> program =
          runtime.service(ToIntFunction.class, "(beamplan.entry=process)");
      return program.applyAsInt(words);
    } catch (IOException | RuntimeException e) {
      System.err.println("error: Beamplan cannot start: " + e.getMessage());
      return 1;
    }
  }
}
