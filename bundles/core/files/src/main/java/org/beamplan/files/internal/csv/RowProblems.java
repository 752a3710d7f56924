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
import org.beamplan.api.Problem;
import org.beamplan.engine.Problems;
import org.beamplan.engine.Wording;

/** The problems of a table's rows. Many of one kind in one column become one message. */
final class RowProblems {
  private static final int MOST_LISTED = 5;
  private static final int MOST_KINDS = 200;

  /** What differs between problems of one kind: quoted values, numbers, and the hint at the end. */
  private static final Pattern PARTICULARS = Pattern.compile("(?s)'.*'|-?\\d[\\d.]*+|;.*");

  private final TableLayout layout;
  private final Map<List<String>, Kind> kinds = new LinkedHashMap<>();

  /** The places of the headers that have each cause. */
  private final Map<String, Set<String>> ofHeaders = new LinkedHashMap<>();

  private final BitSet rows = new BitSet();
  private long count;

  private record Noted(long order, int line, String column, String cause) {}

  private static final class Kind {
    private final List<Noted> first = new ArrayList<>();
    private int count;

    /** The rows whose first problem is of this kind. */
    private int firstInRow;
  }

  RowProblems(TableLayout layout) {
    this.layout = layout;
  }

  /** Notes a cell's problem, or with "" for the column that of the whole row. */
  void add(int line, String column, String cause) {

    List<String> key = List.of(column, PARTICULARS.matcher(cause).replaceAll(""));
    Kind kind = kinds.computeIfAbsent(key, absent -> new Kind());
    kind.firstInRow += rows.get(line) ? 0 : 1;
    rows.set(line);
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
    for (Map.Entry<String, Set<String>> fault : ofHeaders.entrySet()) {
      int more = fault.getValue().size() - 1;
      String likewise = more == 0 ? "" : ". Likewise in " + Wording.count(more, "more column");
      problems.add(fault.getValue().iterator().next(), fault.getKey() + likewise);
    }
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
    messages.forEach(each -> problems.add(layout.place(each.line(), each.column()), each.cause()));
  }

  private static Noted summary(Kind kind) {
    Noted first = kind.first.get(0);
    List<String> lines = kind.first.stream().skip(1).map(each -> "" + each.line()).toList();
    String likewise =
        Wording.format(
            "%s Likewise in %s: %s%s",
            first.cause().endsWith("?") ? "" : ".",
            Wording.count(kind.count - 1L, "more row"),
            String.join(", ", lines),
            kind.count > MOST_LISTED ? ", ..." : "");
    return new Noted(first.order(), first.line(), first.column(), first.cause() + likewise);
  }

  /** The rows that have a problem of their own; none if a header has one. */
  BitSet rows() {
    return ofHeaders.isEmpty() ? rows : new BitSet();
  }

  /** A sentence for each kind, which says how many rows it makes unusable. Each row counts once. */
  List<String> counts() {
    List<String> sentences = new ArrayList<>();
    for (Kind kind : kinds.values()) {
      Noted first = kind.first.get(0);
      if (kind.firstInRow > 0) {
        sentences.add(
            Wording.format(
                "left out %s, such as row %d%s: %s",
                Wording.count(kind.firstInRow, "row"),
                first.line(),
                first.column().isEmpty() ? "" : ", column " + first.column(),
                first.cause()));
      }
    }
    return sentences;
  }
}
