package org.beamplan.files.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellRangeAddress;
import org.beamplan.files.SizeLimits;

/** Writes a sheet's rows under their own numbers, and repeats the values of merged cells. */
final class SheetRows {
  private static final Pattern AMOUNT = Pattern.compile("-?[\\d.]+( \\S+)?");

  /** A sheet lists its merged cells last, so each row waits here, with a line for each cell. */
  private final List<String> rows = new ArrayList<>();

  private final BitSet usedColumns = new BitSet();
  private final ConvertedTable table;

  SheetRows(ConvertedTable table) {
    this.table = table;
  }

  void convert(Sheet sheet, SheetCells texts) {
    long size = 0;
    for (Row row : sheet) {
      if (row.getRowNum() >= SizeLimits.LINES) {
        throw table.refusal("has more than the limit of " + SizeLimits.LINES + " rows");
      }
      List<String> cells = new ArrayList<>();
      for (Cell cell : row) {
        String text = ConvertedTable.oneLine(texts.text(cell));
        // A workbook stores a repeated text once, so a sheet can be larger than the whole archive.
        size += text.length() + Math.max(0, cell.getColumnIndex() - cells.size());
        table.checkSize(size);
        set(cells, cell.getColumnIndex(), text);
        usedColumns.set(
            cell.getColumnIndex(), !text.isEmpty() || usedColumns.get(cell.getColumnIndex()));
      }
      set(rows, row.getRowNum(), String.join("\n", cells));
    }
    write(sheet.getMergedRegions().stream().collect(Collectors.groupingBy(r -> r.getFirstRow())));
  }

  private void write(Map<Integer, List<CellRangeAddress>> mergedByFirstRow) {
    Map<CellRangeAddress, String> open = new HashMap<>();
    boolean headerSeen = false;
    for (int i = 0; i < rows.size(); i++) {
      int row = i;
      List<String> cells = new ArrayList<>(List.of(rows.get(row).split("\n", -1)));
      long filled = cells.stream().filter(text -> !text.isEmpty()).count();
      List<CellRangeAddress> starting = mergedByFirstRow.getOrDefault(row, List.of());
      boolean header =
          !headerSeen && filled > 1 && cells.stream().noneMatch(AMOUNT.asMatchPredicate());
      headerSeen |= filled > 1;
      // Below a header, a row of units must keep its blanks. But a cell that is merged across the
      // header names a group of columns, and then the row below is the true header.
      if (!header || starting.stream().anyMatch(r -> r.getLastColumn() > r.getFirstColumn())) {
        for (CellRangeAddress range : starting) {
          int first = range.getFirstColumn();
          open.put(range, first < cells.size() ? cells.get(first) : "");
        }
      }
      open.keySet().removeIf(range -> range.getLastRow() < row);
      // A row without a value of its own is only the lower half of a tall row.
      if (filled > 0) {
        open.forEach(
            (range, text) -> fill(cells, range, text, filled > 1 || row > range.getFirstRow()));
      }
      table.add(cells);
    }
  }

  /** A number also holds for the columns that it is merged across. A title or a label does not. */
  private void fill(List<String> cells, CellRangeAddress range, String text, boolean dataRow) {
    set(cells, range.getFirstColumn(), text);
    if (dataRow && AMOUNT.matcher(text).matches()) {
      usedColumns.stream().filter(range::containsColumn).forEach(at -> set(cells, at, text));
    }
  }

  private static void set(List<String> texts, int index, String text) {
    while (texts.size() <= index) {
      texts.add("");
    }
    texts.set(index, text);
  }
}
