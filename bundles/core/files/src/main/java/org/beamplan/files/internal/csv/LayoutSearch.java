package org.beamplan.files.internal.csv;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beamplan.api.Column;
import org.beamplan.api.InputException;
import org.beamplan.api.Problem;
import org.beamplan.engine.UserText;
import org.beamplan.engine.Wording;
import org.beamplan.files.internal.TextFile;
import org.beamplan.files.internal.csv.RecordSplitter.Quoting;
import org.jspecify.annotations.Nullable;

/** Finds a table's separator and header: those under which the most wanted columns appear. */
final class LayoutSearch {
  private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|', ' ');
  private static final int MOST_TITLES = 100;

  /** So many rows below a line show whether it can be their header. One of them may be faulty. */
  private static final int ROWS_BELOW = 3;

  private static final Pattern ONLY_NUMBERS = Pattern.compile("(?i)([-+−\\d.,;|\\se]|nan){5,200}+");
  private static final Pattern LONGITUDE_FIRST = Pattern.compile("(?i)\\blon[^\\d]{0,30}\\blat");

  /** The columns of a GeoNames dump, which has no header. */
  private static final List<String> GEONAMES =
      List.of(
          ("geonameid,name,asciiname,alternatenames,latitude,longitude,feature class,feature code,"
                  + "country code,cc2,admin1 code,admin2 code,admin3 code,admin4 code,population,"
                  + "elevation,dem,timezone,modification date")
              .split(","));

  /** The columns of a list of bare positions, as the simulator SNS3 has them. */
  private static final List<String> POSITIONS = List.of("latitude", "longitude", "altitude (m)");

  private final TableSource source;
  private final TextFile file;
  private final List<Column> columns;
  private final int lastRow;

  /** The first records of the file under each separator that has been tried. */
  private final Map<RecordSplitter, List<TextRecord>> tops = new LinkedHashMap<>();

  private final Map<RecordSplitter, Problem> unreadable = new LinkedHashMap<>();

  /** A search for a header that stands in this row or above it. */
  LayoutSearch(TableSource source, List<Column> columns, int lastRow) {
    this.lastRow = lastRow;
    this.source = source;
    this.columns = columns;
    file = source.file();
  }

  /** The best layout, in which required columns may still be missing. */
  TableLayout find() {
    file.checkLines();
    TableLayout best = geoNames();
    if (best != null) {
      return best;
    }
    for (char separator : file.isSheet() ? List.of(',') : SEPARATORS) {
      boolean blanks = separator == ' ';
      TableLayout next =
          bestWith(new RecordSplitter(file, separator, blanks ? Quoting.BY_LINE : Quoting.CSV));
      if (next != null && (best == null || isBetter(next, best.header))) {
        best = next;
      }
      if (best != null && best.header.complete()) {
        return best;
      }
    }
    TableLayout bare = withoutHeader(best);
    if (bare != null) {
      return bare;
    } else if (!unreadable.isEmpty()
        && (best == null
            || best.header.width == 1
            || (best.header.indexes.isEmpty() && unreadable.containsKey(best.lines)))) {
      throw new InputException(List.of(unreadable.values().iterator().next()));
    } else if (best == null) {
      throw new InputException(
          file.name(),
          tops.values().stream().allMatch(List::isEmpty) ? "is empty" : "has no header");
    }
    return best;
  }

  /** Any title splits at blanks, so these count only where the other separators give nothing. */
  private static boolean isBetter(TableLayout next, HeaderMatch best) {
    boolean plausible =
        !next.lines.splitsAtBlanks()
            || best.width == 1
            || (best.indexes.isEmpty() && next.header.indexes.size() > 1);
    return plausible && next.header.score() > best.score();
  }

  private @Nullable TableLayout bestWith(RecordSplitter lines) {
    List<TextRecord> top = new ArrayList<>();
    List<HeaderMatch> matches = new ArrayList<>();
    int[] left = {MOST_TITLES + ROWS_BELOW};
    lines
        .visit(
            line -> {
              top.add(line);
              matches.add(match(line));
              boolean lastCandidate =
                  line.number() >= lastRow
                      || (matches.get(top.size() - 1).complete()
                          && !line.startsWithCommentMark()
                          && !lines.splitsAtBlanks())
                      || ONLY_NUMBERS.matcher(String.join(" ", line.fields())).matches();
              left[0] = lastCandidate ? Math.min(left[0], ROWS_BELOW + 1) : left[0];
              return --left[0] > 0;
            })
        .ifPresent(problem -> unreadable.put(lines, problem));
    tops.put(lines, top);
    int best = -1;
    for (int i = 0; i < top.size() && (best < 0 || !matches.get(best).complete()); i++) {
      if ((best < 0 || matches.get(i).score() > matches.get(best).score())
          && canBeHeader(matches.get(i), below(top, i), lines)) {
        best = i;
      }
    }
    return best < 0 ? null : new TableLayout(lines, top.subList(0, best), matches.get(best));
  }

