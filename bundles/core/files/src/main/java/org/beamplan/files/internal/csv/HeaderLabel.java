package org.beamplan.files.internal.csv;

import java.util.Locale;
import java.util.Optional;

/**
 * A header taken apart: "Lat (deg)", "lat_deg" and "Lat °" all have the stem "Lat".
 *
 * @param unit as written; "" if there is none
 * @param bracketed whether brackets set the unit apart, in which case it need not be a known one
 */
record HeaderLabel(String text, String stem, String unit, boolean bracketed) {
  private static final String SEPARATORS = "_ -/,";
  private static final int LONGEST_UNIT = 24;

  static HeaderLabel of(String text) {
    int open = Math.max(text.lastIndexOf('('), text.lastIndexOf('['));
    if (open > 0 && (text.endsWith(")") || text.endsWith("]"))) {
      String unit = text.substring(open + 1, text.length() - 1).strip();
      return new HeaderLabel(text, text.substring(0, open).strip(), unit, true);
    }
    // A header such as "kbps" is nothing but its unit.
    if (Unit.named(text).filter(Unit::isOfData).isPresent()) {
      return new HeaderLabel(text, text, text, false);
    }
    for (int i = Math.max(1, text.length() - LONGEST_UNIT); i < text.length(); i++) {
      char before = text.charAt(i - 1);
      char here = text.charAt(i);
      boolean startsWord =
          SEPARATORS.indexOf(before) >= 0
              || here == '°'
              || (Character.isLowerCase(before) && Character.isUpperCase(here));
      if (startsWord && Unit.named(text.substring(i)).isPresent()) {
        String stem = text.substring(0, i).replaceFirst("(?i)([_ ]in)?[_ /,-]*$", "");
        return new HeaderLabel(text, stem, text.substring(i), false);
      }
    }
    return new HeaderLabel(text, text, "", false);
  }

  /**
   * The name of a wanted column. Only a name in the style of {@code drive_db} is taken to end in a
   * unit, because other names may be users' ids.
   */
  static HeaderLabel ofColumn(String name) {
    boolean conventional = name.contains("_") && name.equals(name.toLowerCase(Locale.ROOT));
    HeaderLabel label = conventional ? of(name) : null;
    return label == null || label.bracketed ? new HeaderLabel(name, name, "", false) : label;
  }

  /** What counts when headers are compared: letters and digits, in lower case. */
  static String key(String text) {
    return key(text, "");
  }

  /** The same, with some signs that count too. */
  static String key(String text, String signs) {
    StringBuilder key = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = Character.toLowerCase(text.charAt(i));
      if (Character.isLetterOrDigit(c) || signs.indexOf(c) >= 0) {
        key.append(c);
      }
    }
    return key.toString();
  }

  Optional<Unit> knownUnit() {
    return Unit.named(unit);
  }
}
