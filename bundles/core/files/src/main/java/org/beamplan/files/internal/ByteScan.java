package org.beamplan.files.internal;

import java.io.ByteArrayOutputStream;
import org.beamplan.api.InputException;
import org.beamplan.files.SizeLimits;

/** Counts the lines of a file and notes its special bytes, without keeping all the bytes. */
public final class ByteScan {
  private static final int SAMPLE_BYTES = 1 << 17;

  /** The first blocks that are not plain ASCII, wherever they stand. They show the encoding. */
  final ByteArrayOutputStream sample = new ByteArrayOutputStream();

  /** Whether there may be a quotation mark. */
  public boolean quotes;

  boolean zeros;

  /** Whether a line has ended with an odd number of quotation marks before it. */
  public boolean unpairedQuotes;

  private boolean openQuote;
  private long lineFeeds;
  private long returns;
  private long currentLine;
  private long longestLine;

  void add(byte[] bytes, int length) {
    boolean ascii = true;
    long lineStart = -currentLine;
    for (int i = 0; i < length; i++) {
      byte b = bytes[i];
      if (b > '"') {
        continue;
      }
      if (b == '\n' || b == '\r') {
        lineFeeds += b == '\n' ? 1 : 0;
        returns += b == '\r' ? 1 : 0;
        longestLine = Math.max(longestLine, i - lineStart);
        lineStart = i + 1L;
        unpairedQuotes |= openQuote;
      } else {
        ascii &= b > 0;
        quotes |= b == '"';
        openQuote ^= b == '"';
        zeros |= b == 0;
      }
    }
    currentLine = length - lineStart;
    longestLine = Math.max(longestLine, currentLine);

    if (!ascii && sample.size() < SAMPLE_BYTES) {
      sample.write(bytes, 0, Math.min(length, SAMPLE_BYTES));
      if (length < bytes.length) {
        // Without a byte after it, a last letter such as é would pass for the start of UTF-8.
        sample.write('\n');
      }
    }
  }

  /** Refuses more or longer lines than a reader of lines takes. */
  public void checkLines(String name) {
    long lines = Math.max(lineFeeds, returns);
    if (lines > SizeLimits.LINES) {
      throw new InputException(
          name, "has " + lines + " lines, and the limit is " + SizeLimits.LINES);
    }
    checkLineLength(name);
  }

  void checkLineLength(String name) {
    if (longestLine > SizeLimits.LINE_BYTES) {
      throw new InputException(
          name,
          "has a line of " + longestLine + " bytes, and the limit is " + SizeLimits.LINE_BYTES);
    }
  }
}
