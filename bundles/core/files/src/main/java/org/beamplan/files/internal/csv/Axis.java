package org.beamplan.files.internal.csv;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.beamplan.api.Column;

/** Latitude or longitude, with the words for its two hemispheres. */
enum Axis {
  LATITUDE("lat(itude)?", "north", "south"),
  LONGITUDE("lon(g|gitude)?|lng", "east", "west");

  /** A hemisphere as a word of its own, or as the capitalised end of one, as in "degW". */
  private static final Pattern WORD =
      Pattern.compile(
          "(?<![\\p{L}'’])(?i:north|south|east|west|[nsew])(?!\\p{L})"
              + "|(?<=\\p{Ll})(?:North|South|East|West|[NSEW])(?!\\p{L})");

  private static final Pattern BOTH =
      Pattern.compile("(?i)[(\\[] *([ns] */ *[ns]|[ew] */ *[ew]) *[)\\]]");
  private static final Pattern SIGNED =
      Pattern.compile("(?i).*([(\\[ ][-−]\\p{L}|\\p{L} ?[-−][)\\]]|negative).*");

  private final Pattern names;
  private final String positive;
  private final String negative;

  /**
   * A header or a unit, apart from the hemisphere that it names.
   *
   * @param hemisphere "" if it names none
   */
  record Split(String rest, String hemisphere) {}

  Axis(String names, String positive, String negative) {
    this.names = Pattern.compile(names);
    this.positive = positive;
    this.negative = negative;
  }

  /** The axis that a header without its unit names. */
  static Optional<Axis> named(String stem) {
    String key = HeaderLabel.key(stem);
    return key.startsWith("l")
        ? List.of(values()).stream().filter(axis -> axis.names.matcher(key).matches()).findFirst()
        : Optional.empty();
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
    if (lower.matches("[ns][ew]")) {
      lower = this == LATITUDE ? lower.substring(0, 1) : lower.substring(1);
    }
    return means(lower, positive) ? 1 : means(lower, negative) ? -1 : 0;
  }

  private static boolean means(String word, String hemisphere) {
    return word.equals(hemisphere) || (word.length() == 1 && hemisphere.startsWith(word));
  }

  /** Whether a title says that the angles count towards the south or the west. */
  boolean isReversedBy(String title) {
    String side = "(" + negative + "|" + negative.charAt(0) + ")";
    return Pattern.compile(
            "(?i)(?<![\\d ]) *(\\bdeg(rees)?|°)[ _]?"
                + side
                + "\\b|\\b"
                + side
                + "[ -]positive|positive "
                + side
                + "\\b")
        .matcher(title)
        .find();
  }

  /** The role of a column of its own that gives each row's hemisphere. */
  Column hemisphereColumn() {
    return Column.optional(word() + "_hemisphere");
  }

  String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Such as "east or west". */
  String hemispheres() {
    return positive + " or " + negative;
  }
}
