package org.beamplan.files.internal;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.CellType;
import org.beamplan.engine.Wording;
import org.jspecify.annotations.Nullable;

/** The text of a sheet's cells. A formula gives its saved value, or itself if it has none. */
final class SheetCells {
  private final Map<Short, SheetFormat> formats = new HashMap<>();
  private final boolean awaitsCalculation;
  private int formulas;
  private int unsaved;
  private int zeros;

  /**
   * Programs that write workbooks leave a formula's value out, or save 0 for it and ask the next
   * spreadsheet program to calculate. {@code awaitsCalculation} says that this workbook asks so.
   */
  SheetCells(boolean awaitsCalculation) {
    this.awaitsCalculation = awaitsCalculation;
  }

  String text(Cell cell) {
    CellType type = cell.getCellType();
    if (type == CellType.FORMULA) {
      type = cell.getCachedFormulaResultType();
      double number = type == CellType.NUMERIC ? number(cell) : Double.NaN;
      formulas++;
      zeros += number == 0 ? 1 : 0;
      if (type == CellType.BLANK
          || (type == CellType.NUMERIC && Double.isNaN(number))
          || (number == 0 && awaitsCalculation)) {
        unsaved++;
        return "=" + formula(cell);
      }
    }
    if (type == CellType.NUMERIC && Double.isFinite(number(cell))) {
      CellStyle style = cell.getCellStyle();
      return formats
          .computeIfAbsent(
              style == null ? 0 : style.getDataFormat(), id -> new SheetFormat(code(id, style)))
          .text(number(cell), cell::getLocalDateTimeCellValue);
    }
    return switch (type) {
      case BOOLEAN -> String.valueOf(cell.getBooleanCellValue());
      case ERROR -> cell.getStringCellValue().replace("ERROR:", "").strip();
      // Only the rich text decodes escapes such as _x000D_.
      case STRING -> cell.getRichStringCellValue().getString();
      default -> cell.getStringCellValue();
    };
  }

  /** Returns NaN for a cell that claims to be a number or a date, but holds none. */
  private static double number(Cell cell) {
    try {
      return cell.getNumericCellValue();
    } catch (NumberFormatException | IllegalStateException e) {
      return Double.NaN;
    }
  }

  private static String formula(Cell cell) {
    try {
      return cell.getCellFormula();
    } catch (IllegalStateException e) {
      // Only the first of the cells that share a formula holds its text.
      return "...";
    }
  }

  /** POI lacks the East Asian and Thai dates and times that ECMA-376 gives by number alone. */
  private static String code(int id, @Nullable CellStyle style) {
    String code = style == null ? null : style.getDataFormatString();
    if (code != null && !code.startsWith("reserved-")) {
      return code;
    } else if (id == 32 || id == 33 || id == 75 || id == 76) {
      return "h:mm";
    }
    return (id >= 27 && id <= 36) || (id >= 50 && id <= 58) || (id >= 71 && id <= 81) ? "d" : "#";
  }

  Optional<String> warning() {
    String remedy = "; open the workbook in a spreadsheet program, recalculate and save it";
    if (unsaved > 0) {
      return Optional.of("no value is saved for " + Wording.count(unsaved, "formula") + remedy);
    }
    return formulas > 0 && zeros == formulas
        ? Optional.of("every formula has the value 0, as if none was computed" + remedy)
        : Optional.empty();
  }
}
