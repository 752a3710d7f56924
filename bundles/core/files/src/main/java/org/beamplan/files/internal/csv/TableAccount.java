package org.beamplan.files.internal.csv;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.beamplan.api.Column;
import org.beamplan.engine.UserText;
import org.beamplan.run.TableColumns;

/**
 * What became of each column of one table, over all its readings. A scenario reads some columns,
 * and a plug-in may later read others. All methods hold this object's lock.
 */
public final class TableAccount {
  private static final int MOST_NAMED = 50;

  private final String file;
  private final String syntax;
  private final Map<Integer, String> headers = new TreeMap<>();
  private final Map<Integer, String> roles = new HashMap<>();
  private final Map<Integer, String> reasons = new HashMap<>();
  private final Set<String> notes = new LinkedHashSet<>();

  /** The header as each reader has found it, by the columns that the reader asks for. */
  private final Map<List<Column>, HeaderMatch> readings = new LinkedHashMap<>();

  private boolean ignoresTheRest;
  private boolean failed;

  /**
   * An empty account.
   *
   * @param syntax what the user writes before ROLE=HEADER for this table; "" if that is not known
   */
  TableAccount(String file, String syntax) {
    this.file = file;
    this.syntax = syntax;
  }

  /** Records the header that a reading has found. */
  synchronized void opened(HeaderMatch header) {
    readings.put(List.copyOf(header.asked), header);
    for (int i = 0; i < header.width; i++) {
      if (!header.line.cell(i).isEmpty()) {
        headers.put(i, header.name(i));
      }
    }
    header.ignored.forEach(index -> roles.putIfAbsent(index, TableColumns.IGNORED));
    ignoresTheRest |= header.ignoresTheRest;
  }

  synchronized List<HeaderMatch> readings() {
    return List.copyOf(readings.values());
  }

  /** Records a column that holds something, even if it has no header. */
  synchronized void found(int index, String name) {
    headers.put(index, name);
  }

  /** Records a role. The first one stays, unless it was only to be copied. */
  synchronized void used(int index, String role) {
    roles.merge(index, role, (old, next) -> old.equals(TableColumns.COPIED) ? next : old);
  }

  /** Records why a column is left out, for the case that nothing else reads it. */
  synchronized void leftOut(int index, String reason) {
    reasons.put(index, " (" + reason + ")");
  }

  /** Adds a warning about the table. */
  synchronized void warn(String place, String text) {
    notes.add(UserText.printable(place + ": " + text));
  }

  /** After an error it is not known which columns the reader would have used. */
  synchronized void failed() {
    failed = true;
  }

  /** A clause that tells how to give a column the role; "" if the caller has no way. */
  String remedy(String role) {
    return remedy(role, "says what a column is");
  }

  String remedy(String role, String effect) {
    return syntax.isEmpty() ? "" : "; " + syntax + role + "=HEADER " + effect;
  }

  synchronized TableColumns columns() {
    String rest = ignoresTheRest ? TableColumns.IGNORED : TableColumns.UNUSED;
    List<TableColumns.Use> uses = new ArrayList<>();
    headers.forEach(
        (i, header) -> uses.add(new TableColumns.Use(header, roles.getOrDefault(i, rest))));
    return new TableColumns(file, uses);
  }

  /** The table's warnings. One of them names all the columns that nothing has read. */
  synchronized List<String> warnings() {
    Map<String, List<String>> byReason = new LinkedHashMap<>();
    for (Map.Entry<Integer, String> column : headers.entrySet()) {
      if (!roles.containsKey(column.getKey()) && !ignoresTheRest && !failed) {
        String reason = reasons.getOrDefault(column.getKey(), "");
        byReason.computeIfAbsent(reason, first -> new ArrayList<>()).add(column.getValue());
      }
    }
    List<String> warnings = new ArrayList<>(notes);
    if (!byReason.isEmpty()) {
      StringJoiner named = new StringJoiner("; ", file + ": not used: ", "");
      byReason.forEach((reason, list) -> named.add(UserText.list(list, MOST_NAMED) + reason));
      String effect = "says what a column is, and the role ignore leaves it out";
      warnings.add(UserText.printable(named + remedy("ROLE", effect)));
    }
    return warnings;
  }
}
