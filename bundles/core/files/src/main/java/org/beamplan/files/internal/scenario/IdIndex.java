package org.beamplan.files.internal.scenario;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import org.beamplan.api.Column;
import org.beamplan.api.Row;
import org.beamplan.engine.Problems;
import org.beamplan.engine.Table;
import org.beamplan.engine.UnknownNames;
import org.beamplan.engine.UserText;
import org.beamplan.engine.Wording;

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
    int index = indexOf(id);
    if (index < 0 && !id.isEmpty()) {
      row.reject(reference, whyUnknown(id));
    }
    return index;
  }

  /** The index, or -1. */
  int indexOf(String id) {
    Entry entry = entries.get(id);
    return entry == null ? -1 : entry.index();
  }

  private String whyUnknown(String id) {
    if (suggestions.size() < MOST_SUGGESTIONS) {
      suggestions.computeIfAbsent(id, key -> UnknownNames.nearest(id, entries.keySet()));
    }
    Optional<String> near = suggestions.getOrDefault(id, Optional.empty());
    return Wording.format("unknown %s %s: it is not in %s", what, UserText.quoted(id), table.file())
        + near.map(other -> "; did you mean " + UserText.quoted(other) + "?").orElse("");
  }

  Set<String> all() {
    return entries.keySet();
  }

  /** Notes the ids whose index is not {@code found}: a few at their own rows, many as one. */
  void requireAll(IntPredicate found, String cause, Problems problems) {
    List<Map.Entry<String, Entry>> missing =
        entries.entrySet().stream().filter(entry -> !found.test(entry.getValue().index())).toList();
    boolean many = missing.size() > MOST_LISTED;
    String others = many ? ", like " + (missing.size() - 1) + " more," : "";
    for (Map.Entry<String, Entry> entry : many ? missing.subList(0, 1) : missing) {
      String who = what + " " + UserText.quoted(entry.getKey());
      problems.add(table.place(entry.getValue().line(), column), who + others + cause);
    }
  }
}
