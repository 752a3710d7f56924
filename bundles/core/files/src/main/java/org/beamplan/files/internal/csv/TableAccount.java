package org.beamplan.files.internal.csv;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.beamplan.engine.UserText;
import org.beamplan.files.BadRows;
import org.beamplan.files.ColumnChoice;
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
  private final Set<String> wanted = new LinkedHashSet<>();
  private final Set<ColumnChoice> applied = new HashSet<>();
  private final Set<String> notes = new LinkedHashSet<>();
  private boolean ignoresTheRest;
  private boolean failed;

  /** The rows that have been left out because they cannot be used. */
  private final BitSet skipped = new BitSet();

  private BadRows badRows = BadRows.REFUSED;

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
    for (int i = 0; i < header.labels().size(); i++) {
      if (!header.line().cell(i).isEmpty()) {
        headers.put(i, header.name(i));
      }
    }
    header.ignored().forEach(index -> roles.putIfAbsent(index, TableColumns.IGNORED));
    header.columns().forEach(column -> wanted.add(column.name()));
    applied.addAll(header.applied());
    ignoresTheRest |= header.ignoresTheRest();
    failed &= skipped.isEmpty();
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
    reasons.put(index, reason);
  }

  synchronized void applied(ColumnChoice choice) {
    applied.add(choice);
  }

  /** Adds a warning about the table. */
  synchronized void warn(String place, String text) {
    notes.add(UserText.printable(place + ": " + text));
  }

  /** After an error it is not known which columns the reader would have used. */
  synchronized void failed() {
    failed = true;
  }

  /** Says what becomes of the rows that cannot be used. */
  public synchronized void treat(BadRows treatment) {
    badRows = treatment;
  }

  synchronized BadRows badRows() {
    return badRows;
  }

  /** Leaves these rows out of all later readings. */
  synchronized void skip(BitSet rows) {
    skipped.or(rows);
  }

  /** The rows that are left out. */
  public synchronized BitSet skipped() {
    return (BitSet) skipped.clone();
  }

  synchronized boolean hasApplied(ColumnChoice choice) {
    return applied.contains(choice);
  }

  synchronized List<String> wantedRoles() {
    return List.copyOf(wanted);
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
    headers.forEach(
        (index, header) -> {
          if (!roles.containsKey(index) && !ignoresTheRest && !failed) {
            byReason
                .computeIfAbsent(reasons.getOrDefault(index, ""), key -> new ArrayList<>())
                .add(header);
          }
        });
    List<String> warnings = new ArrayList<>(notes);
    if (!byReason.isEmpty()) {
      String named =
          byReason.entrySet().stream()
              .map(
                  group ->
                      UserText.list(group.getValue(), MOST_NAMED)
                          + (group.getKey().isEmpty() ? "" : " (" + group.getKey() + ")"))
              .collect(Collectors.joining("; "));
      String remedy =
          syntax.isEmpty() ? "" : remedy("ROLE") + ", and the role ignore leaves it out";
      warnings.add(UserText.printable(file + ": not used: " + named + remedy));
    }
    return warnings;
  }
}
