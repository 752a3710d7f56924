package org.beamplan.shell.internal;

import java.io.File;
import java.io.IOException;
import java.io.Writer;
import org.beamplan.engine.UserText;

/** One line on a terminal that is rewritten in place, and makes way for all other output. */
public final class ProgressLine {
  /** Windows' console and dumb terminals take no escape sequences. */
  private static final boolean PLAIN =
      File.separatorChar == '\\' || "dumb".equals(System.getenv("TERM"));

  private static final int PLAIN_WIDTH = 79;
  private static final String ERASE = PLAIN ? "\r" + " ".repeat(PLAIN_WIDTH) + "\r" : "\r\033[K";

  private final Writer terminal;
  private boolean enabled;
  private boolean midLine;
  private String shown = "";

  /** Shows nothing unless {@code enabled}. */
  public ProgressLine(Writer terminal, boolean enabled) {
    this.terminal = terminal;
    this.enabled = enabled;
  }

  /** Replaces the line; "" clears it. */
  public synchronized void show(String line) {
    if (!enabled || midLine || line.equals(shown)) {
      return;
    }
    shown = line;
    try {
      terminal.write(ERASE + (line.isEmpty() ? "" : unwrapped(UserText.printable(line))));
      terminal.flush();
    } catch (IOException e) {
      enabled = false;
    }
  }

  /** Clears the line, and ignores any progress that is reported later. */
  public synchronized void end() {
    show("");
    enabled = false;
  }

  synchronized void writeInstead(Writer target, String text) throws IOException {
    show("");
    target.write(text);
    if (enabled && !text.isEmpty()) {
      midLine = !text.endsWith("\n");
      target.flush();
    }
  }

  /** A line that wrapped could not be erased. */
  private static String unwrapped(String line) {
    return PLAIN
        ? line.substring(0, Math.min(line.length(), PLAIN_WIDTH))
        : "\033[?7l" + line + "\033[?7h";
  }
}
