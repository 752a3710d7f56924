package org.beamplan.shell;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Text in columns. */
public final class TextTable {
  private static final int SCREEN_WIDTH = 120;
  private static final String GAP = "  ";

  private final String alignment;
  private final List<List<String>> rows = new ArrayList<>();

  /**
   * An empty table.
   *
   * @param alignment a letter for each column: {@code l} for left, {@code r} for right
   */
  public TextTable(String alignment) {
    this.alignment = alignment;
  }

  /** Adds the rows of a heading. A title may have several lines. */
  public TextTable heading(List<String> titles) {
    List<List<String>> lines = titles.stream().map(title -> title.lines().toList()).toList();
    for (int row = 0; row < lines.stream().mapToInt(List::size).max().orElse(0); row++) {
      int index = row;
      row(lines.stream().map(title -> index < title.size() ? title.get(index) : "").toList());
    }
    return this;
  }

  /** Adds a row. */
  public TextTable row(String... cells) {
    return row(List.of(cells));
  }

  /** A row may be shorter than the others. */
  public TextTable row(List<String> cells) {
    rows.add(cells.stream().map(cell -> cell.replaceAll("\\R|\\t", " ")).toList());
    return this;
  }

  @Override
  public String toString() {
    return text(IntStream.range(0, alignment.length()).boxed().toList(), widths());
  }

  /**
   * The table in parts that are at most 120 characters wide, one below the other.
   *
   * @param names the number of leading columns that name the rows; each part repeats them
   */
  public String wrapped(int names) {
    int[] widths = widths();
    List<String> parts = new ArrayList<>();
    List<Integer> columns = new ArrayList<>();
    for (int column = 0; column < widths.length; column++) {
      int used = columns.stream().mapToInt(each -> widths[each] + GAP.length()).sum();
      if (columns.size() > names && used + widths[column] > SCREEN_WIDTH) {
        parts.add(text(columns, widths));
        columns.subList(names, columns.size()).clear();
      }
      columns.add(column);
    }
    parts.add(text(columns, widths));
    return String.join(System.lineSeparator(), parts);
  }

  private int[] widths() {
    int[] widths = new int[alignment.length()];
    for (List<String> row : rows) {
      for (int column = 0; column < row.size(); column++) {
        widths[column] = Math.max(widths[column], width(row.get(column)));
      }
    }
    return widths;
  }

  private String text(List<Integer> columns, int[] widths) {
    StringBuilder text = new StringBuilder();
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int column : columns) {
        String cell = column < row.size() ? row.get(column) : "";
        String padding = " ".repeat(widths[column] - width(cell));
        line.append(alignment.charAt(column) == 'l' ? cell + padding : padding + cell).append(GAP);
      }
      if (columns.size() == widths.length || !line.toString().isBlank()) {
        text.append(line.toString().stripTrailing()).append(System.lineSeparator());
      }
    }
    return text.toString();
  }

  private static int width(String cell) {
    return cell.codePointCount(0, cell.length());
  }
}
