package org.beamplan.files.internal.scenario;

import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.beamplan.api.Column;
import org.beamplan.api.Row;
import org.beamplan.engine.Problems;
import org.beamplan.engine.Table;
import org.beamplan.engine.UnknownNames;
import org.beamplan.engine.UserText;

/** The ids in one column of a list, each with its index and its row. */
final class IdIndex {
  /** A suggestion compares the unknown id with every known one, so only the first few get one. */
  private static final int MOST_SUGGESTIONS = 5;

  private static final int MOST_LISTED = 5;

  private final String what;
  private final Table table;
  private final Column column;
  private final Map<String, Entry> entries = new LinkedHashMap<>();
  private final Map<String, Optional<String>> suggestions = new HashMap<>();

  private record Entry(int index, int line) {}

  IdIndex(String what, Table table, Column column) {
    this.what = what;
    this.table = table;
    this.column = column;
  }

  /** Takes the row's id. Returns false for one that is blank or not new, which is noted. */
  boolean add(Row row) {
    String id = row.text(column);
    if (id.isEmpty()) {
      return false;
    }
    Entry first = entries.putIfAbsent(id, new Entry(entries.size(), row.line()));
    if (first != null) {
      row.reject(column, duplicate(id, first.line()));
    }
    return first == null;
  }

  /** The cause for an id that an earlier row has too. */
  String duplicate(String id, int firstLine) {
    return "duplicate " + what + " " + UserText.quoted(id) + "; it is also in row " + firstLine;
  }

  /** The index of the id to which another list's row refers; -1, and noted, if it is unknown. */
  int find(Row row, Column reference) {
    String id = row.text(reference);
    Entry entry = entries.get(id);
    if (entry == null && !id.isEmpty()) {
      row.reject(reference, whyUnknown(id));
    }
    return entry == null ? -1 : entry.index();
  }

  private String whyUnknown(String id) {
    if (suggestions.size() < MOST_SUGGESTIONS) {
      suggestions.computeIfAbsent(id, key -> UnknownNames.nearest(id, entries.keySet()));
    }
    return "unknown "
        + what
        + " "
        + UserText.quoted(id)
        + ": it is not in "
        + table.file()
        + suggestions
            .getOrDefault(id, Optional.empty())
            .map(near -> "; did you mean " + UserText.quoted(near) + "?")
            .orElse("");
  }

  Set<String> all() {
    return entries.keySet();
  }

  /** Notes the ids whose index is not in {@code found}: a few at their own rows, many as one. */
  void requireAll(BitSet found, String cause, Problems problems) {
    List<Map.Entry<String, Entry>> missing =
        entries.entrySet().stream().filter(entry -> !found.get(entry.getValue().index())).toList();
    boolean many = missing.size() > MOST_LISTED;
    for (Map.Entry<String, Entry> entry : many ? missing.subList(0, 1) : missing) {
      problems.add(
          table.place(entry.getValue().line(), column),
          what
              + " "
              + UserText.quoted(entry.getKey())
              + (many ? ", like " + (missing.size() - 1) + " more," : "")
              + cause);
    }
  }
}
