package org.beamplan.files.internal.csv;

import java.util.ArrayList;
import java.util.List;
import org.beamplan.engine.Problems;
import org.beamplan.engine.UserText;
import org.beamplan.files.ExtraColumns;
import org.beamplan.run.TableColumns;

/** Copies the columns that nobody asked for, so that they mean the same in a plain CSV file. */
public final class SpareColumns {
  private SpareColumns() {}

  /**
   * The named columns that have no role.
   *
   * @throws org.beamplan.api.InputException if a number or a unit is ambiguous
   */
  public static ExtraColumns of(CsvTable table) {
    TableLayout layout = table.layout;
    List<Integer> spare =
        layout.header.where(i -> table.isSpare(i) && !layout.header.line.cell(i).isEmpty());
    if (spare.isEmpty() || layout.header.ignoresTheRest) {
      return ExtraColumns.NONE;
    }
    Problems problems = new Problems();
    List<String> headers = spare.stream().map(i -> header(layout, i, problems)).toList();
    NumberParser numbers = new NumberParser(layout.lines.separator());
    List<List<String>> rows = new ArrayList<>();
    layout.forEachRow(
        line -> {
          if (!table.skipped.get(line.number())) {
            // The wanted columns show which decimal mark the file uses.
            layout.header.indexes.values().forEach(i -> numbers.parse(line.cell(i)));
            rows.add(spare.stream().map(i -> cell(layout, line, i, numbers)).toList());
          }
        });
    numbers.checkDoubts(problems);
    problems.throwIfAny();
    spare.forEach(index -> table.account.used(index, TableColumns.COPIED));
    return new ExtraColumns(headers, rows);
  }

  /** The copy has no units row, so the unit moves into the header. */
  private static String header(TableLayout layout, int index, Problems problems) {
    HeaderLabel label = layout.header.labels.get(index);
    TextRecord units = layout.units;
    if (units == null || Unit.isNone(units.cell(index))) {
      return label.text();
    }
    String unit = Unit.withoutBrackets(units.cell(index));
    if (label.unit().isEmpty()) {
      return label.text() + " (" + unit + ")";
    }
    if (label.knownUnit().isPresent() && !label.knownUnit().equals(Unit.named(unit))) {
      problems.add(
          layout.place(units.number(), label.text()),
          "the unit " + UserText.quoted(unit) + " contradicts the header");
    }
    return label.text();
  }

  /** Only a number with marks is rewritten, since 007 or 1.10 may be a code. */
  private static String cell(TableLayout layout, TextRecord line, int index, NumberParser numbers) {
    String text = line.cell(index);
    double value = numbers.parse(text);
    if (!Double.isFinite(value)) {
      return text;
    }
    if (numbers.raisesDoubt()) {
      numbers.doubt(layout.place(line.number(), layout.header.name(index)), text);
    }
    boolean marked = text.contains(",") || text.indexOf('.') != text.lastIndexOf('.');
    return marked ? UserText.plain(value) : text;
  }
}
