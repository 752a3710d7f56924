package org.beamplan.files.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.github.pjfanning.xlsx.StreamingReader;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.apache.poi.openxml4j.util.ZipSecureFile;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.beamplan.api.InputException;

/** Opens an .xlsx file, and converts the sheet that is named or the first that holds a table. */
final class Workbook {
  private static final int BLOCK = 1 << 20;
  private static final String REMEDY = "; save it as .xlsx or as CSV";
  private static final Pattern CALCULATE = Pattern.compile("fullCalcOnLoad=[\"'](1|true)");

  private final ConvertedTable table;
  private boolean awaitsCalculation;
  private boolean hasEmptyStyles;

  Workbook(ConvertedTable table) {
    this.table = table;
  }

  void convert() {
    try {
      checkParts();
      // The unpacked size has passed its limit. POI's own limits would refuse sound workbooks.
      ZipSecureFile.setMinInflateRatio(0);
      ZipSecureFile.setMaxFileCount(Integer.MAX_VALUE);
      StreamingReader.Builder reader = StreamingReader.builder();
      try (var book =
          hasEmptyStyles ? reader.open(withoutEmptyStyles()) : reader.open(table.path.toFile())) {
        List<String> all = new ArrayList<>();
        List<String> visible = new ArrayList<>();
        for (int i = 0; i < book.getNumberOfSheets(); i++) {
          all.add(book.getSheetName(i));
          if (!book.isSheetHidden(i) && !book.isSheetVeryHidden(i)) {
            visible.add(book.getSheetName(i));
          }
        }
        String name = table.choose("sheet", all, visible, each -> holdsATable(book.getSheet(each)));
        SheetCells cells = new SheetCells(awaitsCalculation);
        new SheetRows(table).convert(book.getSheet(name), cells);
        cells.warning().ifPresent(table.warnings::add);
      }
    } catch (InputException e) {
      throw e;
    } catch (IOException | RuntimeException | LinkageError e) {
      // The library reports damage by exceptions of many kinds. An unusual compression method asks
      // for a class that Beamplan does not carry.
      throw table.refusal("is a workbook or an archive that is damaged or cannot be read" + REMEDY);
    }
  }

  /** Refuses other archives. The parts' sizes are counted, since the stated ones can lie. */
  private void checkParts() throws IOException {
    try (ZipFile zip = new ZipFile(table.path.toFile(), ISO_8859_1)) {
      List<String> parts = zip.stream().map(ZipEntry::getName).toList();
      if (parts.contains("content.xml")) {
        throw table.refusal("is an OpenDocument file, such as .ods" + REMEDY);
      } else if (parts.contains("xl/workbook.bin")) {
        throw table.refusal("is a binary workbook (.xlsb)" + REMEDY);
      } else if (parts.stream().anyMatch(part -> part.endsWith(".iwa"))) {
        throw table.refusal("is a file of Apple Numbers" + REMEDY);
      } else if (parts.contains("word/document.xml") || parts.contains("ppt/presentation.xml")) {
        throw table.refusal("is a Word or PowerPoint document; copy its table into a workbook");
      } else if (parts.stream().anyMatch(part -> part.endsWith(".kml") || part.endsWith(".shp"))) {
        throw table.refusal("is a KMZ file or a packed shapefile; export its points as GeoJSON");
      } else if (!parts.contains("[Content_Types].xml")) {
        throw table.refusal("is an archive, but no workbook; unpack it first");
      }
      long size = 0;
      for (ZipEntry entry : Collections.list(zip.entries())) {
        try (InputStream in = zip.getInputStream(entry)) {
          for (byte[] block = in.readNBytes(BLOCK);
              block.length > 0;
              block = in.readNBytes(BLOCK)) {
            size += block.length;
            table.checkSize(size);
            String xml = new String(block, ISO_8859_1);
            hasEmptyStyles |= xml.contains(" s=\"\"");
            // The streaming reader does not pass this setting on.
            awaitsCalculation |=
                entry.getName().endsWith("workbook.xml") && CALCULATE.matcher(xml).find();
          }
        }
      }
    }
  }

  /**
   * Some programs give a cell the style "", which Excel accepts and the streaming reader does not.
   */
  private InputStream withoutEmptyStyles() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipFile zip = new ZipFile(table.path.toFile(), ISO_8859_1);
        ZipOutputStream copy = new ZipOutputStream(bytes)) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        String xml = new String(zip.getInputStream(entry).readAllBytes(), ISO_8859_1);
        copy.putNextEntry(new ZipEntry(entry.getName()));
        copy.write(xml.replaceAll(" s=\"\"(?=[^<>]*>)", "").getBytes(ISO_8859_1));
      }
    }
    return new ByteArrayInputStream(bytes.toByteArray());
  }

  /** Whether two rows have several cells, which a sheet of notes seldom has. */
  private static boolean holdsATable(Sheet sheet) {
    int wideRows = 0;
    for (Row row : sheet) {
      int filled = 0;
      for (Cell cell : row) {
        filled += cell.getCellType() == CellType.BLANK ? 0 : 1;
      }
      if (filled > 1 && ++wideRows == 2) {
        return true;
      }
    }
    return false;
  }
}
