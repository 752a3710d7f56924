package org.beamplan.files.internal.csv;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.beamplan.api.Problem;
import org.beamplan.engine.Problems;
import org.beamplan.engine.Wording;

/** The problems of a table's rows. Many of one kind in one column become one message. */
final class RowProblems {
  private static final int MOST_LISTED = 5;
  private static final int MOST_KINDS = 200;

  /** What differs between problems of one kind: quoted values, numbers, and the hint at the end. */
  private static final Pattern PARTICULARS = Pattern.compile("(?s)'.*'|-?\\d[\\d.]*+|;.*");

  private final String file;
  private final Map<List<String>, Kind> kinds = new LinkedHashMap<>();

  /** The places of the headers that have each cause. */
  private final Map<String, Set<String>> ofHeaders = new LinkedHashMap<>();

  private final BitSet rows = new BitSet();
  private long count;

  private record Noted(long order, int line, String column, String cause) {}

  private static final class Kind {
    private final List<Noted> first = new ArrayList<>();
    private int count;
  }

  RowProblems(String file) {
    this.file = file;
  }

  /** Notes a cell's problem, or with "" for the column that of the whole row. */
  void add(int line, String column, String cause) {
    rows.set(line);
    List<String> key = List.of(column, PARTICULARS.matcher(cause).replaceAll(""));
    Kind kind = kinds.computeIfAbsent(key, absent -> new Kind());
    if (kind.count++ < MOST_LISTED) {
      kind.first.add(new Noted(count++, line, column, cause));
    }
  }

  /** Notes why a whole column cannot be read. */
  void addOfHeader(Problem problem) {
    ofHeaders.computeIfAbsent(problem.cause(), key -> new LinkedHashSet<>()).add(problem.place());
  }

  /** Whether there are so many kinds that looking for more helps nobody. */
  boolean full() {
    return kinds.size() >= MOST_KINDS;
  }

  /** Hands over the messages, in the order of the rows. */
  void reportTo(Problems problems, int rowsRead) {
    ofHeaders.forEach(
        (cause, places) ->
            problems.add(
                places.iterator().next(),
                places.size() == 1
                    ? cause
                    : cause + ". Likewise in " + Wording.count(places.size() - 1L, "more column")));
    List<Noted> messages = new ArrayList<>();
    for (Kind kind : kinds.values()) {
      boolean alike = kind.first.stream().map(Noted::cause).distinct().count() == 1;
      if (kind.count > MOST_LISTED
          || (kind.count > 2 && alike)
          || (kind.count > 1 && kind.count == rowsRead)) {
        messages.add(summary(kind));
      } else {
        messages.addAll(kind.first);
      }
    }
    messages.sort(Comparator.comparingLong(Noted::order));
    messages.forEach(
        each -> problems.add(MatchedColumn.place(file, each.line(), each.column()), each.cause()));
  }

  private static Noted summary(Kind kind) {
    Noted first = kind.first.get(0);
    String others =
        kind.first.stream()
            .skip(1)
            .map(each -> Integer.toString(each.line()))
            .collect(Collectors.joining(", "));
    return new Noted(
        first.order(),
        first.line(),
        first.column(),
        first.cause()
            + (first.cause().endsWith("?") ? "" : ".")
            + " Likewise in "
            + Wording.count(kind.count - 1L, "more row")
            + ": "
            + others
            + (kind.count > MOST_LISTED ? ", ..." : ""));
  }

  /** The rows that have a problem of their own; none if a header has one. */
  BitSet rows() {
    return ofHeaders.isEmpty() ? rows : new BitSet();
  }

  /** A sentence for each kind, which says how many rows it makes unusable. */
  List<String> counts() {
    return kinds.values().stream()
        .map(
            kind -> {
              Noted first = kind.first.get(0);
              return Wording.format(
                  "left out %s, such as row %d%s: %s",
                  Wording.count(kind.count, "row"),
                  first.line(),
                  first.column().isEmpty() ? "" : ", column " + first.column(),
                  first.cause());
            })
        .toList();
  }
}
