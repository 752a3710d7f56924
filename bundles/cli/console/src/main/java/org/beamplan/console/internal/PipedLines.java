package org.beamplan.console.internal;

import java.io.BufferedReader;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Optional;
import org.apache.felix.gogo.jline.Shell;
import org.beamplan.shell.session.CtrlC;
import org.jline.terminal.Terminal;
import org.jline.terminal.impl.DumbTerminal;

/** Lines from a pipe or a file, each run as soon as it has arrived. JLine would hang on those. */
final class PipedLines implements LineSource {
  private final BufferedReader input = LineSource.reader(new FileInputStream(FileDescriptor.in));
  private final Terminal terminal;

  PipedLines(GogoSession session, Runnable onCtrlC) throws IOException {
    // Gogo's ls and grep ask a terminal for its width and colours.
    terminal = new DumbTerminal(InputStream.nullInputStream(), OutputStream.nullOutputStream());
    session.put(Shell.VAR_TERMINAL, terminal);
    CtrlC.listen(onCtrlC);
  }

  @Override
  public Optional<String> next() throws IOException {
    return LineSource.read(input);
  }

  @Override
  public void close() throws IOException {
    terminal.close();
  }
}
