package org.beamplan.files.internal.csv;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A unit that a header or a units row may name.
 *
 * @param size in the first unit of its quantity
 */
record Unit(Quantity quantity, double size, String symbol) {
  /** Units of one quantity differ by a factor, so they convert. */
  enum Quantity {
    ANGLE,
    RATE,
    LEVEL,
    RATIO,
    POWER,
    LENGTH,
    RAIN,
    TEMPERATURE,
    FREQUENCY,
    /** Known, but never converted. */
    OTHER
  }

  static final Unit MBPS = new Unit(Quantity.RATE, 1, "Mbit/s");
  static final Unit BYTE_RATE = new Unit(Quantity.OTHER, 1, "bytes per second");

  // "MB/s" means bytes, so letter case is looked at before it is dropped.
  private static final Pattern BYTES = Pattern.compile("[kKMGT]B(/s|ps)");
  private static final Pattern NONE = Pattern.compile("[\\[(]?[-–—]?[])]?");
  private static final Map<String, Unit> KNOWN = known();

  private static Map<String, Unit> known() {
    Map<String, Unit> units = new HashMap<>();
    BiConsumer<Unit, String> add =
        (unit, spellings) ->
            Stream.of(spellings.split(" ")).forEach(spelling -> units.put(spelling, unit));
    add.accept(
        new Unit(Quantity.ANGLE, 1, "degrees"),
        "deg degree degrees ° °n °e degn dege degreesnorth degreeseast degreesn degreese dd"
            + " decimaldegrees wgs84 dms ddmmss ddm degminsec");
    add.accept(new Unit(Quantity.ANGLE, 180 / Math.PI, "radians"), "rad radian radians");
    List<String> prefixes = List.of("", "k", "M", "G", "T");
    for (int i = 0; i < prefixes.size(); i++) {
      String p = prefixes.get(i).toLowerCase(Locale.ROOT);
      add.accept(
          new Unit(Quantity.RATE, Math.pow(10, 3 * i - 6), prefixes.get(i) + "bit/s"),
          String.join(" ", p + "bps", p + "bits", p + "bitss", p + "bitsec", p + "bs"));
      add.accept(
          new Unit(Quantity.FREQUENCY, Math.pow(10, 3 * i), prefixes.get(i) + "Hz"), p + "hz");
    }

    add.accept(new Unit(Quantity.LEVEL, 1, "dB"), "db dbi dbc");
    add.accept(new Unit(Quantity.RATIO, 1, "a plain ratio"), "linear lin ratio");
    add.accept(new Unit(Quantity.RATIO, 0.01, "per cent"), "% percent pct");
    add.accept(new Unit(Quantity.POWER, 1, "W"), "w watt watts");
    add.accept(new Unit(Quantity.POWER, 1e3, "kW"), "kw");
    add.accept(new Unit(Quantity.LENGTH, 1, "m"), "m metre metres meter meters");
    add.accept(new Unit(Quantity.LENGTH, 1e3, "km"), "km");
    add.accept(new Unit(Quantity.LENGTH, 0.3048, "ft"), "ft feet");
    add.accept(new Unit(Quantity.RAIN, 1, "mm/h"), "mmh mmhr mmperh mmph");
    add.accept(new Unit(Quantity.TEMPERATURE, 1, "K"), "k kelvin");
    add.accept(new Unit(Quantity.OTHER, 1, "baud"), "baud kbaud mbaud gbaud msps msyms");
    add.accept(new Unit(Quantity.OTHER, 1, "dB/K"), "dbk dbik dbperk dbk1");
    add.accept(new Unit(Quantity.OTHER, 1, "dBW"), "dbw");
    add.accept(new Unit(Quantity.OTHER, 1, "dBm"), "dbm");
    add.accept(new Unit(Quantity.OTHER, 1, "bit/symbol"), "bitsymbol bitssymbol bitshz bpshz");
    return Map.copyOf(units);
  }

  /** The unit that this text names, with or without brackets. */
  static Optional<Unit> named(String text) {
    if (text.length() > 30) {
      return Optional.empty();
    } else if (BYTES.matcher(text).find()) {
      return Optional.of(BYTE_RATE);
    }
    String lower = text.toLowerCase(Locale.ROOT).replace('º', '°');
    StringBuilder key = new StringBuilder();
    for (int i = 0; i < lower.length(); i++) {
      char c = lower.charAt(i);
      if (Character.isLetterOrDigit(c) || c == '°' || c == '%') {
        key.append(c);
      }
    }
    boolean noRate = Set.of("bits", "bs").contains(key.toString()) && !lower.contains("/");
    return noRate ? Optional.empty() : Optional.ofNullable(KNOWN.get(key.toString()));
  }

  /** Whether the text says that there is no unit: it is blank or a dash, perhaps in brackets. */
  static boolean isNone(String text) {
    return text.length() <= 3 && NONE.matcher(text).matches();
  }

  /** Whether a value in this unit can be given in the other. */
  boolean convertsTo(Unit other) {
    return equals(other) || (quantity == other.quantity && quantity != Quantity.OTHER);
  }
}
