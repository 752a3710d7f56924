package org.beamplan.files.internal.csv;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.beamplan.api.Problem;
import org.beamplan.engine.UserText;
import org.beamplan.engine.Wording;
import org.jspecify.annotations.Nullable;

/** How a table is laid out: its separator, titles, header, units row and totals. */
final class TableLayout {

  private static final int SAMPLE_CELLS = 5_000;

  private final List<TextRecord> sample = new ArrayList<>();
  final RecordSplitter lines;
  final List<TextRecord> titles;
  final HeaderMatch header;

  /** Null if the data follow the header at once. */
  final @Nullable TextRecord units;

  final TotalRows totals;

  /** What {@link #strayUnit} has found, since a thousand slots may ask. */
  private final Map<Unit, Optional<Problem>> strayUnits = new HashMap<>();

  TableLayout(RecordSplitter lines, List<TextRecord> titles, HeaderMatch header) {
    this.lines = lines;
    this.titles = titles;
    this.header = header;
    // A line that cannot be read is reported when the data are.
    units =
        lines
            .first(line -> line.number() > header.line.number())
            .filter(TableLayout::holdsUnits)
            .orElse(null);
    totals = new TotalRows(this, new NumberParser(lines.separator()));
  }

  /** A units row must hold no number, so that a faulty row of data is not mistaken for it. */
  static boolean holdsUnits(TextRecord line) {
    List<String> cells = line.cells();
    boolean nothingElse =
        cells.size() > 1
            && cells.stream().allMatch(cell -> Unit.isNone(cell) || Unit.named(cell).isPresent());
    return cells.stream().noneMatch(NumberParser::looksNumeric)
        && (nothingElse || cells.stream().anyMatch(TableLayout::plainlyUnit));
  }

  /** A single letter is more likely an id than a unit. */
  private static boolean plainlyUnit(String cell) {
    return cell.matches("\\[.*]|\\(.*\\)|°[NSEW]?|%")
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
      above.add(header.line);
      Optional.ofNullable(units).ifPresent(above::add);
    }
    for (TextRecord line : above) {
      for (String word : Unit.namedIn(String.join(" ", line.fields()))) {
        Unit unit = Unit.named(word).orElseThrow();
        // In the header, a volume belongs to a column of its own.
        boolean volume = unit.isOfData() && expected.isOfData() && titles.contains(line);
        if ((volume || unit.convertsTo(expected)) && !unit.equals(expected)) {
          String cause =
              Wording.format(
                  "names the unit %s, but columns without a unit are in %s; put the unit in each header, in brackets, or in a row below the header",
                  UserText.quoted(word), expected.symbol());
          return Optional.of(new Problem(place(line.number(), ""), cause));
        }
      }
    }
    return Optional.empty();
  }

  /** Why coordinates may not count north or east: a title says otherwise, for unnamed columns. */
  Optional<Problem> strayHemisphere(Axis axis) {
    for (TextRecord title : titles) {
      if (axis.isReversedBy(String.join(" ", title.cells()))) {
        String cause =
            "names a hemisphere; put it in the header of the " + axis.word() + ", in brackets: ";
        return Optional.of(new Problem(place(title.number(), ""), cause + axis.hemispheres()));
      }
    }
    return Optional.empty();
  }

  /** A cell's place in messages, or with "" for the header that of the row. */
  String place(int line, String header) {
    return lines.file().place(line, header);
  }

  /** Whether the line is below the header, and is no comment and not the header once more. */
  boolean isBody(TextRecord line) {
    TextRecord top = header.line;
    if (line.number() <= (units == null ? top : units).number()) {
      return false;
    }
    return !(line.startsWithCommentMark() && isComment(line))
        && !(line.cell(0).equals(header.labels.get(0).text()) && line.cells().equals(top.cells()));
  }

  boolean isData(TextRecord line) {
    return isBody(line) && !totals.isTotal(line);
  }

  /** Whether a row of data passes the test. The search ends with the first that does. */
  boolean anyRow(Predicate<TextRecord> test) {
    return lines.first(line -> isData(line) && test.test(line)).isPresent();
  }

  void forEachRow(Consumer<TextRecord> reader) {
    anyRow(
        line -> {
          reader.accept(line);
          return false;
        });
  }

  /** An id may begin with "#" too, so the rest of the line must not look like a row of data. */
  private boolean isComment(TextRecord line) {
    return lines.splitsAtBlanks()
        || Axis.named(header.labels.get(0).stem()).isPresent()
        || (line.width() == 1 && header.width > 1)
        || (line.cell(0).startsWith("# ")
            && line.cells().stream().noneMatch(NumberParser::looksNumeric));
  }

  /** The first rows of data, from which the meaning of a column without a known header is told. */
  List<TextRecord> sample() {
    if (sample.isEmpty()) {
      anyRow(
          line -> sample.add(line) && sample.size() * (long) line.fields().size() >= SAMPLE_CELLS);
    }
    return sample;
  }

  /** The sample's cells of one column that are not blank. */
  List<String> sample(int column) {
    return sample().stream()
        .map(line -> line.cell(column))
        .filter(cell -> !cell.isEmpty())
        .toList();
  }
}
