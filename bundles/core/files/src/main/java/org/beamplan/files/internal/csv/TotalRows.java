package org.beamplan.files.internal.csv;

import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Recognises a spreadsheet's row of totals. Its label alone does not tell, since a site may be
 * called Total: its numbers must also add up, or it must lack a cell that every row of data needs.
 */
final class TotalRows {
  static final Pattern LABEL =
      Pattern.compile(
          "(?i)(grand |sub-?)?(totals?|totale|totaal|sum|summe|somme|suma|gesamt(summe|ergebnis)?|overall|all|Σ)(?![\\p{L}\\d_-]):?");

  private final TableLayout layout;
  private final NumberParser numbers;
  private Predicate<String> isId = text -> false;

  /** Of each column over the other rows. They are added up when the first candidate is met. */
  private double @Nullable [] sums;

  private int rows;

  TotalRows(TableLayout layout) {
    this.layout = layout;
    numbers = new NumberParser(layout.lines().separator());
  }

  /** Says which labels are ids, so that their rows are data whatever they hold. */
  void keep(Predicate<String> ids) {
    isId = ids;
  }

  boolean isTotal(TextRecord line) {
    if (!isCandidate(line)) {
      return false;
    }
    boolean onlyFormulas =
        line.cells().stream().skip(1).allMatch(cell -> cell.isEmpty() || cell.startsWith("="));
    boolean plainLabel = LABEL.matcher(label(line)).matches();
    return (plainLabel && (lacksACell(line) || onlyFormulas)) || addsUp(line, plainLabel ? 1 : 2);
  }

  private boolean isCandidate(TextRecord line) {
    String label = label(line);
    return LABEL.matcher(label).lookingAt()
        ? !isId.test(label)
        : line.cell(0).isEmpty() && NumberParser.looksNumeric(label) && lacksACell(line);
  }

  /** The first cell that is not blank, apart from an index column without a header. */
  private String label(TextRecord line) {
    int first = layout.header().line().fields().get(0).isEmpty() ? 1 : 0;
    for (int i = first; i < line.fields().size(); i++) {
      String cell = line.cell(i);
      if (!cell.isEmpty()) {
        return cell;
      }
    }
    return "";
  }

  private boolean lacksACell(TextRecord line) {
    return layout.header().indexes().entrySet().stream()
        .anyMatch(each -> each.getKey().required() && line.cell(each.getValue()).isEmpty());
  }

  private boolean addsUp(TextRecord line, int leastRows) {
    double[] expected = sums();
    int[] numeric =
        IntStream.range(0, expected.length)
            .filter(i -> !layout.header().line().cell(i).isEmpty())
            .filter(i -> Double.isFinite(numbers.parse(line.cell(i))))
            .toArray();
    // A spreadsheet adds up before it rounds.
    return rows >= leastRows
        && numeric.length > 0
        && IntStream.of(numeric)
            .allMatch(
                i ->
                    Math.abs(numbers.parse(line.cell(i)) - expected[i])
                        <= 0.01 * Math.abs(expected[i]) + 1);
  }

  private double[] sums() {
    if (sums == null) {
      double[] added = new double[layout.header().labels().size()];
      layout
          .lines()
          .visit(
              line -> {
                if (layout.isBody(line) && !isCandidate(line)) {
                  rows++;
                  for (int i = 0; i < added.length; i++) {
                    double value = line.cell(i).isEmpty() ? 0 : numbers.parse(line.cell(i));
                    added[i] += Double.isFinite(value) ? value : 0;
                  }
                }
                return true;
              });
      sums = added;
    }
    return sums;
  }
}
