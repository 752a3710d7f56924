package org.beamplan.engine;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Words for a name that is not known. */
public final class UnknownNames {
  private static final int MOST_LISTED = 30;
  private static final int LONGEST_COMPARED = 100;

  private UnknownNames() {}

  /** Such as "unknown slot '19:0'; did you mean '19:00'? Known: 00:00, 19:00". */
  public static String unknown(String what, String name, Collection<String> known) {
    String list = known.stream().limit(MOST_LISTED).collect(Collectors.joining(", "));
    String rest =
        known.size() > MOST_LISTED ? " and " + (known.size() - MOST_LISTED) + " more" : "";
    return Wording.format(
        "unknown %s '%s'%s%s",
        what,
        name,
        nearest(name, known).map(hint -> "; did you mean '" + hint + "'?").orElse("."),
        (known.isEmpty() ? " There are none." : " Known: " + list + rest));
  }

  /** The known name of which this one may be a misspelling or the beginning. */
  public static Optional<String> nearest(String name, Collection<String> known) {
    if (name.length() > LONGEST_COMPARED) {
      return Optional.empty();
    }
    String typed = name.toLowerCase(Locale.ROOT);
    int tolerance = Math.max(1, (typed.length() + 2) / 3);
    return known.stream()
        .filter(
            other ->
                distance(typed, other) <= tolerance
                    || (typed.length() > 2 && other.toLowerCase(Locale.ROOT).startsWith(typed)))
        .min(Comparator.comparingInt(other -> distance(typed, other)));
  }

  /** Levenshtein's distance. */
  private static int distance(String typed, String known) {
    String other = known.toLowerCase(Locale.ROOT);
    int[] row = IntStream.rangeClosed(0, other.length()).toArray();
    for (int i = 1; i <= typed.length(); i++) {
      int diagonal = row[0]++;
      for (int j = 1; j < row.length; j++) {
        int replace = diagonal + (typed.charAt(i - 1) == other.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replace, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[other.length()];
  }
}
