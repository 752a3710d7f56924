package org.beamplan.files.internal.csv;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beamplan.api.Column;
import org.beamplan.engine.Problems;
import org.beamplan.engine.UnknownNames;
import org.beamplan.engine.UserText;
import org.beamplan.engine.Wording;
import org.beamplan.files.ColumnChoice;
import org.beamplan.files.internal.TextFile;
import org.jspecify.annotations.Nullable;

/** A line taken as the header, and where the wanted columns stand in it. */
final class HeaderMatch {
  private static final int MOST_CHECKED_FOR_TYPOS = 30;
  private static final int SHORTEST_CHECKED_FOR_TYPOS = 7;

  private static final Column POSITION =
      Column.optional(
          "position",
          "location",
          "coordinates",
          "coords",
          "lat_lon",
          "lat_long",
          "lat_lng",
          "lon_lat",
          "latitude_longitude",
          "geometry",
          "wkt",
          "gps");

  final TextRecord line;

  /** The number of columns up to the last one that has a header. */
  final int width;

  /** The columns that the reader asks for. {@link #columns} adds the parts of a position. */
  final List<Column> asked;

  final List<Column> columns;
  final List<HeaderLabel> labels = new ArrayList<>();
  final Map<Column, Integer> indexes = new LinkedHashMap<>();

  /** The wanted columns that the user has said the file lacks. */
  final Set<Column> blocked = new HashSet<>();

  final Set<Integer> ignored = new HashSet<>();
  boolean ignoresTheRest;

  /** The user's choices, each with the columns that have its header. */
  final Map<ColumnChoice, List<Integer>> chosen = new LinkedHashMap<>();

  /** The choices that have taken effect. A choice of slots does so only in a table of demand. */
  final Set<ColumnChoice> applied = new HashSet<>();

  /** The columns by their header as it is, by its key, and by the key of its stem. */
  private final Map<String, List<Integer>> exact = new HashMap<>();

  private final Map<String, List<Integer>> loose = new HashMap<>();
  private final Map<String, List<Integer>> stems = new HashMap<>();
  private final Map<Column, Integer> twins = new LinkedHashMap<>();
  private final BitSet taken = new BitSet();

  /**
   * Applies the user's choices first. The other columns are matched in rounds, from the exact name
   * to the aliases, so that no column takes a header that fits another one better.
   */
  HeaderMatch(TextRecord line, List<Column> wanted, List<ColumnChoice> choices) {
    this.line = line;
    width = line.width();
    asked = wanted;
    for (int i = 0; i < line.fields().size(); i++) {
      labels.add(HeaderLabel.of(line.cell(i)));
      file(exact, name(i), i);
      String part = partOfAngle(i);
      file(loose, part.isEmpty() ? HeaderLabel.key(name(i)) : part, i);
      file(stems, part.isEmpty() ? HeaderLabel.key(stem(labels.get(i))) : "", i);
    }
    List<Column> angles = wanted.stream().filter(c -> Axis.of(c).isPresent()).toList();
    Set<Column> named = new LinkedHashSet<>(wanted);
    for (Column angle : angles) {
      named.addAll(Axis.of(angle).orElseThrow().partColumns());
    }
    boolean bothAxes = angles.stream().map(Axis::of).distinct().count() == 2;
    columns = Stream.concat(named.stream(), Stream.ofNullable(bothAxes ? POSITION : null)).toList();
    choices.forEach(this::apply);
    named.forEach(column -> take(column, exact.get(column.name())));
    named.forEach(column -> take(column, loose.get(HeaderLabel.key(column.name()))));
    for (Column column : named) {
      for (String name : indexes.containsKey(column) ? List.<String>of() : names(column)) {
        take(column, loose.get(HeaderLabel.key(name)));
        take(column, stems.get(HeaderLabel.key(name)));
      }
    }
    // A column such as "location" is the position only where no other columns give it.
    if (bothAxes && Collections.disjoint(angles, indexes.keySet())) {
      names(POSITION).forEach(name -> take(POSITION, stems.get(HeaderLabel.key(name))));
      angles.forEach(angle -> indexes.compute(angle, (key, none) -> indexes.get(POSITION)));
    } else if (isGrid(wanted) && width == 3 && missing().equals(wanted.subList(2, 3))) {
      take(wanted.get(2), List.of(0, 1, 2));
    }
  }

  /** Spells out "lat_d, lat_m, lat_s", whose letters alone would mean metres and south; else "". */
  private String partOfAngle(int index) {
    String key = key(index);
    int part = key.isEmpty() ? -1 : "dms".indexOf(key.charAt(key.length() - 1));
    String axis = part < 0 ? "" : key.substring(0, key.length() - 1);
    boolean besideMinutes = part >= 0 && key(index + 1 - part).equals(axis + "m");
    return besideMinutes && Axis.named(axis).isPresent()
        ? axis + List.of("", "min", "sec").get(part)
        : "";
  }

