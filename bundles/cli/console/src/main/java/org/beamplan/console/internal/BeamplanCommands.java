package org.beamplan.console.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.apache.felix.gogo.runtime.CommandNotFoundException;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Function;
import org.apache.felix.service.command.Process;
import org.apache.felix.service.threadio.ThreadIO;
import org.beamplan.api.InputException;
import org.beamplan.shell.session.Channels;
import org.beamplan.shell.session.Dispatcher;
import org.beamplan.shell.session.StandardStream;
import org.jspecify.annotations.Nullable;

/** Makes each of Beamplan's commands a Gogo command that gets its arguments as text. */
record BeamplanCommands(
    Dispatcher dispatcher, ThreadIO threadIo, RunningCommands running, BlockStatus blocks) {
  private static final String SCOPE = "beamplan";
  private static final String SHELL_HELP =
      """

      In this shell also:
        exit, Ctrl-D                              Leave.
        cd, pwd, ls, cat, grep, head, tail, echo  As in a POSIX shell, with | and >.
        history, source FILE                      Earlier lines; run a file's lines.
        lb, install, start, stop, update          List and manage bundles. 'felix:help' has the rest.
      """;

  void register(GogoRegistrations registrations, GogoSession gogo) {
    // Gogo calls "default" for a name that it does not know, which finds the commands dropped
    // later.
    gogo.put("*:default", (Function) this::runDropped);
    // It allows only one such call at a time, unless this computed variable always reads as unset.
    gogo.put("#.defaultLock", (Function) (session, arguments) -> null);
    Stream.concat(dispatcher.names().stream(), Stream.of("version"))
        .forEach(
            name ->
                registrations.function(
                    SCOPE, name, (session, arguments) -> run(session, List.of(name), arguments)));
    // So that a line copied from the manual works as it is.
    registrations.function(
        SCOPE, "beamplan", (session, arguments) -> run(session, List.of(), arguments));
    registrations.function(SCOPE, "help", this::help);
    registrations.function("shell", "exit", this::exit);
    registrations.function("shell", "quit", this::exit);
  }

  private @Nullable Object runDropped(CommandSession session, List<Object> words) {
    String typed = String.valueOf(words.get(0));
    String name = typed.replaceFirst("^" + SCOPE + ":", "");
    boolean namesFolder =
        words.stream().anyMatch(word -> String.valueOf(word).startsWith("--plugins"));
    if (!namesFolder && !dispatcher.names().contains(name)) {
      throw new CommandNotFoundException(typed);
    }
    return run(session, List.of(name), words.subList(1, words.size()));
  }

  /** Runs a command. It returns null, so that Gogo has no value to print. */
  private @Nullable Object run(CommandSession session, List<String> first, List<Object> arguments) {
    if (running.lineEnded() && RunningCommands.inForeground(Process.Utils.current().job())) {
      throw new CancellationException();
    }
    List<String> words = new ArrayList<>(first);
    for (Object argument : arguments) {
      if (argument == null) {
        throw new InputException(String.join(" ", words), "a $variable is not set");
      }
      words.add(argument.toString());
    }
    Process process = Process.Utils.current();
    boolean showsProgress =
        StandardStream.ERR.isTerminal()
            && process.isTty(2)
            && RunningCommands.inForeground(process.job());
    Channels channels = Channels.of(process.out(), process.err(), showsProgress);
    // What plug-ins print must not get into a command's JSON.
    threadIo.setStreams(process.in(), process.err(), process.err());
    try {
      int status =
          running.cancellable(
              process.job(),
              cancelled -> dispatcher.run(words, session.currentDir(), channels, cancelled));
      blocks.set(process, status);
      running.ended(status);
    } finally {
      threadIo.close();
    }
    return null;
  }

  private @Nullable Object help(CommandSession session, List<Object> arguments) throws Exception {
    String topic = arguments.isEmpty() ? "" : String.valueOf(arguments.get(0));
    if (session.get("felix:" + topic) != null && !topic.matches("help|cd|ls")) {
      return ((Function) session.get("felix:help")).execute(session, arguments);
    }
    if (session.get("gogo:" + topic) != null) {
      return session.execute("gogo:" + topic + " --help");
    }
    boolean aboutShell = topic.isEmpty() || session.get("shell:" + topic) != null;
    run(session, List.of("help"), aboutShell ? List.of() : arguments);
    return aboutShell ? SHELL_HELP : null;
  }

  private Object exit(CommandSession session, List<Object> arguments) {
    String status = arguments.isEmpty() ? "" : String.valueOf(arguments.get(0));
    if (arguments.size() > 1 || !status.matches("\\d{0,3}")) {
      throw new InputException("exit", "it takes nothing, or a status such as 0");
    }
    running.exit(status.isEmpty() ? OptionalInt.empty() : OptionalInt.of(Integer.parseInt(status)));
    throw new CancellationException();
  }
}
