package org.beamplan.files.internal.csv;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beamplan.api.Column;
import org.beamplan.engine.Problems;
import org.beamplan.engine.UnknownNames;
import org.beamplan.engine.UserText;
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

  private final TextRecord line;

  /** The columns that the reader asks for. {@link #columns} adds the parts of a position. */
  private final List<Column> asked;

  private final List<Column> columns;
  private final List<HeaderLabel> labels;
  private final Map<Column, Integer> indexes = new LinkedHashMap<>();
  private final Map<Column, Integer> twins = new LinkedHashMap<>();
  private final BitSet taken = new BitSet();

  /** The wanted columns that the user has said the file lacks. */
  private final Set<Column> blocked = new HashSet<>();

  private final Set<Integer> ignored = new HashSet<>();
  private final Map<ColumnChoice, List<Integer>> slots = new LinkedHashMap<>();
  private final List<ColumnChoice> applied = new ArrayList<>();
  private final List<ColumnChoice> withoutHeader = new ArrayList<>();
  private boolean ignoresTheRest;

  /**
   * Applies the user's choices first. The other columns are matched in rounds, from the exact name
   * to the aliases, so that no column takes a header that fits another one better.
   */
  HeaderMatch(TextRecord line, List<Column> wanted, List<ColumnChoice> choices) {
    this.line = line;
    List<Axis> axes = wanted.stream().flatMap(c -> Axis.of(c).stream()).distinct().toList();
    List<Column> parts = axes.stream().flatMap(axis -> axis.partColumns().stream()).toList();
    columns =
        Stream.of(wanted, parts, axes.size() == 2 ? List.of(POSITION) : List.<Column>of())
            .flatMap(List::stream)
            .toList();
    asked = wanted;
    labels = line.cells().stream().map(HeaderLabel::of).toList();
    if (!choices.isEmpty()) {
      List<String> names = IntStream.range(0, line.fields().size()).mapToObj(this::name).toList();
      choices.forEach(choice -> apply(choice, names));
    }
    Map<String, List<Integer>> exact = new HashMap<>();
    Map<String, List<Integer>> loose = new HashMap<>();
    Map<String, List<Integer>> stems = new HashMap<>();
    for (int i = 0; i < labels.size(); i++) {
      HeaderLabel label = labels.get(i);
      exact.computeIfAbsent(label.text(), key -> new ArrayList<>()).add(i);
      loose.computeIfAbsent(HeaderLabel.key(label.text()), key -> new ArrayList<>()).add(i);
      stems.computeIfAbsent(HeaderLabel.key(stem(label)), key -> new ArrayList<>()).add(i);
    }
    loose.remove("");
    stems.remove("");
    columns.forEach(column -> takeByName(column, exact.get(column.name())));
    columns.forEach(column -> takeByName(column, loose.get(HeaderLabel.key(column.name()))));
    for (Column column : columns) {
      for (String name : indexes.containsKey(column) ? List.<String>of() : names(column)) {
        takeByName(column, loose.get(HeaderLabel.key(name)));
        takeByName(column, stems.get(HeaderLabel.key(name)));
      }
    }
    List<Column> angles = wanted.stream().filter(c -> Axis.of(c).isPresent()).toList();
    if (axes.size() == 2 && angles.stream().noneMatch(indexes::containsKey)) {
      names(POSITION).forEach(name -> take(POSITION, stems.get(HeaderLabel.key(name))));
      Optional.ofNullable(indexes.get(POSITION))
          .ifPresent(index -> angles.forEach(angle -> indexes.put(angle, index)));
    } else if (isGrid(wanted) && labels.size() == 3 && missing().equals(wanted.subList(2, 3))) {
      take(wanted.get(2), List.of(0, 1, 2));
    }
  }

  /** Whether the columns are a latitude, a longitude and one value, which may have any header. */
  static boolean isGrid(List<Column> wanted) {
    return wanted.size() == 3
        && wanted.get(2).required()
        && wanted.stream()
            .map(Axis::of)
            .toList()
            .equals(
                List.of(Optional.of(Axis.LATITUDE), Optional.of(Axis.LONGITUDE), Optional.empty()));
  }

  /** Whether this column holds the latitude and the longitude together. */
  boolean holdsPosition(int index) {
    return indexes.getOrDefault(POSITION, -1) == index;
  }

  /** A column such as "location" is the position only where no other columns give it. */
  private void takeByName(Column column, @Nullable List<Integer> candidates) {
    if (!column.equals(POSITION)) {
      take(column, candidates);
    }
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

  private void apply(ColumnChoice choice, List<String> names) {
    List<Integer> found = ChosenColumns.find(choice, names);
    Optional<Column> column = ChosenColumns.column(choice.role(), columns);
    boolean ignore = choice.role().equals(ColumnChoice.IGNORE);
    if (ignore && choice.header().equals("*")) {
      ignoresTheRest = true;
      applied.add(choice);
    } else if (choice.header().isEmpty() && !choice.takesSeveral()) {
      column.ifPresent(blocked::add);
      column.ifPresent(present -> applied.add(choice));
    } else if (found.isEmpty()) {
      withoutHeader.add(choice);
    } else if (ignore) {
      ignored.addAll(found);
      found.forEach(taken::set);
      applied.add(choice);
    } else if (choice.role().equals(ColumnChoice.SLOTS)) {
      slots.put(choice, found);
      found.forEach(taken::set);
    } else if (column.isPresent()) {
      // Of two choices for one role, the later one holds.
      Optional.ofNullable(indexes.put(column.orElseThrow(), found.get(0))).ifPresent(taken::clear);
      taken.set(found.get(0));
      found.stream().skip(1).findFirst().ifPresent(twin -> twins.put(column.orElseThrow(), twin));
      applied.add(choice);
    } else if (!choice.table().isEmpty()) {
      // The role may be that of a plug-in which reads this table later.
      taken.set(found.get(0));
    }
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

  TextRecord line() {
    return line;
  }

  List<HeaderLabel> labels() {
    return labels;
  }

  Map<Column, Integer> indexes() {
    return indexes;
  }

  /** The header of a column, or such as "column 3" if it has none. */
  String name(int index) {
    String text = line.cell(index);
    return text.isEmpty() ? "column " + (index + 1) : text;
  }

  List<Column> columns() {
    return columns;
  }

  Set<Integer> ignored() {
    return ignored;
  }

  boolean ignoresTheRest() {
    return ignoresTheRest;
  }

  /** The columns that each choice names as time slots. */
  Map<ColumnChoice, List<Integer>> chosenSlots() {
    return slots;
  }

  /** The choices that have taken effect, apart from those of slots. */
  List<ColumnChoice> applied() {
    return applied;
  }

  boolean isBlocked(Column column) {
    return blocked.contains(column);
  }

  /** Whether a wanted column or a choice has claimed the column. */
  boolean isTaken(int index) {
    return taken.get(index);
  }

  /** How well it fits: more columns are better, and then several cells are better than one. */
  int score() {
    return 2 * indexes.size() + (labels.size() > 1 ? 1 : 0);
  }

  /** Whether no later line could be a better header. */
  boolean complete() {
    return labels.size() > 1 && !indexes.isEmpty() && missing().isEmpty();
  }

  private List<Column> missing() {
    return columns.stream().filter(c -> c.required() && !indexes.containsKey(c)).toList();
  }

  private String place(TextFile file) {
    return line.number() == 0 ? file.name() : file.name() + ", row " + line.number();
  }

  private List<String> spare() {
    return IntStream.range(0, labels.size())
        .filter(i -> !taken.get(i) && !labels.get(i).text().isEmpty())
        .mapToObj(i -> labels.get(i).text())
        .toList();
  }

  /** Notes in one message that the file lacks these columns, and shows its header. */
  void noteMissing(
      List<Column> missing, TextFile file, UnaryOperator<String> remedy, Problems problems) {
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
            + (labels.size() == 1 && !file.isSheet()
                ? "; separate columns by commas, semicolons or tabs"
                : remedy.apply(missing.get(0).name()))
            + file.warnings().stream().map(text -> "; " + text).collect(Collectors.joining()));
  }

  /** Notes columns that are missing, that stand twice, or that seem to be misspelt. */
  void check(TextFile file, UnaryOperator<String> remedy, Problems problems) {
    for (ColumnChoice choice : withoutHeader) {
      boolean causesALack = ChosenColumns.column(choice.role(), missing()).isPresent();
      if (choice.required() && (!choice.table().isEmpty() || causesALack)) {
        problems.add(
            choice.place(),
            file.name()
                + " has no column "
                + UserText.quoted(choice.header())
                + ". Its header has "
                + UserText.list(line.cells()));
      }
    }
    if (problems.isEmpty() && !missing().isEmpty()) {
      noteMissing(missing(), file, remedy, problems);
    }
    String place = place(file);
    twins.forEach(
        (column, twin) -> {
          if (!taken.get(twin)) {
            int first = Objects.requireNonNull(indexes.get(column));
            problems.add(
                place,
                String.format(
                    Locale.ROOT,
                    "columns %d and %d both stand for %s; remove or rename one",
                    first + 1,
                    twin + 1,
                    UserText.quoted(column.name())));
          }
        });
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
            "column "
                + UserText.quoted(text)
                + " looks like a misspelling of "
                + UserText.quoted(column.name())
                + "; correct it, or give it another name");
      }
    }
  }
}
