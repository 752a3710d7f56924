package org.beamplan.shell.internal;

import java.io.IOException;
import java.io.Writer;
import java.util.Optional;
import org.beamplan.engine.UserText;
import org.jspecify.annotations.Nullable;

/**
 * Writes control characters as escapes, so that an id in a user's file cannot steer the terminal.
 * The escapes are JSON's, so a JSON document keeps its values.
 */
public final class HarmlessWriter extends Writer {
  private final Writer target;
  private final ProgressLine progress;
  private boolean afterReturn;
  private volatile boolean used;
  private volatile @Nullable IOException failure;

  /** Text takes the place of the line of progress. */
  public HarmlessWriter(Writer target, ProgressLine progress) {
    this.target = target;
    this.progress = progress;
  }

  /** Whether anything was written. */
  public boolean used() {
    return used;
  }

  /** The last failure, which a PrintWriter around this would hide. */
  public Optional<IOException> failure() {
    return Optional.ofNullable(failure);
  }

  @Override
  public void write(char[] text, int offset, int length) {
    // A carriage return alone would overwrite the line, so it waits for the next character.
    String all = (afterReturn ? "\r" : "") + String.valueOf(text, offset, length);
    afterReturn = all.endsWith("\r");
    String ready = all.substring(0, all.length() - (afterReturn ? 1 : 0));
    String safe = UserText.escaped(ready, "\r\n\t").replaceAll("\r(?!\n)", "\\\\u000d");
    used |= length > 0;
    try {
      progress.writeInstead(target, safe);
    } catch (IOException e) {
      failure = e;
    }
  }

  @Override
  public void flush() {
    try {
      target.flush();
    } catch (IOException e) {
      failure = e;
    }
  }

  /** The streams belong to the process or the session, and stay open. */
  @Override
  public void close() {
    flush();
  }
}
