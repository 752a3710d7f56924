package org.beamplan.shell.internal;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.Map;
import org.beamplan.api.InputException;
import org.beamplan.api.Problem;
import org.beamplan.engine.UserText;
import org.beamplan.files.Json;
import org.beamplan.shell.session.Channels;

/** Turns what a command throws into a message and an exit status. */
final class FailureReport {
  static final int FAILED = 1;
  static final int BAD_INPUT = 2;

  private FailureReport() {}

  /**
   * With {@code json}, the failure is also the one document, unless the command has begun its own.
   */
  static int report(Throwable thrown, Channels channels, boolean json) {
    Throwable cause = thrown.getCause();
    // An exception that only wraps another has that one's text as its message.
    Throwable failure =
        cause != null && cause.toString().equals(thrown.getMessage()) ? cause : thrown;
    if (failure instanceof InvalidPathException path) {
      failure = new InputException(path.getInput(), "not a valid path: " + path.getReason());
    }
    List<String> messages =
        failure instanceof InputException input
            ? input.problems().stream().map(Problem::toString).toList()
            : List.of(describe(failure));
    int status = failure instanceof InputException ? BAD_INPUT : FAILED;
    messages.forEach(message -> channels.err().println("error: " + UserText.printable(message)));
    if (Boolean.getBoolean("beamplan.debug")) {
      thrown.printStackTrace(channels.err());
    }
    if (json && !channels.hasOutput()) {
      JsonObject document = Json.versioned(Map.of("status", status));
      document.add("errors", Json.tree(messages));
      channels.out().println(document);
    }
    return status;
  }

  /** The failure in one line. */
  static String describe(Throwable failure) {
    if (failure instanceof OutOfMemoryError) {
      return "out of memory with a heap of "
          + (Runtime.getRuntime().maxMemory() >> 20)
          + " MiB. Allow more, as in BEAMPLAN_OPTS=-Xmx4g";
    }
    if (failure instanceof FileSystemException file && file.getReason() == null) {
      return file.getFile() + ": " + UserText.reason(file);
    }
    String message = failure.getMessage();
    boolean worded =
        failure instanceof IOException
            || failure instanceof UncheckedIOException
            || failure instanceof IllegalStateException
            || failure.getClass().getName().startsWith("org.beamplan.");
    return worded && message != null
        ? message
        : "unexpected " + failure + ". BEAMPLAN_OPTS=-Dbeamplan.debug=true shows where";
  }
}
