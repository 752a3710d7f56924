package org.beamplan.files.internal.csv;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.beamplan.api.Problem;
import org.beamplan.engine.UserText;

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
    HeaderMatch header = layout.header();
    List<Integer> named =
        axis.partColumns().stream().map(part -> header.indexes().getOrDefault(part, -1)).toList();
    List<String> keys =
        header.labels().stream().map(label -> HeaderLabel.key(label.text())).toList();
    // Beside "lat_max", the header "lat_min" is a least value.
    boolean range = keys.stream().anyMatch(key -> key.matches("l[a-z]+max"));
    int minutes =
        named.get(0) >= 0 && !range ? named.get(0) : following(layout, degrees, "m|min(ute)?s?");
    int seconds =
        named.get(1) >= 0 || minutes < 0
            ? named.get(1)
            : following(layout, minutes, "s|sec(ond)?s?");
    boolean settled = named.get(2) >= 0 || header.isBlocked(axis.partColumns().get(2));
    return new PositionColumns(minutes, seconds, settled ? named.get(2) : byCells(layout, axis));
  }

  /** The next column, if it has such a label. A label that stands only once is a part of a time. */
  private static int following(TableLayout layout, int index, String labels) {
    TextRecord units = layout.units();
    List<Integer> alike =
        IntStream.range(0, layout.header().line().fields().size())
            .filter(
                i ->
                    HeaderLabel.key(
                            layout.header().line().cell(i) + (units == null ? "" : units.cell(i)))
                        .matches(labels))
            .boxed()
            .toList();
    return alike.size() > 1 && alike.contains(index + 1) && !layout.header().isTaken(index + 1)
        ? index + 1
        : -1;
  }

  /** A header such as "dir" does not name its axis, so the column's first value tells. */
  private static int byCells(TableLayout layout, Axis axis) {
    HeaderMatch header = layout.header();
    List<Integer> open = new ArrayList<>();
    for (int i = 0; i < header.line().fields().size(); i++) {
      if (!header.isTaken(i)
          && HEMISPHERE.matcher(HeaderLabel.key(header.line().cell(i))).matches()) {
        open.add(i);
      }
    }
    List<Integer> found = new ArrayList<>();
    if (!open.isEmpty()) {
      layout.visitData(
          line -> {
            open.stream().filter(i -> axis.mayBeSide(line.cell(i))).forEach(found::add);
            open.removeIf(i -> !line.cell(i).isEmpty());
            return found.isEmpty() && !open.isEmpty();
          });
    }
    return found.isEmpty() ? -1 : found.get(0);
  }

  /** Why the angles may lack their sign: a column with another header holds only such letters. */
  static Optional<Problem> doubt(TableLayout layout, Axis axis, int degrees, TableAccount account) {
    HeaderMatch header = layout.header();
    return IntStream.range(0, header.labels().size())
        .filter(i -> !header.isTaken(i) && !header.isBlocked(axis.partColumns().get(2)))
        .filter(
            i ->
                layout.sample(i).stream()
                    .allMatch(cell -> cell.length() == 1 && axis.mayBeSide(cell)))
        .filter(
            i ->
                layout.sample().stream()
                    .anyMatch(
                        line ->
                            !line.cell(i).isEmpty()
                                && axis.sign(line.cell(i)) <= 0
                                && !line.cell(degrees).startsWith("-")))
        .mapToObj(
            i ->
                new Problem(
                    MatchedColumn.place(layout.file(), header.line().number(), header.name(i)),
                    "may give the hemisphere of the "
                        + axis.word()
                        + ", since it holds only "
                        + UserText.list(layout.sample(i).stream().distinct().toList())
                        + account.remedy(
                            axis.partColumns().get(2).name(),
                            "confirms that, and the role ignore denies it")))
        .findFirst();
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
