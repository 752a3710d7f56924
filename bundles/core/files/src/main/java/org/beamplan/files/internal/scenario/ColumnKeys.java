package org.beamplan.files.internal.scenario;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.beamplan.api.InputException;
import org.beamplan.engine.Problems;
import org.beamplan.engine.UnknownNames;
import org.beamplan.files.ColumnChoice;
import org.beamplan.files.Json;
import org.beamplan.files.JsonValue;

/** A scenario's section {@code columns}, and the settings {@code columns.TABLE.ROLE=HEADER}. */
public final class ColumnKeys {
  public static final String SECTION = "columns";

  static final List<String> LISTS = List.of("beams", "terminals", "demand");

  private final List<ColumnChoice> fromFile = new ArrayList<>();
  private final List<ColumnChoice> fromCommand = new ArrayList<>();

  /** Reads the section, in which a role outside any table holds for every table. */
  void read(JsonValue section, Problems problems) {
    if (section.present()) {
      section.members().forEach((key, value) -> problems.attempt(() -> readMember(key, value)));
    }
  }

  private void readMember(String key, JsonValue value) {
    if (value.tree().isJsonObject()) {
      checkTable(key, value.place());
      value.members().forEach((role, headers) -> readRole(key, role, headers));
    } else {
      readRole("", key, value);
    }
  }

  private void readRole(String table, String role, JsonValue headers) {
    boolean several = new ColumnChoice(table, role, "", "", true).takesSeveral();
    for (JsonValue header :
        several && headers.tree().isJsonArray() ? headers.items() : List.of(headers)) {
      fromFile.add(new ColumnChoice(table, role, header.text(), headers.place(), true));
    }
  }

  /** Adds a choice to the section, for the given table or with "" for every table. */
  public static void write(JsonObject section, String table, ColumnChoice choice) {
    JsonObject roles = table.isEmpty() ? section : Json.member(section, table);
    if (choice.takesSeveral()) {
      roles
          .asMap()
          .computeIfAbsent(choice.role(), key -> new JsonArray())
          .getAsJsonArray()
          .add(choice.header());
    } else {
      roles.addProperty(choice.role(), choice.header());
    }
  }

  /** Takes a setting whose key begins with the section's name. */
  void set(String key, String header, String place) {
    String rest = key.substring(Math.min(key.length(), SECTION.length() + 1));
    int dot = rest.lastIndexOf('.');
    if (dot + 1 == rest.length() || LISTS.subList(0, 2).contains(rest)) {
      throw new InputException(
          place, "expected columns.TABLE.ROLE=HEADER, such as columns.terminals.latitude=Y");
    } else if (dot >= 0) {
      checkTable(rest.substring(0, dot), place);
    }
    fromCommand.add(
        new ColumnChoice(
            rest.substring(0, Math.max(0, dot)), rest.substring(dot + 1), header, place, true));
  }

  private static void checkTable(String table, String place) {
    if (!LISTS.contains(table) && !table.contains(".")) {
      throw new InputException(
          place,
          UnknownNames.unknown("table", table, LISTS) + ", or a file's name such as curve.csv");
    }
  }

  /**
   * The file's choices that no setting replaces, and then the settings.
   *
   * @param replaced the lists for which a setting names another file, whose headers may differ
   */
  List<ColumnChoice> choices(Set<String> replaced) {
    List<ColumnChoice> all = new ArrayList<>();
    for (ColumnChoice old : fromFile) {
      boolean required =
          old.table().isEmpty() ? replaced.isEmpty() : !replaced.contains(old.table());
      if (fromCommand.stream().noneMatch(set -> replaces(set, old))) {
        all.add(new ColumnChoice(old.table(), old.role(), old.header(), old.place(), required));
      }
    }
    all.addAll(fromCommand);
    return all;
  }

  private static boolean replaces(ColumnChoice set, ColumnChoice old) {
    return set.table().equals(old.table())
        && set.role().equals(old.role())
        && !set.role().equals(ColumnChoice.IGNORE);
  }
}
