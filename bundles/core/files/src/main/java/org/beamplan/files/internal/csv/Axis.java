package org.beamplan.files.internal.csv;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.beamplan.api.Column;
import org.beamplan.engine.UserText;

/** Latitude or longitude, with the words for its two hemispheres. */
@SuppressWarnings("ImmutableEnumChecker") // The lists come from List.of.
enum Axis {
  LATITUDE("lat|latitude", "north|n|nord|norte|noord", "south|s|sud|süd|sur|sul|zuid"),
  LONGITUDE("lon|long|longitude|lng", "east|e|est|este|leste|ost|oost", "west|w|ouest|oeste|ovest");

  /** A hemisphere as a word of its own, or as the capitalised end of one, as in "degW". */
  private static final Pattern WORD =
      Pattern.compile(
          "(?<![\\p{L}'’])(?i:north|south|east|west|[nsew])(?!\\p{L})"
              + "|(?<=\\p{Ll})(?:North|South|East|West|[NSEW])(?!\\p{L})");

  private static final Pattern BOTH =
      Pattern.compile("(?i)[(\\[] *([ns] */ *[ns]|[ew] */ *[ew]) *[)\\]]");
  private static final Pattern SIGNED =
      Pattern.compile("(?i).*([(\\[ ][-−]\\p{L}|\\p{L} ?[-−][)\\]]|negative).*");

  private final List<String> names;

  /** The words for each hemisphere, with the English one first. */
  private final List<String> positive;

  private final List<String> negative;

  /**
   * A header or a unit, apart from the hemisphere that it names.
   *
   * @param hemisphere "" if it names none
   */
  record Split(String rest, String hemisphere) {}

  Axis(String names, String positive, String negative) {
    this.names = List.of(names.split("\\|"));
    this.positive = List.of(positive.split("\\|"));
    this.negative = List.of(negative.split("\\|"));
  }

  /** The axis that a header without its unit names. */
  static Optional<Axis> named(String stem) {
    String key = HeaderLabel.key(stem);
    return Stream.of(values()).filter(axis -> axis.names.contains(key)).findFirst();
  }

  /** The axis of a wanted column such as {@code latitude_deg} or {@code gateway_lon_deg}. */
  static Optional<Axis> of(Column column) {
    if (!column.name().endsWith("_deg")) {
      return Optional.empty();
    }
    String stem = HeaderLabel.ofColumn(column.name()).stem();
    return named(stem.substring(stem.lastIndexOf('_') + 1));
  }

  /** Takes "West" out of "Longitude West". A text such as "(-W)" stays, and its unit is refused. */
  static Split split(String text) {
    String rest = BOTH.matcher(text).replaceFirst("");
    List<MatchResult> words = WORD.matcher(rest).results().toList();
    if (words.size() != 1 || SIGNED.matcher(rest).matches()) {
      return new Split(rest.strip(), "");
    }
    MatchResult word = words.get(0);
    rest = rest.substring(0, word.start()) + rest.substring(word.end());
    return new Split(
        rest.replaceAll("(?i)positive|\\+", "")
            .replaceAll("[(\\[][ ,]*[)\\]]|^[ _-]+", "")
            .replaceAll("[ _,-]+$", ""),
        word.group());
  }

  /** 1 for north or east, -1 for south or west, and 0 for a word that is not of this axis. */
  int sign(String word) {
    String lower = word.toLowerCase(Locale.ROOT);
    if (lower.length() == 2 && lower.matches("[ns][ew]")) {
      lower = this == LATITUDE ? lower.substring(0, 1) : lower.substring(1);
    }
    return positive.contains(lower) ? 1 : negative.contains(lower) ? -1 : 0;
  }

  /** Whether a title says that the angles count towards the south or the west. */
  boolean isReversedBy(String title) {
    String side = "(" + negative.get(0) + "|" + negative.get(1) + ")";
    String form =
        "(?i)(?<![\\d ]) *(\\bdeg(rees)?|°)[ _]?SIDE\\b|\\bSIDE[ -]positive|positive SIDE\\b";
    return Pattern.compile(form.replace("SIDE", side)).matcher(title).find();
  }

  /** Whether the word may name one of its hemispheres. "O" does, but it may be either. */
  boolean mayBeSide(String word) {
    return sign(word) != 0 || (this == LONGITUDE && word.equalsIgnoreCase("o"));
  }

  /** The roles of the columns that hold the minutes, the seconds and the hemisphere. */
  List<Column> partColumns() {
    return List.of(
        part("minutes", "min", "mins", "minute"),
        part("seconds", "sec", "secs", "second"),
        Column.optional(word() + "_hemisphere"));
  }

  private Column part(String... endings) {
    return new Column(
        word() + "_" + endings[0],
        false,
        names.stream().flatMap(name -> Stream.of(endings).map(name::concat)).toList());
  }

  String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Such as "east or west". */
  String hemispheres() {
    return positive.get(0) + " or " + negative.get(0);
  }

  /** The cause for a word that names no hemisphere of this axis. */
  String noHemisphere(String word) {
    return UserText.quoted(word)
        + " is no hemisphere of a "
        + word()
        + "; expected "
        + hemispheres();
  }
}
