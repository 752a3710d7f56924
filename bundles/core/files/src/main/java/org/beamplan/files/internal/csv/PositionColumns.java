package org.beamplan.files.internal.csv;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.beamplan.api.Column;
import org.beamplan.api.Problem;
import org.beamplan.engine.UserText;
import org.beamplan.engine.Wording;

/** The columns that complete the degrees of a latitude or a longitude; -1 where there is none. */
record PositionColumns(int minutes, int seconds, int hemisphere) {
  /** Its cells alone do not tell, since a pool or a gateway may be called "west". */
  private static final Pattern HEMISPHERE =
      Pattern.compile(
          "(gps)?(lat(itude)?|lon(g|gitude)?|lng)?"
              + "(|ns|sn|ew|we|eo|oe|ow|wo|nors|eorw|north(or)?south|east(or)?west|hem(is?|isphere)?|dir(ection)?)"
              + "(indicator|flag)?\\d?|(gps)?(lat(itude)?|lon(g|gitude)?|lng)(h|ref|sign|side|card(inal)?)"
              + "|hem(is?|isphere)?(lat(itude)?|lon(g|gitude)?|lng|ns|ew)");

  private static final Pattern POINT = Pattern.compile("(?i)POINT *Z? *\\((\\S+) +([^ )]+).*");

  /** What may stand between the two angles in one cell, the surest first. */
  private static final List<Pattern> BETWEEN =
      List.of(";", "/", ", +", ",", "(?<=[\\d°'\"′″ ][NSEW]) +", " +").stream()
          .map(Pattern::compile)
          .toList();

  /** Finds them by their headers, by their place after the degrees, or by their cells. */
  static PositionColumns find(TableLayout layout, Axis axis, int degrees) {
    HeaderMatch header = layout.header;
    List<Column> roles = axis.partColumns();
    // Beside "lat_max", the header "lat_min" is a least value.
    boolean range = !header.where(i -> header.key(i).matches("l[a-z]+max")).isEmpty();
    int minutes = range ? -1 : header.indexes.getOrDefault(roles.get(0), -1);
    minutes = minutes >= 0 ? minutes : following(layout, degrees, "m|min(ute)?s?");
    int seconds = header.indexes.getOrDefault(roles.get(1), -1);
    seconds = seconds >= 0 || minutes < 0 ? seconds : following(layout, minutes, "s|sec(ond)?s?");
    int side = header.indexes.getOrDefault(roles.get(2), -1);
    boolean settled = side >= 0 || header.blocked.contains(roles.get(2));
    return new PositionColumns(minutes, seconds, settled ? side : byCells(layout, axis));
  }

  /** The next column, if it has such a label. A label that stands only once is a part of a time. */
  private static int following(TableLayout layout, int index, String labels) {
    TextRecord units = layout.units;
    List<Integer> alike =
        layout.header.where(
            i ->
                (layout.header.key(i) + (units == null ? "" : HeaderLabel.key(units.cell(i))))
                    .matches(labels));
    return alike.size() > 1 && alike.contains(index + 1) && !layout.header.isTaken(index + 1)
        ? index + 1
        : -1;
  }

  /** A header such as "dir" does not name its axis, so the column's first value tells. */
  private static int byCells(TableLayout layout, Axis axis) {
    HeaderMatch header = layout.header;
    List<Integer> open =
        new ArrayList<>(
            header.where(i -> !header.isTaken(i) && HEMISPHERE.matcher(header.key(i)).matches()));
    List<Integer> found = new ArrayList<>();
    if (!open.isEmpty()) {
      layout.anyRow(
          line -> {
            open.stream().filter(i -> axis.mayBeSide(line.cell(i))).forEach(found::add);
            open.removeIf(i -> !line.cell(i).isEmpty());
            return !found.isEmpty() || open.isEmpty();
          });
    }
    return found.isEmpty() ? -1 : found.get(0);
  }

  /** Why the angles may lack their sign: a column with another header holds only such letters. */
  static Optional<Problem> doubt(TableLayout layout, Axis axis, int degrees, TableAccount account) {
    HeaderMatch header = layout.header;
    Column role = axis.partColumns().get(2);
    for (int i : header.where(each -> !header.isTaken(each) && !header.blocked.contains(role))) {
      List<String> letters = layout.sample(i).stream().distinct().toList();
      Predicate<TextRecord> mayLackSign =
          line ->
              !line.cell(i).isEmpty()
                  && axis.sign(line.cell(i)) <= 0
                  && !line.cell(degrees).startsWith("-");
      if (letters.stream().allMatch(cell -> cell.length() == 1 && axis.mayBeSide(cell))
          && layout.sample().stream().anyMatch(mayLackSign)) {
        String cause =
            Wording.format(
                "may give the hemisphere of the %s, since it holds only %s",
                axis.word(), UserText.list(letters));
        return Optional.of(
            new Problem(
                layout.place(header.line.number(), header.name(i)),
                cause
                    + account.remedy(role.name(), "confirms that, and the role ignore denies it")));
      }
    }
    return Optional.empty();
  }

  /** One angle of a cell that holds a whole position. Any other cell gives no number. */
  static String angle(String cell, Axis axis, String header) {
    Matcher point = POINT.matcher(cell);
    if (point.matches()) {
      return point.group(axis == Axis.LONGITUDE ? 1 : 2);
    }
    boolean longitudeFirst = HeaderLabel.key(header).matches(".*(lon|lng).*lat.*");
    return BETWEEN.stream()
        .map(between -> between.split(cell.replaceAll("^\\(|\\)$", ""), -1))
        .filter(parts -> parts.length == 2)
        .map(parts -> parts[longitudeFirst == (axis == Axis.LONGITUDE) ? 0 : 1].strip())
        .findFirst()
        .orElse(cell + " (not two angles)");
  }

  /** The three indexes, in the order of {@link Axis#partColumns}. */
  List<Integer> all() {
    return List.of(minutes, seconds, hemisphere);
  }
}
