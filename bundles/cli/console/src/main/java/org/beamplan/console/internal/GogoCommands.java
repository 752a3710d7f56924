package org.beamplan.console.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.felix.gogo.jline.Builtin;
import org.apache.felix.gogo.jline.Converters;
import org.apache.felix.gogo.jline.Posix;
import org.apache.felix.gogo.jline.Procedural;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Function;
import org.beamplan.api.InputException;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;

/** Gogo's own commands. */
final class GogoCommands {
  private final BundleContext context;

  private GogoCommands(BundleContext context) {
    this.context = context;
  }

  static void register(
      GogoRegistrations to,
      CommandProcessor processor,
      BundleContext context,
      boolean interactive) {
    to.converter(new Converters(context.getBundle(Constants.SYSTEM_BUNDLE_ID).getBundleContext()));
    Posix posix = new Posix(processor);
    to.methods("gogo", posix, "cat", "cd", "date", "echo", "grep", "head", "ls", "pwd");
    to.methods("gogo", posix, "sleep", "sort", "tail", "wc");
    to.methods("gogo", new Procedural(), "each", "if", "not", "throw", "try", "until", "while");
    to.methods("gogo", new Procedural(), "break", "continue");
    to.methods("gogo", new Builtin(), "format", "new", "set", "type", "jobs", "fg", "bg");
    if (interactive) {
      to.methods("gogo", posix, "clear", "less", "nano");
      to.methods("gogo", new Builtin(), "history");
    }
    to.function("shell", "source", GogoCommands::source);
    GogoCommands commands = new GogoCommands(context);
    for (String name : List.of("install", "start", "stop", "update", "uninstall")) {
      to.function("shell", name, (session, arguments) -> commands.manage(session, name, arguments));
    }
  }

  private static Object source(CommandSession session, List<Object> arguments) throws Exception {
    if (arguments.size() != 1) {
      throw new InputException("source", "it takes one file");
    }
    Path script = session.currentDir().resolve(String.valueOf(arguments.get(0)));
    return session.execute(Files.readString(script));
  }

  /**
   * Runs Felix's command of that name. That takes URLs only, and returns a failure as if it were a
   * result, so that a script would go on as though all were well.
   */
  private @Nullable Object manage(CommandSession session, String name, List<Object> arguments)
      throws Exception {
    List<Object> resolved = new ArrayList<>();
    for (Object argument : arguments) {
      boolean isLocation = name.equals("install") || (name.equals("update") && !resolved.isEmpty());
      resolved.add(
          argument instanceof String word && !word.startsWith("-")
              ? resolve(session.currentDir(), name, word, isLocation)
              : argument);
    }
    if (!(session.get("felix:" + name) instanceof Function command)) {
      throw new IllegalStateException("the bundle org.apache.felix.gogo.command is not running");
    }
    String answer = Objects.toString(command.execute(session, resolved), "").strip();
    if (!answer.isEmpty() && !answer.matches("Bundle IDs?: [0-9, ]+")) {
      throw new IOException(name + ": " + answer.replaceAll("(?m)^[\\w.]+Exception: ", ""));
    }
    return answer.isEmpty() ? null : answer;
  }

  private String resolve(Path directory, String command, String word, boolean isLocation) {
    if (!isLocation) {
      for (Bundle bundle : context.getBundles()) {
        String id = Long.toString(bundle.getBundleId());
        if (word.equals(id)
            || word.equals(bundle.getSymbolicName())
            || word.equals(bundle.getLocation())) {
          return id;
        }
      }
    }
    if (isLocation || command.equals("start")) {
      if (word.matches("[a-zA-Z]{2,}:.*")) {
        return word;
      }
      Path file = directory.resolve(word).normalize();
      if (Files.isRegularFile(file)) {
        return file.toUri().toString();
      }
    }
    throw new InputException(
        command,
        isLocation ? word + ": no such file" : "no bundle '" + word + "'; 'lb -s' lists them");
  }
}
