package org.beamplan.files.internal;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.beamplan.api.InputException;
import org.beamplan.engine.UnknownNames;
import org.beamplan.engine.UserText;
import org.beamplan.engine.Wording;
import org.beamplan.files.SizeLimits;

/**
 * Collects the rows of a file in another format as CSV text, so that every rule for CSV files holds
 * for that format too.
 */
final class ConvertedTable {
  final Path path;
  final List<String> warnings = new ArrayList<>();

  private final String name;
  private final String wantedPart;
  private final long mostBytes;
  private final ByteArrayOutputStream csv = new ByteArrayOutputStream();
  private final CsvWriter writer = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(csv);

  /** {@code wantedPart} is the sheet or the variable that the user has named, or "". */
  ConvertedTable(Path path, String name, String wantedPart, long mostBytes) {
    this.path = path;
    this.name = name;
    this.wantedPart = wantedPart;
    this.mostBytes = Math.min(mostBytes, SizeLimits.WORKBOOK_BYTES);
  }

  /**
   * Returns the name of the part that the user has named. Otherwise it returns the first of the
   * {@code visible} parts that holds a table, and warns of the others.
   *
   * @param kind what the format calls a part, such as "sheet"
   */
  String choose(String kind, List<String> all, List<String> visible, Predicate<String> holdsTable) {
    if (!wantedPart.isEmpty()) {
      return all.stream()
          .filter(part -> UserText.clean(part).equalsIgnoreCase(UserText.clean(wantedPart)))
          .reduce((first, later) -> later.equals(wantedPart) ? later : first)
          .orElseThrow(() -> refusal(UnknownNames.unknown(kind, wantedPart, all)));
    } else if (visible.size() < 2) {
      return visible.stream().findFirst().orElseThrow(() -> refusal("has no " + kind));
    }
    String chosen = visible.stream().filter(holdsTable).findFirst().orElse(visible.get(0));
    List<String> others = visible.stream().filter(part -> !part.equals(chosen)).toList();
    warnings.add(
        Wording.format(
            "only the %s %s is read, not %s; name a %s as in %s#%s",
            kind,
            UserText.quoted(chosen),
            UserText.list(others),
            kind,
            path.getFileName(),
            chosen));
    return chosen;
  }

  /** Adds a row, which takes one line whatever its cells hold. */
  void add(List<String> cells) {
    writer.writeRecord(cells.stream().map(text -> UserText.guardFormula(oneLine(text))).toList());
    checkSize(csv.size());
  }

  /** Replaces each run of line breaks by a blank. */
  static String oneLine(String text) {
    return text.indexOf('\n') < 0 && text.indexOf('\r') < 0
        ? text
        : text.replaceAll("[\r\n]+", " ");
  }

  /** Refuses a file that takes more than the limit once it is unpacked. */
  void checkSize(long unpackedBytes) {
    if (unpackedBytes > mostBytes) {
      throw refusal(
          "is too large: unpacked, it exceeds the limit of "
              + (mostBytes >> 20)
              + " MiB; save the table as CSV");
    }
  }

  InputException refusal(String cause) {
    return new InputException(name, UserText.printable(cause));
  }

  /** The text in UTF-8. */
  byte[] bytes() throws IOException {
    writer.flush();
    return csv.toByteArray();
  }
}
