package org.beamplan.files.internal.csv;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Finds the column of its own in which a list gives the hemisphere of each position. */
final class HemisphereColumns {
  /** Its cells alone do not tell, since a pool or a gateway may be called "west". */
  private static final Pattern HEADER =
      Pattern.compile(
          "(gps)?(lat(itude)?|lon(g|gitude)?|lng)?"
              + "(|ns|sn|ew|we|nors|eorw|north(or)?south|east(or)?west|hem(i|isphere)?|dir(ection)?)"
              + "(indicator|flag)?\\d?|(gps)?(lat(itude)?|lon(g|gitude)?|lng)(h|ref|sign|side|card(inal)?)"
              + "|hem(i|isphere)?(lat(itude)?|lon(g|gitude)?|lng|ns|ew)");

  private HemisphereColumns() {}

  /** The column's index, or -1. One that is not named for its axis is told by its first value. */
  static int find(TableLayout layout, Axis axis) {
    HeaderMatch header = layout.header();
    Integer named = header.indexes().get(axis.hemisphereColumn());
    if (named != null || header.isBlocked(axis.hemisphereColumn())) {
      return named == null ? -1 : named;
    }
    List<Integer> open = new ArrayList<>();
    for (int i = 0; i < header.line().fields().size(); i++) {
      if (!header.isTaken(i) && HEADER.matcher(HeaderLabel.key(header.line().cell(i))).matches()) {
        open.add(i);
      }
    }
    List<Integer> found = new ArrayList<>();
    if (!open.isEmpty()) {
      layout.visitData(
          line -> {
            open.stream().filter(i -> axis.sign(line.cell(i)) != 0).forEach(found::add);
            open.removeIf(i -> !line.cell(i).isEmpty());
            return found.isEmpty() && !open.isEmpty();
          });
    }
    return found.isEmpty() ? -1 : found.get(0);
  }
}
