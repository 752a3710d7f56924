package org.beamplan.antenna.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.beamplan.api.InputException;

/** Checks that a file's header and titles do not say that it holds something else than dBi. */
final class GainLabels {
  private static final String UNITS =
      "db[ _(]?w(?:/\\w+)*|dbm(?:/\\w+)*|db[ /_]?k|db[ -]?hz|dbd|dbr|dbc|db[uµ]v(?:/m)?|v/m|w/m\\S*"
          + "|watts?|(?<=[(\\[])[mk]?w(?=[)\\]])"
          + "|(?<=[(\\[]|gain[ _]|in )lin(?:ear)?(?![ _-]*pol)|linear(?=[ _](?:gain|scale|units?))";
  private static final Pattern OTHER_UNIT = words(UNITS);
  private static final Pattern UNIT_OF_A_COLUMN = words("(?<!\\d ?)(?:" + UNITS + ")");
  private static final Pattern OTHER_QUANTITY =
      words(
          "e\\.?i\\.?r\\.?p|erp|pfd|flux|g/t|g_over_t|c/[ni]0?|snr|sinr|rel|relative|norm|normali[sz]ed"
              + "|ratio|loss|attenuation");
  private static final Pattern GAIN = words("gains?|directivity|dbi[cl]?");
  private static final Pattern DBI = words("dbi[cl]?|isotropic");
  private static final Pattern PLAIN_GAIN =
      Pattern.compile(
          "(?i)(?:gains?|g|directivity|dbi[cl]?|db|antenna|ant|beam|tx|co|pol|polar|in|[\\W\\d_])*+");

  private GainLabels() {}

  /** Matches whole words. An underscore or a capital letter also starts one, as in "EIRP_dBW". */
  private static Pattern words(String alternatives) {
    return Pattern.compile(
        "(?:(?<![A-Za-z])|(?<=[a-z])(?=[A-Z]))(?i:" + alternatives + ")(?![a-z])");
  }

  private static Optional<String> find(Pattern pattern, String text) {
    return pattern.matcher(text).results().map(MatchResult::group).findFirst();
  }

  /** Whether a column with this name holds gains. */
  static boolean namesGain(String header) {
    return find(GAIN, header).isPresent();
  }

  /** Whether the text gives the unit as dBi. */
  static boolean namesDbi(String text) {
    return find(DBI, text).isPresent();
  }

  /** Whether the header has only words that are usual for a gain. */
  static boolean isPlain(String header) {
    return PLAIN_GAIN.matcher(header).matches();
  }

  /** Refuses the header of the gains if it names another unit or quantity. */
  static void checkHeader(String header, String place) {
    Optional<String> other = find(OTHER_UNIT, header);
    if (other.isEmpty() && !namesDbi(header)) {
      other = find(OTHER_QUANTITY, header);
    }
    if (other.isPresent()) {
      throw refusal(other.get(), header, place);
    }
  }

  /**
   * Checks the titles of a file whose header does not say dBi. A title may mention a power in
   * passing, as in "Gain for 60 dBW", so it is refused only if nothing in the file speaks of gain.
   */
  static void checkTitles(
      List<String> titles, boolean headerNamesGain, String place, Consumer<String> warn) {
    boolean ofGain = headerNamesGain || titles.stream().anyMatch(GainLabels::namesGain);
    for (String title : titles) {
      Optional<String> unit = find(UNIT_OF_A_COLUMN, title);
      if (unit.isPresent() && !ofGain) {
        throw refusal(unit.get(), title, place);
      }
      Optional<String> other = find(OTHER_UNIT, title).or(() -> find(OTHER_QUANTITY, title));
      if (unit.isPresent() || (other.isPresent() && !namesDbi(title))) {
        warn.accept(
            "a title mentions "
                + other.orElseThrow()
                + ", but the values are read as gains in dBi; if they are, say dBi in the header");
        return;
      }
    }
  }

  private static InputException refusal(String word, String text, String place) {
    return new InputException(
        place,
        quoted(text) + " says that the values are " + word + "; give the antenna's gain in dBi");
  }

  /** The user's text for a message: in quotes, short, and without control characters. */
  static String quoted(String text) {
    String shown = text.length() > 80 ? text.substring(0, 80) + "..." : text;
    return "'" + shown.replaceAll("\\p{Cc}", " ") + "'";
  }
}
