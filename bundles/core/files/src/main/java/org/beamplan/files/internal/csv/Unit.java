package org.beamplan.files.internal.csv;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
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
    /** An amount of data, also one for an hour or a month. It is no rate of any moment. */
    VOLUME,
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
  private static final Pattern DATA =
      Pattern.compile(
          "(?i:(?<prefix>[kmgt])(?:ilo|ega|iga|era|(?<binary>i|ibi|ebi))?[ _-]?)?"
              + "(?<what>(?i:bits?+|bytes?+|octets?+|b|o(?=/)))"
              + "(?i:(?:[ _]?(?:/|per|p)[ _]?|[ _.·]?)(?<per>s|secs?|seconds?)(?:-1|⁻¹)?"
              + "|[ _]?(?:/|per)[ _]?(?<period>\\w+))?");

  private static final Pattern BETWEEN_WORDS = Pattern.compile("[\\s,;:=_()\\[\\]]+");
  private static final Pattern BRACKETS = Pattern.compile("^[\\[(]|[])]$");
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
    add.accept(new Unit(Quantity.VOLUME, 1, "erlangs"), "erlang erlangs");
    add.accept(new Unit(Quantity.OTHER, 1, "dBW"), "dbw");
    add.accept(new Unit(Quantity.OTHER, 1, "dBm"), "dbm");
    add.accept(new Unit(Quantity.OTHER, 1, "bit/symbol"), "bitsymbol bitssymbol bitshz bpshz");
    return Map.copyOf(units);
  }

  /** The unit that this text names, with or without brackets. */
  static Optional<Unit> named(String text) {
    if (text.length() > 30) {
      return Optional.empty();
    }
    String key = HeaderLabel.key(text.replace('º', '°'), "°%");
    return KNOWN.containsKey(key) ? Optional.of(KNOWN.get(key)) : ofData(withoutBrackets(text));
  }

  static String withoutBrackets(String text) {
    return BRACKETS.matcher(text).replaceAll("");
  }

  /** Whether the text says that there is no unit: it is blank or a dash, perhaps in brackets. */
  static boolean isNone(String text) {
    return text.length() <= 3 && NONE.matcher(text).matches();
  }

  /** Whether a value in this unit can be given in the other. */
  boolean convertsTo(Unit other) {
    return equals(other) || (quantity == other.quantity && quantity != Quantity.OTHER);
  }

  /** A rate or a volume, in letters or words. "B" is a byte, and "b" a bit. */
  private static Optional<Unit> ofData(String text) {
    Matcher parts = DATA.matcher(text);
    if (text.length() < 2 || !parts.matches()) {
      return Optional.empty();
    }
    String prefix = Objects.requireNonNullElse(parts.group("prefix"), "").toUpperCase(Locale.ROOT);
    String what = parts.group("what");
    // In a header of capitals, "MBPS" is the usual Mbps. "Mbits" is Mbit/s without its stroke.
    boolean bits = what.matches("b|(?i)bits?") || text.endsWith("BPS");
    boolean rate = parts.group("per") != null || text.matches("(?i)[kmgt]bits");
    double size =
        Math.pow(parts.group("binary") == null ? 1000 : 1024, " KMGT".indexOf(prefix))
            * (bits ? 1 : 8)
            / 1e6;
    String symbol =
        prefix.replace('K', 'k')
            + (parts.group("binary") == null ? "" : "i")
            + (bits ? "bit" : "B");
    return Optional.of(
        rate
            ? new Unit(Quantity.RATE, size, symbol + "/s")
            : new Unit(Quantity.VOLUME, size, symbol));
  }

  /** The units in a sentence, as it spells them. One of two letters counts only after "in". */
  static List<String> namedIn(String sentence) {
    List<String> words = List.of(BETWEEN_WORDS.split(sentence.replaceAll("\\.( |$)", " "), -1));
    List<String> found = new ArrayList<>();
    for (int at = 0; at < words.size(); at++) {
      String phrase = String.join(" ", words.subList(at, Math.min(at + 3, words.size())));
      String word = words.get(at);
      if (ofData(phrase).isPresent()) {
        found.add(phrase);
        at += 2;
      } else if ((word.length() > 2
              || (at > 0 && words.get(at - 1).equals("in") && word.length() == 2))
          && named(word).isPresent()) {
        found.add(word);
      }
    }
    return found;
  }

  /** Whether it is a rate or a volume of data. */
  boolean isOfData() {
    return quantity == Quantity.RATE || quantity == Quantity.VOLUME;
  }
}
