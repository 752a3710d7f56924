package org.beamplan.files.internal.csv;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.beamplan.api.Column;
import org.beamplan.api.InputException;
import org.beamplan.api.Problem;
import org.beamplan.files.internal.TextFile;
import org.beamplan.files.internal.csv.RecordSplitter.Quoting;
import org.jspecify.annotations.Nullable;

/** Finds a table's separator and header: those under which the most wanted columns appear. */
final class LayoutSearch {
  private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|', ' ');
  private static final int MOST_TITLES = 100;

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
  private Optional<Problem> unreadable = Optional.empty();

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
      if (next != null && (best == null || isBetter(next, best.header()))) {
        best = next;
      }
      if (best != null && best.header().complete()) {
        return best;
      }
    }
    TableLayout bare = barePositions();
    if (bare != null) {
      return bare;
    } else if (unreadable.isPresent() && (best == null || best.header().indexes().isEmpty())) {
      throw new InputException(List.of(unreadable.orElseThrow()));
    } else if (best == null) {
      throw new InputException(file.name(), "is empty");
    } else if (firstRecord(best.lines()).cell(0).matches("(?is)<(\\?xml|html|!doctype|table).*")) {
      throw new InputException(file.name(), "is an XML or HTML file; save it as .xlsx or as CSV");
    }
    return best;
  }

  /** Any title splits at blanks, so these count only where the other separators give nothing. */
  private static boolean isBetter(TableLayout next, HeaderMatch best) {
    boolean plausible =
        !next.lines().splitsAtBlanks()
            || best.labels().size() == 1
            || (best.indexes().isEmpty() && next.header().indexes().size() > 1);
    return plausible && next.header().score() > best.score();
  }

  private @Nullable TableLayout bestWith(RecordSplitter lines) {
    List<HeaderMatch> seen = new ArrayList<>();
    Optional<Problem> problem =
        lines.visit(
            line -> {
              HeaderMatch header = match(line);
              seen.add(header);
              return !header.complete() && seen.size() <= MOST_TITLES && line.number() < lastRow;
            });
    unreadable = unreadable.or(() -> problem);
    int best = 0;
    for (int i = 1; i < seen.size(); i++) {
      best = seen.get(i).score() > seen.get(best).score() ? i : best;
    }
    return seen.isEmpty()
        ? null
        : new TableLayout(
            lines, seen.subList(0, best).stream().map(HeaderMatch::line).toList(), seen.get(best));
  }

  private HeaderMatch match(TextRecord line) {
    return new HeaderMatch(line, columns, source.choices());
  }

  private @Nullable TableLayout geoNames() {
    RecordSplitter lines = new RecordSplitter(file, '\t', Quoting.NONE);
    TextRecord first = firstRecord(lines);
    boolean dump =
        first.fields().size() == GEONAMES.size()
            && List.of(0, 4, 5).stream().map(first::cell).allMatch(NumberParser::looksNumeric)
            && first.cell(6).matches("[A-Z]?");
    return dump ? new TableLayout(lines, List.of(), match(new TextRecord(0, GEONAMES))) : null;
  }

  private @Nullable TableLayout barePositions() {
    RecordSplitter lines = new RecordSplitter(file, ' ', Quoting.BY_LINE);
    List<String> cells = firstRecord(lines).cells();
    if (cells.size() < 2
        || cells.size() > POSITIONS.size()
        || !cells.stream().allMatch(cell -> cell.matches("[+-]?\\d+(\\.\\d*)?"))) {
      return null;
    }
    List<String> names = POSITIONS.subList(0, cells.size());
    HeaderMatch header = match(new TextRecord(0, names));
    if (!header.complete()) {
      return null;
    }
    source
        .account()
        .warn(
            file.name(), "has no header, so its columns are taken as " + String.join(", ", names));
    return new TableLayout(lines, List.of(), header);
  }

  /** The first record that is no comment; an empty one if there is none. */
  private static TextRecord firstRecord(RecordSplitter lines) {
    List<TextRecord> found = new ArrayList<>();
    lines.visit(line -> line.startsWithCommentMark() || !found.add(line));
    return found.isEmpty() ? new TextRecord(0, List.of()) : found.get(0);
  }
}
