package org.beamplan.files.internal.csv;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.beamplan.api.Problem;
import org.beamplan.files.SizeLimits;
import org.beamplan.files.internal.TextFile;

/** A file cut into records at one separator. */
record RecordSplitter(TextFile file, char separator, Quoting quoting) {
  private static final String TOO_WIDE =
      "has more than the limit of " + SizeLimits.COLUMNS + " columns";

  /** What a quotation mark means. */
  enum Quoting {
    /** As in RFC 4180, where a quoted cell may span lines. */
    CSV,
    /** It is text, unless a pair on one line encloses a cell. */
    BY_LINE,
    /** It is always text. */
    NONE
  }

  boolean splitsAtBlanks() {
    return separator == ' ';
  }

  /**
   * Hands each record that is not blank to {@code visitor}, for as long as that returns true.
   *
   * @return why the rest of the file cannot be cut, if so
   */
  Optional<Problem> visit(Predicate<TextRecord> visitor) {
    return file.read(
        reader -> quoting == Quoting.CSV ? visit(reader, visitor) : visitLines(reader, visitor));
  }

  /** The first record that passes the test. A line that cannot be cut ends the search. */
  Optional<TextRecord> first(Predicate<TextRecord> test) {
    List<TextRecord> found = new ArrayList<>();
    visit(line -> !(test.test(line) && found.add(line)));
    return found.stream().findFirst();
  }

  private Optional<Problem> visitLines(Reader reader, Predicate<TextRecord> visitor)
      throws IOException {
    BufferedReader lines = new BufferedReader(reader);
    int number = 1;
    for (String text = lines.readLine(); text != null; text = lines.readLine(), number++) {
      List<String> cells =
          quoting == Quoting.NONE
              ? List.of(text.split(String.valueOf(separator), -1))
              : LineSplitter.split(text, separator);
      if (cells.size() > SizeLimits.COLUMNS) {
        return Optional.of(new Problem(file.place(number, ""), TOO_WIDE));
      }
      TextRecord line = new TextRecord(number, cells);
      if (line.width() > 0 && !visitor.test(line)) {
        break;
      }
    }
    return Optional.empty();
  }

  private Optional<Problem> visit(Reader reader, Predicate<TextRecord> visitor) throws IOException {
    long last = 0;
    try (CsvReader<CsvRecord> records = open(reader)) {
      for (CsvRecord record : records) {
        last = record.getStartingLineNumber();
        TextRecord line = new TextRecord((int) last, record.getFields());
        if (line.width() > 0 && !visitor.test(line)) {
          break;
        }
      }
      return Optional.empty();
    } catch (UncheckedIOException e) {
      throw Objects.requireNonNull(e.getCause());
    } catch (CsvParseException e) {
      return Optional.of(new Problem(file.place((int) last + 1, ""), cause(e)));
    }
  }

  private CsvReader<CsvRecord> open(Reader reader) {
    return CsvReader.builder()
        .fieldSeparator(separator)
        .skipEmptyLines(false)
        .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
        .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
        .allowUnclosedQuote(false)
        // This switches to FastCSV's slower parser, which a file without quotes can do without.
        .trimWhitespacesAroundQuotes(file.hasQuotes() && separator != '\t')
        .build(
            CsvRecordHandler.of(
                limits -> limits.maxFields(SizeLimits.COLUMNS).maxFieldSize(SizeLimits.LINE_BYTES)),
            reader);
  }

  private static String cause(CsvParseException e) {
    String message = e.getMessage() + " " + e.getCause();
    return message.contains(" fields")
        ? TOO_WIDE
        : "a quotation mark is not closed, or text follows the closing one; a quotation mark within"
            + " a cell must be doubled";
  }
}
