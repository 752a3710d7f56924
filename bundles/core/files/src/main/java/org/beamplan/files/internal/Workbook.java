package org.beamplan.files.internal;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.ByteArrayOutputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.beamplan.api.InputException;
import org.beamplan.engine.Sha256;
import org.beamplan.engine.UnknownNames;
import org.beamplan.engine.UserText;
import org.beamplan.engine.Wording;
import org.beamplan.files.SizeLimits;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;

/**
 * Turns a sheet of an .xlsx file into CSV text with the same row numbers, so that every rule for
 * CSV files holds for workbooks too.
 */
final class Workbook {
  private static final String REMEDY = "; save it as .xlsx or as CSV";

  private final Path path;
  private final String name;
  private final long mostBytes;
  private final List<String> warnings = new ArrayList<>();

  Workbook(Path path, String name, long mostBytes) {
    this.path = path;
    this.name = name;
    this.mostBytes = Math.min(mostBytes, SizeLimits.WORKBOOK_BYTES);
  }

  /** The sheet of that name, or with "" the first that is not hidden and holds a table. */
  TextFile read(String sheetName) {
    try {
      boolean styled = checkedParts().stream().anyMatch(part -> part.endsWith("styles.xml"));
      try (ReadableWorkbook book =
          new ReadableWorkbook(path.toFile(), new ReadingOptions(styled, true))) {
        byte[] csv = csv(choose(book.getSheets().toList(), sheetName));
        String shown = sheetName.isEmpty() ? name : name + "#" + sheetName;
        if (csv.length == 0) {
          throw new InputException(shown, "is empty");
        }
        return TextFile.ofSheet(csv, shown, sha256(), warnings);
      }
    } catch (InputException e) {
      throw e;
    } catch (IOException | RuntimeException | LinkageError e) {
      // The library reports damage by exceptions of many kinds. An unusual compression method asks
      // for a class that this bundle does not carry.
      throw new InputException(
          name, "is a workbook or an archive that is damaged or cannot be read" + REMEDY);
    }
  }

  /** The names of the archive's parts. Their sizes are counted, since the stated ones can lie. */
  private List<String> checkedParts() throws IOException {
    List<String> parts = new ArrayList<>();
    try (ZipFile zip = new ZipFile(path.toFile())) {
      zip.stream().forEach(entry -> parts.add(entry.getName()));
      if (parts.contains("content.xml")) {
        throw new InputException(name, "is an OpenDocument file, such as .ods" + REMEDY);
      } else if (parts.contains("xl/workbook.bin")) {
        throw new InputException(name, "is a binary workbook (.xlsb)" + REMEDY);
      } else if (parts.stream().anyMatch(part -> part.endsWith(".iwa"))) {
        throw new InputException(name, "is a file of Apple Numbers" + REMEDY);
      } else if (parts.stream().noneMatch(part -> part.startsWith("xl/"))) {
        throw new InputException(name, "is an archive, but no workbook; unpack it first");
      }
      long size = 0;
      byte[] block = new byte[1 << 16];
      for (ZipEntry entry : Collections.list(zip.entries())) {
        try (InputStream in = zip.getInputStream(entry)) {
          for (int length = in.read(block); length >= 0; length = in.read(block)) {
            size += length;
            checkSize(size);
          }
        }
      }
    }
    return parts;
  }

  private void checkSize(long unpacked) {
    if (unpacked > mostBytes) {
      throw new InputException(
          name,
          "is too large: unpacked, it exceeds the limit of "
              + (mostBytes >> 20)
              + " MiB; save the sheet as CSV");
    }
  }

  private Sheet choose(List<Sheet> sheets, String wanted) throws IOException {
    if (!wanted.isEmpty()) {
      List<String> names = sheets.stream().map(Sheet::getName).toList();
      return sheets.stream()
          .filter(sheet -> UserText.clean(sheet.getName()).equalsIgnoreCase(UserText.clean(wanted)))
          .findFirst()
          .orElseThrow(
              () ->
                  new InputException(
                      name, UserText.printable(UnknownNames.unknown("sheet", wanted, names))));
    }
    List<Sheet> shown =
        sheets.stream()
            .filter(sheet -> sheet.getVisibility() != SheetVisibility.HIDDEN)
            .filter(sheet -> sheet.getVisibility() != SheetVisibility.VERY_HIDDEN)
            .toList();
    List<Sheet> others = new ArrayList<>(shown);
    Sheet chosen = shown.get(0);
    for (Sheet sheet : shown) {
      if (holdsATable(sheet)) {
        chosen = sheet;
        break;
      }
    }
    others.remove(chosen);
    if (!others.isEmpty()) {
      warnings.add(
          Wording.format(
              "only the sheet %s is read, not %s; name a sheet as in %s#%s",
              UserText.quoted(chosen.getName()),
              UserText.list(others.stream().map(Sheet::getName).toList()),
              path.getFileName(),
              chosen.getName()));
    }
    return chosen;
  }

  /** Whether two rows have several cells, which a sheet of notes seldom has. */
  private static boolean holdsATable(Sheet sheet) throws IOException {
    try (var rows = sheet.openStream()) {
      return rows.filter(
                  row ->
                      row.stream().filter(cell -> cell != null && cell.getValue() != null).count()
                          > 1)
              .limit(2)
              .count()
          == 2;
    }
  }

  private byte[] csv(Sheet sheet) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    SheetCells cells = new SheetCells();
    try (CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(bytes);
        var rows = sheet.openStream()) {
      int written = 0;
      for (var each = rows.iterator(); each.hasNext(); written++) {
        Row row = each.next();
        if (row.getRowNum() > SizeLimits.LINES) {
          throw new InputException(
              name, "has more than the limit of " + SizeLimits.LINES + " rows");
        }
        for (; written + 1 < row.getRowNum(); written++) {
          csv.writeRecord("");
        }
        List<String> texts = new ArrayList<>();
        row.forEach(cell -> texts.add(cell == null ? "" : cells.text(cell)));
        // A workbook stores a repeated text once, so a sheet can be larger than the whole archive.
        checkSize(bytes.size() + texts.stream().mapToLong(String::length).sum());
        csv.writeRecord(texts);
      }
    }
    cells.warning().ifPresent(warnings::add);
    return bytes.toByteArray();
  }

  private String sha256() throws IOException {
    MessageDigest digest = Sha256.digest();
    try (InputStream in = new DigestInputStream(new FileInputStream(path.toFile()), digest)) {
      in.transferTo(OutputStream.nullOutputStream());
    }
    return HexFormat.of().formatHex(digest.digest());
  }
}
