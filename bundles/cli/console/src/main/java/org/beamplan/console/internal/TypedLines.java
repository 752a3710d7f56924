package org.beamplan.console.internal;

import java.io.IOError;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.apache.felix.gogo.jline.Shell;
import org.beamplan.shell.session.Channels;
import org.beamplan.shell.session.CtrlC;
import org.beamplan.shell.session.Dispatcher;
import org.jline.reader.EOFError;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.ParsedLine;
import org.jline.reader.Parser.ParseContext;
import org.jline.reader.UserInterruptException;
import org.jline.reader.impl.DefaultParser;
import org.jline.terminal.Attributes;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;

/** Lines typed at a terminal, with editing, history, completion and news above the prompt. */
final class TypedLines implements LineSource {
  /** JLine's log would print traces, such as for a history file that cannot be written. */
  private static final Logger JLINE_LOG = Logger.getLogger("org.jline");

  private static final int MOST_RETRIES = 20;

  private final Terminal terminal;
  private final Attributes original;
  private final LineReader reader;
  private final ScheduledExecutorService newsWatch = Executors.newSingleThreadScheduledExecutor();

  @SuppressWarnings("FutureReturnValueIgnored") // The watch runs until the executor is shut down.
  TypedLines(GogoSession session, Dispatcher dispatcher, Runnable onCtrlC) throws IOException {
    JLINE_LOG.setLevel(Level.OFF);
    terminal =
        TerminalBuilder.builder().system(true).dumb(true).encoding(StandardCharsets.UTF_8).build();
    original = terminal.getAttributes();
    CtrlC.listen(onCtrlC);
    terminal.handle(Terminal.Signal.INT, signal -> onCtrlC.run());
    String home = System.getenv().getOrDefault("HOME", System.getProperty("user.home"));
    reader =
        LineReaderBuilder.builder()
            .terminal(terminal)
            .parser(TypedLines::parse)
            .completer(new TabCompleter(session, dispatcher))
            .variable(LineReader.HISTORY_FILE, Path.of(home, ".beamplan_history"))
            .variable(LineReader.SECONDARY_PROMPT_PATTERN, "> ")
            .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
            .build();
    session.put(Shell.VAR_TERMINAL, terminal);
    session.put(Shell.VAR_READER, reader);
    terminal
        .writer()
        .println("Beamplan shell. 'help' lists commands, Tab completes, Ctrl-D leaves.");
    terminal.flush();
    newsWatch.scheduleWithFixedDelay(() -> showNews(dispatcher), 1, 1, TimeUnit.SECONDS);
  }

  @Override
  public Optional<String> next() throws IOException {
    for (int retries = 0; ; retries++) {
      try {
        return Optional.of(reader.readLine("beamplan> "));
      } catch (UserInterruptException e) {
        return Optional.of("");
      } catch (EndOfFileException e) {
        return Optional.empty();
      } catch (IOError e) {
        // JLine sets the terminal with stty, which a Ctrl-C at that moment kills.
        if (retries == MOST_RETRIES) {
          throw new IOException("the terminal cannot be read", e);
        }
        restore();
      }
    }
  }

  @Override
  public void close() throws IOException {
    newsWatch.shutdown();
    terminal.close();
  }

  private void restore() {
    try {
      terminal.setAttributes(original);
    } catch (IOError ignored) {
      // The next attempt to read fails too, and comes back here.
    }
  }

  private void showNews(Dispatcher dispatcher) {
    if (reader.isReading()) {
      StringWriter news = new StringWriter();
      dispatcher.news().forEach(new Channels(news, news, false).out()::println);
      news.toString().lines().forEach(reader::printAbove);
    }
  }

  private static ParsedLine parse(String line, int cursor, ParseContext context) {
    if (context == ParseContext.ACCEPT_LINE && LineSource.isUnfinished(line)) {
      throw new EOFError(-1, -1, "the line goes on");
    }
    return new DefaultParser().parse(line, cursor, context);
  }
}
