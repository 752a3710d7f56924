package org.beamplan.files.internal.scenario;

import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.beamplan.api.Column;
import org.beamplan.engine.UnknownNames;
import org.beamplan.files.FileProblems;
import org.beamplan.files.internal.UserText;
import org.beamplan.files.internal.csv.CsvRow;

/** The ids of a list, each with the row that gives it. */
final class IdIndex {
  private final String what;
  private final String file;
  private final Map<String, Entry> entries = new LinkedHashMap<>();
  private final Map<String, String> unknown = new HashMap<>();

  private record Entry(int index, int line, String place) {}

  IdIndex(String what, String file) {
    this.what = what;
    this.file = file;
  }

  /** Takes the row's id. Returns false for one that is blank or not new, which is noted. */
  boolean add(CsvRow row, Column column) {
    String id = row.text(column);
    if (id.isEmpty()) {
      return false;
    }
    Entry first = entries.putIfAbsent(id, new Entry(entries.size(), row.line(), row.place(column)));
    if (first != null) {
      row.reject(
          column,
          "duplicate " + what + " " + UserText.quoted(id) + "; it is also in row " + first.line());
    }
    return first == null;
  }

  /** The index of the id to which the row refers; -1 for an unknown one, which is noted. */
  int find(CsvRow row, Column column) {
    String id = row.text(column);
    Entry entry = entries.get(id);
    if (entry == null) {
      if (!id.isEmpty()) {
        row.reject(column, unknown.computeIfAbsent(id, this::whyUnknown));
      }
      return -1;
    }
    return entry.index();
  }

  private String whyUnknown(String id) {
    return "unknown "
        + what
        + " "
        + UserText.quoted(id)
        + ": it is not in "
        + file
        + UnknownNames.nearest(id, entries.keySet())
            .map(near -> "; did you mean " + UserText.quoted(near) + "?")
            .orElse("");
  }

  Set<String> all() {
    return entries.keySet();
  }

  /** Notes every id whose index is not in {@code found}, at its own row. */
  void requireAll(BitSet found, String cause, FileProblems problems) {
    int noted = 0;
    for (Map.Entry<String, Entry> entry : entries.entrySet()) {
      if (!found.get(entry.getValue().index()) && (noted++ == 0 || !problems.full())) {
        problems.add(
            entry.getValue().place(), what + " " + UserText.quoted(entry.getKey()) + cause);
      }
    }
  }
}
