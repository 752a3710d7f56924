package org.beamplan.files.internal.csv;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Cuts one line into cells, for the files that do not follow the rules of CSV. */
final class LineSplitter {
  private static final Pattern LONE_UNIT = Pattern.compile("(?i)deg|degrees|rad|db[a-z]?");

  private LineSplitter() {}

  /**
   * The cells. A quotation mark is text, unless a pair of them encloses a whole cell.
   *
   * @param separator a blank stands for any run of blanks and tabs
   */
  static List<String> split(String text, char separator) {
    boolean blanks = separator == ' ';
    String line = blanks ? text.replace('\t', ' ').strip() : text;
    List<String> cells = new ArrayList<>();
    for (int start = 0; start <= line.length(); ) {
      int end = endOfQuoted(line, start, separator);
      if (end > 0) {
        cells.add(line.substring(start + 1, end - 1).replace("\"\"", "\""));
      } else {
        end = line.indexOf(separator, start);
        end = end < 0 ? line.length() : end;
        String cell = line.substring(start, end);
        if (blanks && continues(cells, cell)) {
          cells.set(cells.size() - 1, cells.get(cells.size() - 1) + " " + cell);
        } else if (!blanks || !cell.isEmpty()) {
          cells.add(cell);
        }
      }
      start = end + 1;
    }
    return cells;
  }

  /** Keeps "Lat (deg N)" and "lat deg" together, and the mark of a comment with its first word. */
  private static boolean continues(List<String> cells, String word) {
    if (cells.isEmpty() || word.isEmpty()) {
      return false;
    }
    String last = cells.get(cells.size() - 1);
    if (!last.isEmpty()
        && Character.isDigit(last.charAt(last.length() - 1))
        && Character.isDigit(word.charAt(0))) {
      return false;
    }
    return (cells.size() == 1 && last.matches("[#%]+"))
        || last.lastIndexOf('(') > last.lastIndexOf(')')
        || (LONE_UNIT.matcher(word).matches() && !LONE_UNIT.matcher(last).matches())
        || ("([".indexOf(word.charAt(0)) >= 0
            && "([".indexOf(last.isEmpty() ? '(' : last.charAt(0)) < 0);
  }

  /** The position after the closing quotation mark, or -1 if no quoted cell starts here. */
  private static int endOfQuoted(String line, int start, char separator) {
    if (!line.startsWith("\"", start)) {
      return -1;
    }
    int close = line.indexOf('"', start + 1);
    while (close > 0 && line.startsWith("\"\"", close)) {
      close = line.indexOf('"', close + 2);
    }
    return close > 0 && (close + 1 == line.length() || line.charAt(close + 1) == separator)
        ? close + 1
        : -1;
  }
}
