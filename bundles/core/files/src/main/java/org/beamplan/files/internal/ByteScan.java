package org.beamplan.files.internal;

/** Counts the lines of a file and notes its special bytes, without keeping the bytes. */
final class ByteScan {
  long lines;
  long longestLine;
  boolean ascii = true;
  boolean quotes;
  boolean zeros;

  /** Whether a line has ended with an odd number of quotation marks before it. */
  boolean unpairedQuotes;

  private boolean openQuote;
  private long lineFeeds;
  private long returns;
  private long currentLine;

  void add(byte[] bytes, int length) {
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
        ascii &= b >= 0;
        quotes |= b == '"';
        openQuote ^= b == '"';
        zeros |= b == 0;
      }
    }
    currentLine = length - lineStart;
    longestLine = Math.max(longestLine, currentLine);
    lines = Math.max(lineFeeds, returns);
  }
}
