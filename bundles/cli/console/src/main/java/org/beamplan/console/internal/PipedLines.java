package org.beamplan.console.internal;

import java.io.BufferedReader;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.apache.felix.gogo.jline.Shell;
import org.beamplan.shell.session.CtrlC;
import org.jline.terminal.Terminal;
import org.jline.terminal.impl.DumbTerminal;

/** Lines from a pipe or a file, each run as soon as it has arrived. JLine would hang on those. */
final class PipedLines implements LineSource {
  private static final String BYTE_ORDER_MARK = "\uFEFF";

  private final BufferedReader input =
      new BufferedReader(
          new InputStreamReader(new FileInputStream(FileDescriptor.in), StandardCharsets.UTF_8));
  private final Terminal terminal;

  PipedLines(GogoSession session, Runnable onCtrlC) throws IOException {
    // Gogo's ls and grep ask a terminal for its width and colours.
    terminal = new DumbTerminal(InputStream.nullInputStream(), OutputStream.nullOutputStream());
    session.put(Shell.VAR_TERMINAL, terminal);
    CtrlC.listen(onCtrlC);
  }

  @Override
  public Optional<String> next() throws IOException {
    String first = input.readLine();
    if (first == null) {
      return Optional.empty();
    }
    StringBuilder text = new StringBuilder(first.replaceFirst("^" + BYTE_ORDER_MARK, ""));
    while (LineSource.isUnfinished(text.toString())) {
      String more = input.readLine();
      if (more == null) {
        break;
      }
      text.append('\n').append(more);
    }
    return Optional.of(text.toString());
  }

  @Override
  public void close() throws IOException {
    terminal.close();
  }
}
