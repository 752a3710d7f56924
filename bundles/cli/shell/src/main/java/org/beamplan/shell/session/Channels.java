package org.beamplan.shell.session;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.beamplan.shell.internal.HarmlessWriter;
import org.beamplan.shell.internal.ProgressLine;

/** Standard output, standard error and the line of progress of one command. */
public final class Channels {
  private final ProgressLine progress;
  private final HarmlessWriter output;
  private final PrintWriter out;
  private final PrintWriter err;
  private final Set<String> told = ConcurrentHashMap.newKeySet();

  /** Progress is shown if {@code errIsTerminal}. */
  public Channels(Writer out, Writer err, boolean errIsTerminal) {
    this.progress = new ProgressLine(err, errIsTerminal);
    this.output = new HarmlessWriter(out, progress);
    this.out = new PrintWriter(output, true);
    this.err = new PrintWriter(new HarmlessWriter(err, progress), true);
  }

  /** Writes UTF-8, whatever the locale. */
  public static Channels of(OutputStream out, OutputStream err, boolean errIsTerminal) {
    return new Channels(
        new OutputStreamWriter(out, StandardCharsets.UTF_8),
        new OutputStreamWriter(err, StandardCharsets.UTF_8),
        errIsTerminal);
  }

  /** Those of the process. */
  public static Channels standard() {
    return of(
        new FileOutputStream(FileDescriptor.out),
        new FileOutputStream(FileDescriptor.err),
        StandardStream.ERR.isTerminal());
  }

  /** Standard output, with control characters written as escapes. */
  public PrintWriter out() {
    return out;
  }

  /** Standard error, with control characters written as escapes. */
  public PrintWriter err() {
    return err;
  }

  /** Prints a warning, unless the same one has been printed. */
  public void warn(String warning) {
    if (told.add(warning)) {
      err.println("warning: " + warning);
    }
  }

  /** Replaces the line of progress; "" clears it. */
  public void progress(String line) {
    progress.show(line);
  }

  /** Whether anything has gone to standard output. */
  public boolean hasOutput() {
    return output.used();
  }

  /** Clears the progress for good and flushes. Returns why standard output failed, if it did. */
  public Optional<IOException> finish() {
    progress.end();
    out.flush();
    err.flush();
    return output.failure();
  }
}
