package org.beamplan.files.internal.csv;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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
  private final Matcher labels = LABEL.matcher("");

  /** Says which labels are ids, so that their rows are data whatever they hold. */
  Predicate<String> isId = text -> false;

  /** Of each column over the other rows. They are added up when the first candidate is met. */
  private double @Nullable [] sums;

  private int rows;

  TotalRows(TableLayout layout, NumberParser numbers) {
    this.layout = layout;
    this.numbers = numbers;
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
    return labels.reset(label).lookingAt()
        ? !isId.test(label)
        : line.cell(0).isEmpty() && NumberParser.looksNumeric(label) && lacksACell(line);
  }

  /** The first cell that is not blank, apart from an index column without a header. */
  private String label(TextRecord line) {
    int first = layout.header.line.fields().get(0).isEmpty() ? 1 : 0;
    for (int i = first; i < line.fields().size(); i++) {
      String cell = line.cell(i);
      if (!cell.isEmpty()) {
        return cell;
      }
    }
    return "";
  }

  private boolean lacksACell(TextRecord line) {
    return layout.header.indexes.entrySet().stream()
        .anyMatch(each -> each.getKey().required() && line.cell(each.getValue()).isEmpty());
  }

  private boolean addsUp(TextRecord line, int leastRows) {
    double[] expected = sums();
    List<Integer> numeric =
        layout.header.where(
            i ->
                !layout.header.line.cell(i).isEmpty()
                    && Double.isFinite(numbers.parse(line.cell(i))));
    return rows >= leastRows
        && !numeric.isEmpty()
        && numeric.stream().noneMatch(i -> differs(numbers.parse(line.cell(i)), expected[i]));
  }

  /** A spreadsheet adds up before it rounds, so a total may be a little off. */
  static boolean differs(double total, double sum) {
    return Math.abs(total - sum) > 0.01 * Math.abs(sum) + 1;
  }

  private double[] sums() {
    if (sums == null) {
      double[] added = new double[layout.header.width];
      layout.lines.visit(
          line -> {
            if (layout.isBody(line) && !isCandidate(line)) {
              rows++;
              for (int i = 0; i < added.length; i++) {
                double value = numbers.parse(line.cell(i));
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
