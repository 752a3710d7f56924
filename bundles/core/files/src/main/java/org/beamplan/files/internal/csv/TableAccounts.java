package org.beamplan.files.internal.csv;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.beamplan.engine.Problems;
import org.beamplan.engine.UnknownNames;
import org.beamplan.engine.UserText;
import org.beamplan.engine.Wording;
import org.beamplan.files.ColumnChoice;
import org.beamplan.files.internal.TextFile;
import org.beamplan.run.TableColumns;

/**
 * The user's column choices, and the accounts of all the tables that one command reads. All methods
 * hold this object's lock.
 */
public final class TableAccounts {
  private final Map<String, TableAccount> byFile = new LinkedHashMap<>();

  private List<ColumnChoice> choices = List.of();
  private UnaryOperator<String> syntax = table -> "";

  /**
   * Sets the choices for the tables that are read from now on.
   *
   * @param prefix gives for a table's name what the user writes before ROLE=HEADER
   */
  public synchronized void choose(List<ColumnChoice> chosen, UnaryOperator<String> prefix) {
    choices = List.copyOf(chosen);
    syntax = prefix;
  }

  /** The table with its choices. These may call it by any of the names; messages use the first. */
  public synchronized TableSource source(TextFile file, List<String> names) {
    TableAccount account =
        byFile.computeIfAbsent(
            file.name(), key -> new TableAccount(key, syntax.apply(names.get(0))));
    file.warnings().forEach(text -> account.warn(file.name(), text));
    List<ColumnChoice> own =
        choices.stream().filter(c -> c.table().isEmpty() || names.contains(c.table())).toList();

    return new TableSource(file, own, account);
  }

  /** Throws for each choice whose role or header has matched nothing so far. */
  public synchronized void check() {
    Problems problems = new Problems();
    for (ColumnChoice choice : choices) {
      if (choice.required() && !namesAnUnreadFile(choice) && !hasApplied(choice)) {
        problems.add(choice.place(), whyUnmatched(choice));
      }
    }
    problems.throwIfAny();
  }

  /** The readings to which the choice was offered. */
  private List<HeaderMatch> offered(ColumnChoice choice) {
    return byFile.values().stream()
        .flatMap(table -> table.readings().stream())
        .filter(header -> header.chosen.containsKey(choice))
        .toList();
  }

  private boolean hasApplied(ColumnChoice choice) {
    return offered(choice).stream().anyMatch(header -> header.applied.contains(choice));
  }

  /** Whether the choice has applied to any table but that of this file. */
  public synchronized boolean appliesOutside(String file, ColumnChoice choice) {
    return byFile.entrySet().stream()
        .filter(table -> !table.getKey().startsWith(file))
        .flatMap(table -> table.getValue().readings().stream())
        .anyMatch(header -> header.applied.contains(choice));
  }

  /** The choices, without those that were free to match nothing and did so. */
  public synchronized List<ColumnChoice> choicesInEffect() {
    return choices.stream().filter(choice -> choice.required() || hasApplied(choice)).toList();
  }

  /** This is no error, because a command may choose a plug-in that does not read the file. */
  private boolean namesAnUnreadFile(ColumnChoice choice) {
    return !choice.table().isEmpty() && offered(choice).isEmpty();
  }

  private String whyUnmatched(ColumnChoice choice) {
    Set<String> headers = new LinkedHashSet<>();
    Set<String> roles = new LinkedHashSet<>();
    for (HeaderMatch header : offered(choice)) {
      header.where(i -> i < header.width).forEach(i -> headers.add(header.name(i)));
      if (!header.lacksHeader(choice)) {
        header.columns.forEach(column -> roles.add(column.name()));
      }
    }
    if (headers.isEmpty()) {
      return "no table is read to which it could apply";
    } else if (roles.isEmpty()) {
      String known = UserText.list(List.copyOf(headers));
      return "no column is headed "
          + UserText.quoted(choice.header())
          + ". The headers are "
          + known;
    }
    roles.add(ColumnChoice.IGNORE);
    return UnknownNames.unknown("role", choice.role(), roles);
  }

  /** The tables that have been read, in the order of their first reading. */
  public synchronized List<TableColumns> columns() {
    return byFile.values().stream()
        .map(TableAccount::columns)
        .filter(table -> !table.columns().isEmpty())
        .toList();
  }

  /** The warnings of all tables as they stand now. */
  public synchronized List<String> warnings() {
    // The files of a day or of an antenna come from one program, so they share their warnings.
    Map<String, List<String>> byText = new LinkedHashMap<>();
    for (Map.Entry<String, TableAccount> table : byFile.entrySet()) {
      for (String text : table.getValue().warnings()) {
        String general = text.replace(table.getKey(), "").replaceAll("columns\\.\\S+", "");
        byText.computeIfAbsent(general, first -> new ArrayList<>()).add(text);
      }
    }
    Set<String> warnings = new LinkedHashSet<>();
    for (List<String> alike : byText.values()) {
      String more = " (also in " + Wording.count(alike.size() - 1L, "more file") + ")";
      warnings.add(alike.get(0) + (alike.size() == 1 ? "" : more));
    }
    for (ColumnChoice choice : choices) {
      if (namesAnUnreadFile(choice)) {
        String why =
            ": has no effect, since no table " + UserText.quoted(choice.table()) + " is read";
        warnings.add(UserText.printable(choice.place() + why));
      }
    }
    return List.copyOf(warnings);
  }
}
