package org.beamplan.shell.internal;

import java.io.IOException;
import java.io.Writer;
import java.util.HexFormat;
import java.util.Optional;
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

  /** The text on one line, with every control character escaped. */
  static String line(String text) {
    StringBuilder safe = new StringBuilder();
    text.chars().forEach(c -> append(safe, (char) c));
    return safe.toString();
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
    StringBuilder safe = new StringBuilder(length);
    for (int i = offset; i < offset + length; i++) {
      char c = text[i];
      if (afterReturn) {
        // A carriage return alone would overwrite the line.
        safe.append(c == '\n' ? "\r" : line("\r"));
      }
      afterReturn = c == '\r';
      if (c == '\n' || c == '\t') {
        safe.append(c);
      } else if (!afterReturn) {
        append(safe, c);
      }
    }
    used |= length > 0;
    try {
      progress.writeInstead(target, safe.toString());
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

  private static void append(StringBuilder safe, char c) {
    boolean reordersText = (c >= 0x202a && c <= 0x202e) || (c >= 0x2066 && c <= 0x2069);
    if (Character.isISOControl(c) || reordersText) {
      safe.append("\\u").append(HexFormat.of().toHexDigits(c));
    } else {
      safe.append(c);
    }
  }
}
