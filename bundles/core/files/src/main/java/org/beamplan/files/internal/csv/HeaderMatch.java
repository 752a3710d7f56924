package org.beamplan.files.internal.csv;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beamplan.api.Column;
import org.beamplan.engine.UnknownNames;
import org.beamplan.files.FileProblems;
import org.beamplan.files.internal.UserText;
import org.jspecify.annotations.Nullable;

/** A line taken as the header, and where the wanted columns stand in it. */
final class HeaderMatch {
  private static final int LONGEST_LIST = 12;
  private static final int MOST_CHECKED_FOR_TYPOS = 30;
  private static final int SHORTEST_CHECKED_FOR_TYPOS = 7;

  private final TextRecord line;
  private final List<Column> columns;
  private final List<HeaderLabel> labels;
  private final Map<Column, Integer> indexes = new LinkedHashMap<>();
  private final Map<Column, Integer> twins = new LinkedHashMap<>();
  private final BitSet taken = new BitSet();

  /** Matches in rounds, so that no column takes what fits another one better. */
  HeaderMatch(TextRecord line, List<Column> columns) {
    this.line = line;
    this.columns = columns;
    labels = line.cells().stream().map(HeaderLabel::of).toList();
    Map<String, List<Integer>> exact = new HashMap<>();
    Map<String, List<Integer>> loose = new HashMap<>();
    Map<String, List<Integer>> stems = new HashMap<>();
    for (int i = 0; i < labels.size(); i++) {
      HeaderLabel label = labels.get(i);
      exact.computeIfAbsent(label.text(), key -> new ArrayList<>()).add(i);
      loose.computeIfAbsent(HeaderLabel.key(label.text()), key -> new ArrayList<>()).add(i);
      stems.computeIfAbsent(HeaderLabel.key(label.stem()), key -> new ArrayList<>()).add(i);
    }
    loose.remove("");
    stems.remove("");
    columns.forEach(column -> take(column, exact.get(column.name())));
    columns.forEach(column -> take(column, loose.get(HeaderLabel.key(column.name()))));
    for (Column column : columns) {
      for (String name : indexes.containsKey(column) ? List.<String>of() : names(column)) {
        take(column, loose.get(HeaderLabel.key(name)));
        take(column, stems.get(HeaderLabel.key(name)));
      }
    }
  }

  private static List<String> names(Column column) {
    return Stream.concat(
            Stream.of(HeaderLabel.ofColumn(column.name()).stem()), column.aliases().stream())
        .toList();
  }

  private void take(Column column, @Nullable List<Integer> candidates) {
    if (candidates == null || indexes.containsKey(column)) {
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

  boolean isTaken(int index) {
    return taken.get(index);
  }

  /** How well it fits: by its columns, and then a row before a one-cell title. */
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

  /** Notes columns that are missing, that stand twice, or that seem to be misspelt. */
  void check(String file, FileProblems problems) {
    String place = file + ", row " + line.number();
    List<String> spare =
        IntStream.range(0, labels.size())
            .filter(i -> !taken.get(i) && !labels.get(i).text().isEmpty())
            .mapToObj(i -> labels.get(i).text())
            .toList();
    List<Column> missing = missing();
    if (!missing.isEmpty()) {
      String hint =
          missing.stream()
              .limit(LONGEST_LIST)
              .flatMap(column -> UnknownNames.nearest(column.name(), spare).stream())
              .findFirst()
              .map(near -> "; is " + UserText.quoted(near) + " misspelt?")
              .orElse(".");
      problems.add(
          place,
          (missing.size() == 1 ? "no column " : "no columns ")
              + list(missing.stream().map(Column::name).toList())
              + hint
              + " The header has "
              + list(line.cells())
              + (labels.size() == 1 ? "; separate columns by commas, semicolons or tabs" : ""));
    }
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
    if (columns.size() <= MOST_CHECKED_FOR_TYPOS) {
      spare.forEach(text -> checkTypo(text, place, problems));
    }
  }

  /** Taken as an extra column, a misspelt optional one would be dropped in silence. */
  private void checkTypo(String text, String place, FileProblems problems) {
    String key = HeaderLabel.key(text);
    for (Column column : columns) {
      String wanted = HeaderLabel.key(column.name());
      if (!column.required()
          && !indexes.containsKey(column)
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

  static String list(List<String> names) {
    return names.stream()
            .limit(LONGEST_LIST)
            .map(UserText::quoted)
            .collect(Collectors.joining(", "))
        + (names.size() > LONGEST_LIST ? " and " + (names.size() - LONGEST_LIST) + " more" : "");
  }
}