  private static void file(Map<String, List<Integer>> index, String key, int column) {
    if (!key.isEmpty()) {
      index.computeIfAbsent(key, first -> new ArrayList<>()).add(column);
    }
  }

  /** Whether the columns are a latitude, a longitude and one value, which may have any header. */
  static boolean isGrid(List<Column> wanted) {
    return wanted.size() == 3
        && wanted.get(2).required()
        && Axis.of(wanted.get(0)).equals(Optional.of(Axis.LATITUDE))
        && Axis.of(wanted.get(1)).equals(Optional.of(Axis.LONGITUDE))
        && Axis.of(wanted.get(2)).isEmpty();
  }

  /** Whether this column holds the latitude and the longitude together. */
  boolean holdsPosition(int index) {
    return indexes.getOrDefault(POSITION, -1) == index;
  }

  /** Also without a hemisphere, as in "Longitude West". */
  private static String stem(HeaderLabel label) {
    String key = HeaderLabel.key(label.text());
    if (key.contains("lat") || key.contains("lon") || key.contains("lng")) {
      String bare = HeaderLabel.of(Axis.split(label.text()).rest()).stem();
      return Axis.named(bare).isPresent() ? bare : label.stem();
    }
    return label.stem();
  }

  private void apply(ColumnChoice choice) {
    List<Integer> found = find(choice);
    chosen.put(choice, found);
    Column column = withRole(choice.role(), columns).orElse(null);
    if (choice.role().equals(ColumnChoice.IGNORE) && choice.header().equals("*")) {
      ignoresTheRest = true;
      applied.add(choice);
    } else if (choice.takesSeveral()) {
      found.forEach(taken::set);
      if (choice.role().equals(ColumnChoice.IGNORE) && !found.isEmpty()) {
        ignored.addAll(found);
        applied.add(choice);
      }
    } else if (column != null && choice.header().isEmpty()) {
      blocked.add(column);
      applied.add(choice);
    } else if (column != null && !found.isEmpty()) {
      // Of two choices for one role, the later one holds.
      Optional.ofNullable(indexes.put(column, found.get(0))).ifPresent(taken::clear);
      taken.set(found.get(0));
      found.stream().skip(1).findFirst().ifPresent(twin -> twins.put(column, twin));
      applied.add(choice);
    } else if (!found.isEmpty() && !choice.table().isEmpty()) {
      // The role may be that of a plug-in which reads this table later.
      taken.set(found.get(0));
    }
  }

  /** The columns with the choice's headers; none unless all of them are there. */
  private List<Integer> find(ColumnChoice choice) {
    boolean list = choice.takesSeveral() && choice.header().contains(",");
    if (list && !exact.containsKey(choice.header())) {
      List<List<Integer>> parts =
          Stream.of(choice.header().split(",", -1)).map(part -> find(part.strip())).toList();
      return parts.contains(List.of()) ? List.of() : parts.stream().flatMap(List::stream).toList();
    }
    List<Integer> found = find(choice.header());
    // A slot may be named like the column of ids, which then stands first.
    boolean last = choice.role().equals(ColumnChoice.SLOTS) && found.size() > 1;
    return found.subList(last ? found.size() - 1 : 0, found.size());
  }

  private List<Integer> find(String header) {
    String key = HeaderLabel.key(header);
    return exact.getOrDefault(header, loose.getOrDefault(key, stems.getOrDefault(key, List.of())));
  }

  /** The column with the role as its name, else as its name without the unit, else as an alias. */
  private static Optional<Column> withRole(String role, List<Column> columns) {
    String key = HeaderLabel.key(role);
    Predicate<String> fits =
        name ->
            key.equals(HeaderLabel.key(name))
                || key.equals(HeaderLabel.key(HeaderLabel.ofColumn(name).stem()));
    return Stream.<Predicate<Column>>of(
            column -> column.name().equals(role),
            column -> fits.test(column.name()),
            column -> column.aliases().stream().anyMatch(fits))
        .flatMap(test -> columns.stream().filter(test))
        .findFirst();
  }

  /** Whether the choice was offered here, and names a header that the file lacks. */
  boolean lacksHeader(ColumnChoice choice) {
    return List.of().equals(chosen.get(choice))
        && !choice.header().isEmpty()
        && !applied.contains(choice);
  }

  private static List<String> names(Column column) {
    return Stream.concat(
            Stream.of(HeaderLabel.ofColumn(column.name()).stem()), column.aliases().stream())
        .toList();
  }

