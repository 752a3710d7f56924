package org.beamplan.generator.internal.lists;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.beamplan.engine.Wording;

/** Makes ids, and puts them in order. */
public final class ListIds {
  private static final Pattern NUMBER = Pattern.compile("\\d+");

  /** A date with the year last, such as 31.01.2026, does not sort by its numbers. */
  private static final Pattern YEAR_LAST = Pattern.compile("\\d[./-]\\d+[./-]\\d{4}");

  private ListIds() {}

  /** Ids such as B001, with leading zeros so that they sort as text in the order of the numbers. */
  public static String numbered(char letter, int index, int count) {
    String number = Integer.toString(index + 1);
    return letter + "0".repeat(Integer.toString(count).length() - number.length()) + number;
  }

  /**
   * A terminal id for each cell. A blank cell gets a numbered one, and a repeated one gets an
   * ending, as in "Lima (2)".
   */
  static List<String> distinct(List<String> cells, String place, List<String> warnings) {
    Set<String> taken = new HashSet<>(cells);
    Set<String> seen = new HashSet<>();
    Map<String, Integer> repeats = new HashMap<>();
    List<String> ids = new ArrayList<>(cells.size());
    List<String> renamed = new ArrayList<>();
    for (String cell : cells) {
      String stem = cell.isEmpty() ? numbered('U', ids.size(), cells.size()) : cell;
      boolean free = cell.isEmpty() ? !taken.contains(stem) : seen.add(stem);
      String id = stem;
      while (!free) {
        id = stem + " (" + (repeats.merge(stem, 1, Integer::sum) + 1) + ")";
        free = taken.add(id);
      }
      if (!cell.isEmpty() && !id.equals(cell)) {
        renamed.add(id);
      }
      ids.add(id);
    }
    if (!renamed.isEmpty()) {
      warnings.add(
          Wording.format(
              "%s: different terminals have the same name, so %,d got an ending, such as '%s'",
              place, renamed.size(), renamed.get(0)));
    }
    return ids;
  }

  /** Sorted by their numbers if the labels differ in nothing else, and otherwise as they are. */
  static List<String> inOrder(Collection<String> labels) {
    boolean alike =
        labels.stream().map(label -> NUMBER.matcher(label).replaceAll("0")).distinct().count() == 1
            && labels.stream().noneMatch(YEAR_LAST.asPredicate());
    return alike
        ? labels.stream().sorted((a, b) -> Arrays.compare(numbers(a), numbers(b))).toList()
        : List.copyOf(labels);
  }

  private static double[] numbers(String label) {
    return NUMBER
        .matcher(label)
        .results()
        .mapToDouble(found -> Double.parseDouble(found.group()))
        .toArray();
  }
}