  /**
   * A comment is never a header, and neither is a sentence. Such a line heads the table only if it
   * has a word for each column of the numbers right below it, as in "# lat lon gain".
   */
  private static boolean canBeHeader(
      HeaderMatch header, List<TextRecord> below, RecordSplitter lines) {
    TextRecord line = header.line;
    boolean ofData = false;
    for (Map.Entry<Column, Integer> each : header.indexes.entrySet()) {
      ofData |=
          Axis.of(each.getKey()).isPresent() && NumberParser.isNumber(line.cell(each.getValue()));
    }
    if (ofData || below.isEmpty()) {
      return !ofData && !line.startsWithCommentMark();
    }
    TextRecord next = below.get(0);
    if (!line.startsWithCommentMark() && !lines.splitsAtBlanks()) {
      // The rows must have the same separator.
      return line.width() == 1
          || next.width() > 1
          || !next.cell(0).contains(" ")
          || !ONLY_NUMBERS.matcher(next.cell(0)).matches();
    }
    return line.startsWithCommentMark()
        ? fits(line, below) && (next.numbers() > 0 || TableLayout.holdsUnits(next))
        : fits(line, below) || header.indexes.size() >= line.width() - 1;
  }

  private static List<TextRecord> below(List<TextRecord> top, int index) {
    return top.stream()
        .skip(index + 1L)
        .filter(line -> !line.startsWithCommentMark())
        .limit(ROWS_BELOW)
        .toList();
  }

  /** Whether one of the rows below has as many cells, apart from blank ones at the end. */
  private static boolean fits(TextRecord line, List<TextRecord> below) {
    return below.isEmpty()
        || below.stream()
            .anyMatch(
                row -> row.width() <= line.fields().size() && line.width() <= row.fields().size());
  }

  private HeaderMatch match(TextRecord line) {
    return new HeaderMatch(line, columns, source.choices());
  }

  private @Nullable TableLayout geoNames() {
    RecordSplitter lines = new RecordSplitter(file, '\t', Quoting.NONE);
    TextRecord first = lines.first(line -> !line.startsWithCommentMark()).orElse(null);
    boolean dump =
        first != null
            && first.fields().size() == GEONAMES.size()
            && Stream.of(0, 4, 5).map(first::cell).allMatch(NumberParser::looksNumeric)
            && first.cell(6).matches("[A-Z]?");
    return dump ? new TableLayout(lines, List.of(), match(new TextRecord(0, GEONAMES))) : null;
  }

  /** The first row of data under one separator, and the lines above it. */
  private record FirstRow(RecordSplitter lines, List<TextRecord> titles, TextRecord row) {
    double shareOfNumbers() {
      return (row.numbers() + (lines.splitsAtBlanks() ? 0.01 : 0)) / row.width();
    }
  }

  private static Optional<FirstRow> firstRow(RecordSplitter lines, List<TextRecord> top) {
    for (int i = 0; i < top.size(); i++) {
      TextRecord row = top.get(i);
      if (!row.startsWithCommentMark() && row.numbers() >= 2 && fits(row, below(top, i))) {
        return Optional.of(new FirstRow(lines, top.subList(0, i), row));
      }
    }
    return Optional.empty();
  }

  /** The layout of a table whose rows of numbers have no header; null if it is no such table. */
  private @Nullable TableLayout withoutHeader(@Nullable TableLayout best) {
    FirstRow first =
        tops.entrySet().stream()
            .flatMap(top -> firstRow(top.getKey(), top.getValue()).stream())
            .max(Comparator.comparingDouble(FirstRow::shareOfNumbers))
            .orElse(null);
    if (first == null) {
      return null;
    }
    int width = first.row().fields().size();
    List<List<String>> namings = new ArrayList<>();
    boolean headed =
        first.titles().stream()
            .filter(line -> !line.startsWithCommentMark() && line.width() > 1)
            .anyMatch(line -> fits(line, List.of(first.row())));
    if (!headed) {
      namings.add(IntStream.rangeClosed(1, width).mapToObj(number -> "column " + number).toList());
    }
    if (HeaderMatch.isGrid(columns) && first.row().width() == 3) {
      boolean swapped =
          first.titles().stream()
              .anyMatch(line -> LONGITUDE_FIRST.matcher(String.join(" ", line.cells())).find());
      namings.add(
          Stream.of(swapped ? 1 : 0, swapped ? 0 : 1, 2).map(i -> columns.get(i).name()).toList());
    } else if (!headed
        && first.lines().splitsAtBlanks()
        && first.row().numbers() == width
        && width <= POSITIONS.size()) {
      namings.add(POSITIONS.subList(0, width));
    }
    int above = first.titles().isEmpty() ? 0 : first.row().number() - 1;
    for (List<String> names : namings) {
      HeaderMatch header = match(new TextRecord(above, names));
      if (header.complete()) {
        if (names.get(0).equals(POSITIONS.get(0))) {
          String taken = "has no header, so its columns are taken as " + String.join(", ", names);
          source.account().warn(file.name(), taken);
        }
        return new TableLayout(first.lines(), first.titles(), header);
      }
    }
    List<String> required = columns.stream().filter(Column::required).map(Column::name).toList();
    if (headed || required.isEmpty() || (best != null && !best.header.indexes.isEmpty())) {
      return null;
    }
    String effect = "says what a column is, with 'column 1', 'column 2' and so on as the headers";
    throw new InputException(
        file.place(first.row().number(), ""),
        Wording.format(
            "has no header: its first row is %s. Add a row that names the columns %s%s",
            UserText.list(first.row().cells()),
            UserText.list(required),
            source.account().remedy("ROLE", effect)));
  }
}
