package org.beamplan.contract;

import java.util.regex.Pattern;

/** Checks JSON text without a library, so that a plug-in's tests need no further jar. */
final class JsonSyntax {
  private static final Pattern STRING =
      Pattern.compile("\"(?:[^\"\\\\\\x00-\\x1f]++|\\\\[\"\\\\/bfnrt]|\\\\u\\p{XDigit}{4})*+\"");
  private static final Pattern LITERAL =
      Pattern.compile("true|false|null|-?(?:0|[1-9]\\d*+)(?:\\.\\d++)?(?:[eE][+-]?\\d++)?");

  // Two control characters, which JSON does not allow, stand for a string and for any other value.
  private static final String A_STRING = "\1";
  private static final String A_VALUE = "\2";
  private static final Pattern FLAT_CONTAINER =
      Pattern.compile("\\[(?:[\1\2](?:,[\1\2])*+)?]|\\{(?:\1:[\1\2](?:,\1:[\1\2])*+)?}");

  private JsonSyntax() {}

  /** Whether the text is exactly one JSON value. It is reduced from the inside to a single mark. */
  static boolean isOneDocument(String text) {
    if (text.contains(A_STRING) || text.contains(A_VALUE)) {
      return false;
    }
    String rest = STRING.matcher(text).replaceAll(A_STRING);
    rest = LITERAL.matcher(rest).replaceAll(A_VALUE).replaceAll("[ \t\r\n]", "");
    String before;
    do {
      before = rest;
      rest = FLAT_CONTAINER.matcher(rest).replaceAll(A_VALUE);
    } while (!rest.equals(before));
    return rest.equals(A_STRING) || rest.equals(A_VALUE);
  }
}
