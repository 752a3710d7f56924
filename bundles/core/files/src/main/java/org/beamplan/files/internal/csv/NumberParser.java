package org.beamplan.files.internal.csv;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.beamplan.engine.Problems;
import org.beamplan.engine.UserText;
import org.beamplan.engine.Wording;
import org.jspecify.annotations.Nullable;

/**
 * Reads the numbers of one file, with either decimal mark and with thousands separators. "1,234"
 * may be either; it is read as a decimal, and the other numbers of the file must confirm that.
 */
final class NumberParser {
  private static final Pattern NUMERIC = Pattern.compile("[+−-]?[.,]?\\d.*", Pattern.DOTALL);
  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?(?:\\d++([.,])?\\d*+|([.,])\\d++)(?:[eE][+-]?\\d++)?");
  private static final Pattern GROUPED =
      Pattern.compile("[+-]?[1-9]\\d{0,2}([.,' ])\\d{3}(?:\\1\\d{3}){0,5}(?:(?!\\1)([.,])\\d*+)?");
  private static final String MARKS = ".,";
  private static final int EXACT_DIGITS = 15;
  private static final double[] TENS =
      IntStream.rangeClosed(0, EXACT_DIGITS).mapToDouble(n -> Math.pow(10, n)).toArray();

  private final char separator;
  private final boolean[] decimal = new boolean[2];
  private final @Nullable Doubt[] doubts = new Doubt[2];
  private int doubtfulMark = -1;

  private record Doubt(String place, String text) {}

  NumberParser(char separator) {
    this.separator = separator;
  }

  /** Whether it begins as a number does. */
  static boolean looksNumeric(String text) {
    return NUMERIC.matcher(text).matches();
  }

  /** The value, or NaN if the text is no number. */
  double parse(String text) {
    doubtfulMark = -1;
    if (text.isEmpty()) {
      return Double.NaN;
    }
    // Up to 15 digits and their power of ten are exact doubles, so one division is enough.
    boolean negative = text.startsWith("-");
    int start = negative ? 1 : 0;
    int mark = -1;
    long digits = 0;
    for (int i = start; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c >= '0' && c <= '9') {
        digits = digits * 10 + (c - '0');
      } else if (mark < 0 && (c == '.' || c == ',')) {
        mark = i;
      } else {
        return parseRare(text);
      }
    }
    int count = text.length() - start - (mark < 0 ? 0 : 1);
    if (count == 0 || count > EXACT_DIGITS) {
      return parseRare(text);
    }
    int decimals = mark < 0 ? 0 : text.length() - mark - 1;
    if (mark >= 0) {
      int which = text.charAt(mark) == '.' ? 0 : 1;
      if (decimals == 3 && mark > start && mark - start <= 3 && text.charAt(start) != '0') {
        doubtfulMark = which;
      } else {
        decimal[which] = true;
      }
    }
    return (negative ? -digits : digits) / TENS[decimals];
  }

  private double parseRare(String written) {
    String text = written.replace('−', '-').replace('’', '\'').replaceAll("\\p{Zs}", " ");
    if (!text.equals(written)) {
      return parse(text);
    } else if (text.matches("\\+[\\d.,]{1,15}")) {
      return parse(text.substring(1));
    }
    Matcher plain = DECIMAL.matcher(text);
    if (plain.matches()) {
      if (plain.group(1) != null || plain.group(2) != null) {
        decimal[text.contains(".") ? 0 : 1] = true;
      }
      return Double.parseDouble(text.replace(',', '.'));
    }
    Matcher grouped = GROUPED.matcher(text);
    if (!grouped.matches()) {
      return Double.NaN;
    }
    if (grouped.group(2) != null) {
      decimal[MARKS.indexOf(grouped.group(2))] = true;
    } else if (MARKS.contains(grouped.group(1))) {
      decimal[1 - MARKS.indexOf(grouped.group(1))] = true;
    }
    return Double.parseDouble(text.replace(grouped.group(1), "").replace(',', '.'));
  }

  /** Whether the last number is the first with its mark that could be a thousand times as much. */
  boolean raisesDoubt() {
    return doubtfulMark >= 0 && doubts[doubtfulMark] == null;
  }

  /** Keeps the last number for {@link #checkDoubts}. */
  void doubt(String place, String text) {
    doubts[doubtfulMark] = new Doubt(place, text);
  }

  /**
   * A doubtful mark is a decimal one if other numbers use it so, or else if it goes with the
   * separator: points with commas, commas with semicolons. The other mark must not be in such use.
   */
  void checkDoubts(Problems problems) {
    for (int which = 0; which < 2; which++) {
      Doubt doubt = doubts[which];
      boolean usual = separator == ",;".charAt(which);
      if (doubt != null && (decimal[1 - which] || !(decimal[which] || usual))) {
        String text = doubt.text();
        String mark = MARKS.substring(which, which + 1);
        problems.add(
            doubt.place(),
            Wording.format(
                "%s is ambiguous: '%s' may separate thousands or decimals; save the file without thousands separators and with one decimal mark, and write %s or %s0",
                UserText.quoted(text), mark, text.replace(mark, ""), text));
      }
    }
  }

  /** Whether it is a number and nothing else. */
  static boolean isNumber(String text) {
    return DECIMAL.matcher(text.replace('−', '-')).matches();
  }
}