  private void take(Column column, @Nullable List<Integer> candidates) {
    if (candidates == null || indexes.containsKey(column) || blocked.contains(column)) {
      return;
    }
    for (int index : candidates) {
      if (taken.get(index)) {
        continue;
      }
      if (indexes.putIfAbsent(column, index) == null) {
        taken.set(index);
      } else {
        twins.putIfAbsent(column, index);
      }
    }
  }

  /** The header of a column, or such as "column 3" if it has none. */
  String name(int index) {
    String text = line.cell(index);
    return text.isEmpty() ? "column " + (index + 1) : text;
  }

  /** The indexes of the columns that pass the test. */
  List<Integer> where(IntPredicate test) {
    return IntStream.range(0, labels.size()).filter(test).boxed().toList();
  }

  /** What counts of a column's header when headers are compared. */
  String key(int index) {
    return HeaderLabel.key(line.cell(index));
  }

  /** Whether a wanted column or a choice has claimed the column. */
  boolean isTaken(int index) {
    return taken.get(index);
  }

  /** How well it fits: more columns are better, and then several cells are better than one. */
  int score() {
    return 2 * indexes.size() + (width > 1 ? 1 : 0);
  }

  /** Whether no later line could be a better header. */
  boolean complete() {
    return width > 1 && !indexes.isEmpty() && missing().isEmpty();
  }

  private List<Column> missing() {
    return columns.stream().filter(c -> c.required() && !indexes.containsKey(c)).toList();
  }

  private String place(TextFile file) {
    return line.number() == 0 ? file.name() : file.name() + ", row " + line.number();
  }

  private List<String> spare() {
    return where(i -> !taken.get(i) && !line.cell(i).isEmpty()).stream().map(line::cell).toList();
  }

  /** Notes in one message that the file lacks these columns, and shows its header. */
  void noteMissing(List<Column> missing, TextFile file, TableAccount account, Problems problems) {
    List<String> spare = spare();
    String hint =
        missing.stream()
            .limit(MOST_CHECKED_FOR_TYPOS)
            .flatMap(column -> UnknownNames.nearest(column.name(), spare).stream())
            .findFirst()
            .map(near -> "; is " + UserText.quoted(near) + " misspelt?")
            .orElse(".");
    problems.add(
        place(file),
        (missing.size() == 1 ? "no column " : "no columns ")
            + UserText.list(missing.stream().map(Column::name).toList())
            + hint
            + " The header has "
            + UserText.list(line.cells())
            + (width == 1 && !file.isSheet()
                ? "; separate columns by commas, semicolons or tabs"
                : account.remedy(missing.get(0).name()))
            + file.warnings().stream().map(text -> "; " + text).collect(Collectors.joining()));
  }

  /** Notes columns that are missing, that stand twice, or that seem to be misspelt. */
  void check(TextFile file, TableAccount account, Problems problems) {
    for (ColumnChoice choice : chosen.keySet()) {
      boolean matters = !choice.table().isEmpty() || withRole(choice.role(), missing()).isPresent();
      if (choice.required() && matters && lacksHeader(choice)) {
        problems.add(
            choice.place(),
            Wording.format(
                "%s has no column %s. Its header has %s",
                file.name(), UserText.quoted(choice.header()), UserText.list(line.cells())));
      }
    }
    if (problems.isEmpty() && !missing().isEmpty()) {
      noteMissing(missing(), file, account, problems);
    }
    String place = place(file);
    for (Map.Entry<Column, Integer> twin : twins.entrySet()) {
      if (!taken.get(twin.getValue())) {
        int first = Objects.requireNonNull(indexes.get(twin.getKey()));
        problems.add(
            place,
            Wording.format(
                "columns %d and %d both stand for %s; remove or rename one",
                first + 1, twin.getValue() + 1, UserText.quoted(twin.getKey().name())));
      }
    }
    if (asked.size() <= MOST_CHECKED_FOR_TYPOS) {
      spare().forEach(text -> checkTypo(text, place, problems));
    }
  }

  /** A misspelt optional column is an error, because the result would be wrong without it. */
  private void checkTypo(String text, String place, Problems problems) {
    String key = HeaderLabel.key(text);
    for (Column column : asked) {
      String wanted = HeaderLabel.key(column.name());
      if (!column.required()
          && !indexes.containsKey(column)
          && !blocked.contains(column)
          && wanted.length() >= SHORTEST_CHECKED_FOR_TYPOS
          && Math.abs(key.length() - wanted.length()) <= 2
          && key.startsWith(wanted.substring(0, 2))
          && UnknownNames.nearest(key, List.of(wanted)).isPresent()) {
        problems.add(
            place,
            Wording.format(
                "column %s looks like a misspelling of %s; correct it, or give it another name",
                UserText.quoted(text), UserText.quoted(column.name())));
      }
    }
  }
}
