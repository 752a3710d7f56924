package org.beamplan.generator.internal.lists;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.beamplan.engine.Wording;

/** Makes ids. */
public final class ListIds {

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
}
