package org.beamplan.antenna.internal;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.beamplan.api.Option;
import org.beamplan.api.Settings;

/** Recognises what one file has in place of a gain where it knows none, such as NaN or −999. */
final class FillValues {
  static final Option<Double> OPTION =
      Option.number(
              "fillValue", "A number that stands for no gain, besides usual ones such as -999")
          .optional();

  private static final Pattern WORDS =
      Pattern.compile("(?i)[+-]?nan|-inf(inity)?|#?n/?a|null|none|no_?data|missing|-{1,3}|");
  private static final Pattern DECLARATION =
      Pattern.compile(
          "(?i)(?<![a-z])(?:fill|no[ _-]?data|missing|invalid|undef(?:ined)?)"
              + "(?:[ _-]?(?:values?|data|gains?|points?))?(?: is| are)?[\\s:=,;]+"
              + "([+-]?\\d+(?:[.,]\\d+)?(?:e[+-]?\\d+)?)");
  private static final Pattern NINES = Pattern.compile("-?9{2,}(\\.9*0*)?");

  /** No antenna has a gain this far from 0 dBi, except in a null of a computed pattern. */
  private static final double LEAST_USUAL = 99;

  private static final double DEEPEST_NULL_DBI = -300;

  /** Fills such as 1e20 and netCDF's 9.97e36. A gain that is given as a ratio stays below this. */
  private static final double HUGE = 1e9;

  private final Set<Double> declared = new HashSet<>();

  FillValues(Settings settings) {
    settings.find(OPTION).ifPresent(this::declare);
  }

  /** Takes note of a title or comment such as "fill value: 0" or "NODATA_value -50". */
  void readTitle(String title) {
    Matcher declaration = DECLARATION.matcher(title);
    while (declaration.find()) {
      declare(Double.parseDouble(declaration.group(1).replace(',', '.')));
    }
  }

  private void declare(double value) {
    // Adding 0 turns -0 into 0.
    declared.add(value + 0.0);
  }

  /** Whether the cell is blank, or a word such as NaN. */
  static boolean isWord(String cell) {
    boolean number = !cell.isEmpty() && Character.isDigit(cell.charAt(cell.length() - 1));
    return !number && (cell.equalsIgnoreCase("nan") || WORDS.matcher(cell).matches());
  }

  /** Whether the file or the option names this number as a fill. */
  boolean isDeclared(double value) {
    return !declared.isEmpty() && declared.contains(value + 0.0);
  }

  /** Whether programs commonly fill with this number: −99, −100, −999.9, 9999, 32767, 1e20. */
  static boolean isUsual(double value) {
    if (!(Math.abs(value) >= LEAST_USUAL)) {
      return false;
    } else if (value <= DEEPEST_NULL_DBI || value >= HUGE) {
      return true;
    }
    return (value < 0 && value == Math.rint(value))
        || value == Short.MAX_VALUE
        || value == Character.MAX_VALUE
        || NINES.matcher(plain(value)).matches();
  }

  /** The number as a user would type it. */
  static String plain(double value) {
    return Math.abs(value) < HUGE
        ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
        : Double.toString(value);
  }
}
