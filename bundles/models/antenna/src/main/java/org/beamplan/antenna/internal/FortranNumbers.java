package org.beamplan.antenna.internal;

import java.util.Iterator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.beamplan.api.InputException;

/**
 * The numbers of a text that a Fortran program wrote, however they are spread over its lines. It
 * takes 1.0D+00 and 0.1-100, and numbers that touch, as in 0.1E+01-0.2E+01. It does its own
 * arithmetic, since a file may hold a hundred million numbers.
 */
final class FortranNumbers {
  /** Where blanks separate the numbers, a comma is a decimal mark. */
  private static final Pattern BLANK_BETWEEN_NUMBERS = Pattern.compile("\\d[\\s;]+[-+]?\\d");

  private static final Pattern BARE_EXPONENT = Pattern.compile("[-+]\\d{3}(?![\\d.])");
  private static final int MOST_EXPONENT = 300;
  private static final double[] POWERS_OF_TEN =
      IntStream.rangeClosed(-MOST_EXPONENT, MOST_EXPONENT)
          .mapToDouble(exponent -> Math.pow(10, exponent))
          .toArray();

  /** Fields are kept as floats, and no field or angle comes near this. */
  private static final double LARGEST = 1e15;

  private final Iterator<String> lines;
  private final String file;
  private String line = "";
  private int row;
  private int at;

  FortranNumbers(Iterator<String> lines, String file, int rowsRead) {
    this.lines = lines;
    this.file = file;
    row = rowsRead;
  }

  boolean hasNext() {
    while (true) {
      while (at < line.length() && isSeparator(line.charAt(at))) {
        at++;
      }
      if (at < line.length() || !lines.hasNext()) {
        return at < line.length();
      }
      line = lines.next();
      if (line.indexOf(',') >= 0
          && line.indexOf('.') < 0
          && BLANK_BETWEEN_NUMBERS.matcher(line).find()) {
        line = line.replace(',', '.');
      }
      row++;
      at = 0;
    }
  }

  /** The next number. An error calls it by the given name. */
  double next(String name) {
    if (!hasNext()) {
      throw error("the file ends where " + name + " should follow; it may have been cut off");
    }
    int start = at;
    int sign = sign();
    double value = digits(0);
    boolean sound = at > start && Character.isDigit(line.charAt(at - 1));
    double exponent = 0;
    if (peek() == '.') {
      int first = ++at;
      value = digits(value);
      exponent = first - at;
      sound |= at > first;
    }
    boolean letter = "EeDd".indexOf(peek()) >= 0;
    if (letter || (isSign() && BARE_EXPONENT.matcher(line).region(at, line.length()).lookingAt())) {
      at += letter ? 1 : 0;
      exponent += sign() * digits(0);
      sound &= Character.isDigit(line.charAt(at - 1));
    }
    value *=
        POWERS_OF_TEN[
            MOST_EXPONENT + (int) Math.max(-MOST_EXPONENT, Math.min(MOST_EXPONENT, exponent))];
    if (!sound || !(value <= LARGEST) || !(isSeparator(peek()) || isSign())) {
      String word = line.substring(start).replaceFirst("(?s)^([^\\s,;]{1,30}).*", "$1");
      throw error(name + " must be a number below 1E+15, but is '" + word + "'");
    }
    return sign * value;
  }

  int integer(String name, int least, int most) {
    double value = next(name);
    long whole = Math.round(value);
    if (Math.abs(value - (double) whole) > 1e-12 || whole < least || whole > most) {
      throw error(
          "%s must be a whole number from %s to %s, but is %s"
              .formatted(name, least, most, (float) value)
              .replaceFirst("\\.0$", ""));
    }
    return (int) whole;
  }

  /** An error in the row that was read last. */
  InputException error(String cause) {
    return new InputException(file + ", row " + row, cause);
  }

  private double digits(double before) {
    double value = before;
    for (char digit = peek(); digit >= '0' && digit <= '9'; digit = peek()) {
      value = 10 * value + (digit - '0');
      at++;
    }
    return value;
  }

  private int sign() {
    return isSign() && line.charAt(at++) == '-' ? -1 : 1;
  }

  private boolean isSign() {
    return peek() == '-' || peek() == '+';
  }

  private char peek() {
    return at < line.length() ? line.charAt(at) : ' ';
  }

  private static boolean isSeparator(char character) {
    return character <= ' ' || character == ',' || character == ';';
  }
}
