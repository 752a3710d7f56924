package org.beamplan.frameworktests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.concurrent.CompletableFuture;

/** Holds a plug-in's code at a chosen line until the test lets it go on. */
final class Gate implements AutoCloseable {
  /** The statement for the plug-in. Like a real hang, it ignores interrupts. */
  static final String WAIT =
      "((Runnable) System.getProperties().get(\"beamplan.test.gate\")).run();";

  private final CompletableFuture<Boolean> reached = new CompletableFuture<>();
  private final CompletableFuture<Boolean> opened = new CompletableFuture<>();

  Gate() {
    Runnable hold =
        () -> {
          reached.complete(true);
          opened.join();
        };
    System.getProperties().put("beamplan.test.gate", hold);
  }

  /** Starts a command, and returns when its plug-in has come to the gate. */
  CompletableFuture<Felix.Outcome> runUpTo(Felix felix, String... words) {
    CompletableFuture<Felix.Outcome> run =
        CompletableFuture.supplyAsync(() -> felix.run(words), task -> new Thread(task).start());
    assertEquals(true, CompletableFuture.anyOf(reached, run).join());
    return run;
  }

  void open() {
    opened.complete(true);
  }

  @Override
  public void close() {
    open();
    System.getProperties().put("beamplan.test.gate", (Runnable) () -> {});
  }
}
