package org.beamplan.engine;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.text.Normalizer;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Cleans the text that users give, and makes it safe for messages and spreadsheets. */
public final class UserText {
  private static final int LONGEST_LIST = 12;
  private static final int LONGEST_QUOTED = 80;
  private static final int LONGEST_MESSAGE = 2_000;
  private static final String FORMULA_STARTS = "=+-@\t\r";
  private static final Pattern NEGATIVE = Pattern.compile("-\\d+(\\.\\d+)?");

  private static final Map<Class<?>, String> REASONS =
      Map.of(
          NoSuchFileException.class,
          "no such file or folder",
          AccessDeniedException.class,
          "permission denied",
          FileAlreadyExistsException.class,
          "already exists",
          NotDirectoryException.class,
          "not a folder");

  private UserText() {}

  /** Without the blanks around it, invisible ones too, and with accents in their composed form. */
  public static String clean(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && blank(text.charAt(start))) {
      start++;
    }
    while (end > start && blank(text.charAt(end - 1))) {
      end--;
    }
    String inner = text.substring(start, end);
    for (int i = start; i < end; i++) {
      if (text.charAt(i) > 0x7f) {
        return Normalizer.normalize(inner, Normalizer.Form.NFC);
      }
    }
    return inner;
  }

  private static boolean blank(char c) {
    return c <= ' ' || (c > 0x7f && (Character.isSpaceChar(c) || c == 0xfeff || c == 0x200b));
  }

  /** Text for a cell that a spreadsheet must not compute. */
  public static String guardFormula(String text) {
    return formulaAfterApostrophes(text) && !NEGATIVE.matcher(text).matches() ? "'" + text : text;
  }

  /** The inverse of {@link #guardFormula}. */
  public static String unguardFormula(String text) {
    return text.startsWith("'") && formulaAfterApostrophes(text) ? text.substring(1) : text;
  }

  private static boolean formulaAfterApostrophes(String text) {
    int i = 0;
    while (i < text.length() && (text.charAt(i) == '\'' || text.charAt(i) == ' ')) {
      i++;
    }
    return i < text.length() && FORMULA_STARTS.indexOf(text.charAt(i)) >= 0;
  }

  /** In quotes for a message, and cut if it is long. */
  public static String quoted(String text) {
    return "'" + shortened(text) + "'";
  }

  /** The first dozen texts in quotes, and the number of the others. */
  public static String list(List<String> texts) {
    return list(texts, LONGEST_LIST);
  }

  /** The same, with another number of texts. */
  public static String list(List<String> texts, int most) {
    return texts.stream().limit(most).map(UserText::quoted).collect(Collectors.joining(", "))
        + (texts.size() > most ? " and " + (texts.size() - most) + " more" : "");
  }

  /** Cut for a message if it is long. */
  public static String shortened(String text) {
    return cut(text, LONGEST_QUOTED);
  }

  /** One line of bounded length, without the control characters that a terminal would obey. */
  public static String printable(String text) {
    return escaped(cut(text, LONGEST_MESSAGE), "");
  }

  /** The text with JSON's escapes for its control characters, except for those in {@code kept}. */
  public static String escaped(String text, String kept) {
    StringBuilder safe = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      boolean reordersText = (c >= 0x202a && c <= 0x202e) || (c >= 0x2066 && c <= 0x2069);
      if ((Character.isISOControl(c) || reordersText) && kept.indexOf(c) < 0) {
        safe.append("\\u").append(HexFormat.of().toHexDigits(c));
      } else {
        safe.append(c);
      }
    }
    return safe.toString();
  }

  private static String cut(String text, int longest) {
    return text.length() > longest ? text.substring(0, longest) + "..." : text;
  }

  /** A number with all its digits, and without an exponent unless it is extreme. */
  public static String plain(double value) {
    double size = Math.abs(value);
    return value == 0 || (size >= 1e-9 && size < 1e15)
        ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
        : Double.toString(value);
  }

  /** Why the system refused, without Java's class names. */
  public static String reason(IOException e) {

    String reason =
        e instanceof FileSystemException system
            ? REASONS.getOrDefault(e.getClass(), system.getReason())
            : e.getMessage();
    // A stream's message is "PATH (reason)".
    return reason == null ? "the system refused" : reason.replaceFirst("^.* \\((.*)\\)$", "$1");
  }
}
