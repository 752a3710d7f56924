package org.beamplan.modcod.internal;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a text such as "16APSK 3/4" says of a modulation and its code. */
final class ModCodName {
  private static final Pattern MODULATION =
      Pattern.compile("(?i)(B|O?Q|(?<!\\d)\\d{1,4})[ -]?(?:A?PSK|QAM)|QAM-?(\\d{1,4})(?![\\d/])");
  private static final Pattern RATE =
      Pattern.compile("(?<![\\d.,])(?:(\\d+) ?[/_] ?(\\d+)|0?[.,](\\d+))");

  private ModCodName() {}

  /** Whether it names a modulation and nothing else. */
  static boolean isModulation(String text) {
    return MODULATION.matcher(text).matches();
  }

  /** The bits in a symbol before the code takes its share; NaN if no modulation is named. */
  static double modulationBits(String text) {
    Matcher found = MODULATION.matcher(text);
    if (!found.find()) {
      return Double.NaN;
    }
    String points = found.group(found.group(1) == null ? 2 : 1);
    return Character.isDigit(points.charAt(0))
        ? Math.getExponent(Double.parseDouble(points))
        : points.equalsIgnoreCase("B") ? 1 : 2;
  }

  /** The first code rate, written as 3/4 or as 0.75; NaN if there is none. */
  static double codeRate(String text) {
    return RATE.matcher(text)
        .results()
        .mapToDouble(
            rate ->
                rate.group(3) != null
                    ? Double.parseDouble("0." + rate.group(3))
                    : Double.parseDouble(rate.group(1)) / Double.parseDouble(rate.group(2)))
        .filter(rate -> rate > 0 && rate <= 1)
        .findFirst()
        .orElse(Double.NaN);
  }
}
