package org.beamplan.files.internal.csv;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.beamplan.api.Column;
import org.beamplan.api.InputException;
import org.beamplan.api.Problem;
import org.beamplan.files.internal.TextFile;
import org.beamplan.files.internal.UserText;
import org.jspecify.annotations.Nullable;

/**
 * How a file is laid out: its separator, titles, header and units row.
 *
 * @param units null if the data follow the header at once
 * @param strayUnits what {@link #strayUnit} has found, since a thousand slots may ask
 */
record TableLayout(
    RecordSplitter lines,
    List<TextRecord> titles,
    HeaderMatch header,
    @Nullable TextRecord units,
    Map<Unit, Optional<Problem>> strayUnits) {
  private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|');
  private static final Pattern BETWEEN_WORDS = Pattern.compile("[\\s,;:=_()\\[\\]]+");
  private static final int MOST_TITLES = 100;

  /** The separator and the line under which the most columns are found. */
  static TableLayout find(TextFile file, List<Column> columns) {
    file.checkLines();
    TableLayout best = null;
    Optional<Problem> unreadable = Optional.empty();
    for (char separator : SEPARATORS) {
      RecordSplitter lines = new RecordSplitter(file, separator);
      List<HeaderMatch> seen = new ArrayList<>();
      Optional<Problem> problem =
          lines.visit(
              line -> {
                HeaderMatch header = new HeaderMatch(line, columns);
                seen.add(header);
                return !header.complete() && seen.size() <= MOST_TITLES;
              });
      unreadable = unreadable.or(() -> problem);
      for (int i = 0; i < seen.size(); i++) {
        if (best == null || seen.get(i).score() > best.header.score()) {
          List<TextRecord> titles = seen.subList(0, i).stream().map(HeaderMatch::line).toList();
          best = new TableLayout(lines, titles, seen.get(i), null, new HashMap<>());
        }
      }
      if (best != null && best.header.complete()) {
        break;
      }
    }
    if (unreadable.isPresent() && (best == null || best.header.indexes().isEmpty())) {
      throw new InputException(List.of(unreadable.orElseThrow()));
    } else if (best == null) {
      throw new InputException(file.name(), "is empty");
    }
    return best.withUnitsRow();
  }

  private TableLayout withUnitsRow() {
    List<TextRecord> next = new ArrayList<>();
    // A line that cannot be read is reported when the data are.
    lines.visit(line -> line.number() <= header.line().number() || !next.add(line));
    return !next.isEmpty() && holdsUnits(next.get(0))
        ? new TableLayout(lines, titles, header, next.get(0), strayUnits)
        : this;
  }

  /** It must hold no number, so that a broken row of data is not lost as one. */
  private static boolean holdsUnits(TextRecord line) {
    List<String> cells = line.cells();
    boolean nothingElse =
        cells.size() > 1
            && cells.stream().allMatch(cell -> Unit.isNone(cell) || Unit.named(cell).isPresent());
    return cells.stream().noneMatch(NumberParser::looksNumeric)
        && (nothingElse || cells.stream().anyMatch(TableLayout::plainlyUnit));
  }

  /** A single letter is more likely an id than a unit. */
  private static boolean plainlyUnit(String cell) {
    return cell.matches("\\[.*]|\\(.*\\)|[°%]")
        || (cell.length() > 1 && Unit.named(cell).isPresent());
  }

  /**
   * Why a column without a unit may not be in the expected one. A title such as "Demand in Gbit/s"
   * does not say which columns it means, nor does a rate in a merged cell of the header.
   */
  Optional<Problem> strayUnit(Unit expected) {
    return strayUnits.computeIfAbsent(expected, this::findStrayUnit);
  }

  private Optional<Problem> findStrayUnit(Unit expected) {
    List<TextRecord> above = new ArrayList<>(titles);
    if (expected.quantity() == Unit.Quantity.RATE) {
      above.add(header.line());
      Optional.ofNullable(units).ifPresent(above::add);
    }
    for (TextRecord line : above) {
      for (String word : BETWEEN_WORDS.split(String.join(" ", line.fields()), -1)) {
        Unit unit = word.length() > 2 ? Unit.named(word).orElse(expected) : expected;
        boolean bytes = unit.equals(Unit.BYTE_RATE) && expected.quantity() == Unit.Quantity.RATE;
        if (bytes || (unit.convertsTo(expected) && !unit.equals(expected))) {
          return Optional.of(
              new Problem(
                  file() + ", row " + line.number(),
                  "names the unit "
                      + UserText.quoted(word)
                      + ", but columns without a unit are in "
                      + expected.symbol()
                      + "; put the unit in each header, in brackets, or in a row below the header"));
        }
      }
    }
    return Optional.empty();
  }

  String file() {
    return lines.file().name();
  }

  /** Whether the line is data: not above them, no comment, and not the header once more. */
  boolean isData(TextRecord line) {
    TextRecord top = header.line();
    if (line.number() <= (units == null ? top : units).number()) {
      return false;
    }
    String first = line.cell(0);
    boolean comment = first.startsWith("#") && line.width() == 1 && header.labels().size() > 1;
    return !comment && !(first.equals(top.cell(0)) && line.cells().equals(top.cells()));
  }
}
