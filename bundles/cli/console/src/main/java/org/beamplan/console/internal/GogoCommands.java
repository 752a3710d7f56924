package org.beamplan.console.internal;

import java.io.BufferedReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.apache.felix.gogo.jline.Builtin;
import org.apache.felix.gogo.jline.Converters;
import org.apache.felix.gogo.jline.Posix;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Process;
import org.beamplan.api.InputException;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;

/** Gogo's own commands. */
final class GogoCommands {
  private GogoCommands() {}

  static void register(
      GogoRegistrations to,
      CommandProcessor processor,
      BundleContext context,
      BlockStatus blocks,
      boolean interactive) {
    to.converter(new Converters(context.getBundle(Constants.SYSTEM_BUNDLE_ID).getBundleContext()));
    Posix posix = new TextTools(processor, blocks);
    to.methods("gogo", posix, "cat", "cd", "date", "echo", "grep", "head", "ls", "pwd");
    to.methods("gogo", posix, "sleep", "sort", "tail", "wc");
    ControlFlow controlFlow = new ControlFlow(blocks);
    to.methods("gogo", controlFlow, "each", "if", "not", "throw", "try", "until", "while");
    to.methods("gogo", controlFlow, "break", "continue");
    to.methods("gogo", new Builtin(), "format", "new", "set", "type", "jobs", "fg", "bg");
    if (interactive) {
      to.methods("gogo", posix, "clear", "less", "nano");
      to.methods("gogo", new Builtin(), "history");
    }
    to.function("shell", "source", (session, arguments) -> source(session, arguments, blocks));
    new BundleCommands(context).register(to);
  }

  /** Runs a file's lines. As with piped input, its status is that of the first line that fails. */
  private static @Nullable Object source(
      CommandSession session, List<Object> arguments, BlockStatus blocks) throws Exception {
    if (arguments.size() != 1) {
      throw new InputException("source", "it takes one file");
    }
    Path script = session.currentDir().resolve(String.valueOf(arguments.get(0)));
    Process process = Process.Utils.current();
    Object value = null;
    int firstFailure = 0;
    try (BufferedReader lines = LineSource.reader(Files.newInputStream(script))) {
      for (Optional<String> line = LineSource.read(lines);
          line.isPresent();
          line = LineSource.read(lines)) {
        value = session.execute(ScriptText.prepared(line.get()));
        int status = blocks.take(process).orElse(0);
        firstFailure = firstFailure == 0 ? status : firstFailure;
      }
    }
    blocks.set(process, firstFailure);
    return value;
  }
}
