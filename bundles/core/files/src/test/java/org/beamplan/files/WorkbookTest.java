package org.beamplan.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.beamplan.files.TinyScenario.assertBegin;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.beamplan.api.InputException;
import org.beamplan.api.scenario.Slot;
import org.beamplan.engine.ScenarioInput;
import org.beamplan.files.internal.TextFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkbookTest {
  private static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.";

  @TempDir Path folder;
  private TinyScenario tiny;

  @BeforeEach
  void copy() throws IOException {
    tiny = TinyScenario.in(folder);
  }

  private Path zip(String name, Map<String, String> parts) throws IOException {
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(folder.resolve(name)))) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(UTF_8));
      }
    }
    return folder.resolve(name);
  }

  /** A sheet from CSV whose cells are numbers, text or XML. Its first row is row 3. */
  private static String sheet(String csv) {
    StringBuilder xml = new StringBuilder("<worksheet><sheetData>");
    int number = 3;
    for (String line : csv.lines().toList()) {
      xml.append("<row r='").append(number++).append("'>");
      for (String cell : line.split(",", -1)) {
        xml.append(
            cell.startsWith("<")
                ? cell
                : cell.matches("[\\d.]+")
                    ? "<c><v>" + cell + "</v></c>"
                    : "<c t='inlineStr'><is><t>" + cell + "</t></is></c>");
      }
      xml.append("</row>");
    }
    return xml + "</sheetData></worksheet>";
  }

  /** A workbook with the sheets Beams and Demand. Styles 1 and 2 show times, and 3 a date too. */
  private Path book(String demand) throws IOException {
    return zip(
        "book.xlsx",
        Map.of(
            "[Content_Types].xml",
            "<Types><Override PartName='/xl/styles.xml' ContentType='"
                + TYPE
                + "styles+xml'/></Types>",
            "xl/workbook.xml",
            "<workbook xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'><sheets>"
                + "<sheet name='Beams' sheetId='1' r:id='a'/><sheet name='Demand' sheetId='2' r:id='b'/></sheets></workbook>",
            "xl/_rels/workbook.xml.rels",
            "<Relationships><Relationship Id='a' Target='a.xml'/><Relationship Id='b' Target='b.xml'/></Relationships>",
            "xl/styles.xml",
            "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='[$-F400]h:mm:ss\\ AM/PM'/></numFmts><cellXfs>"
                + "<xf numFmtId='0'/><xf numFmtId='20'/><xf numFmtId='164'/><xf numFmtId='22'/></cellXfs></styleSheet>",
            "xl/a.xml",
            sheet(Files.readString(folder.resolve("beams.csv"))),
            "xl/b.xml",
            sheet(demand)));
  }

  @Test
  void sheetsAreReadLikeTheirCsv() throws IOException {
    Path book =
        book(
            Files.readString(folder.resolve("demand.csv"))
                .replace("190", "<c><f>95*2</f><v>190</v></c>"));
    ScenarioInput input = tiny.read("beams=book.xlsx", "demand=book.xlsx#demand");
    assertEquals(TinyScenario.clean(), input.scenario());
    assertBegin(
        ((UserFiles) input.inputs()).warnings(),
        "book.xlsx: only the sheet 'Beams' is read, not 'Demand'");
    assertTrue(input.inputs().paths().contains(book));
    assertBegin(tiny.problems("demand=book.xlsx#Traffic"), "book.xlsx: unknown sheet 'Traffic'");
  }

  @Test
  void aSheetOfNotesIsPassedOver() throws IOException {
    String beams = Files.readString(folder.resolve("beams.csv"));
    tiny.write("beams.csv", "Read me\nExported on Monday", UTF_8);
    book(beams);
    assertEquals(TinyScenario.clean(), tiny.read("beams=book.xlsx").scenario());
  }

  @Test
  void timesInHeadersNameTheSlots() throws IOException {
    book(
        "beam,<c s='1'><v>0</v></c>,<c s='2'><v>0.79166666666666663</v></c>,<c s='3'><v>45292.291666666664</v></c>"
            + "\nA,1,2,3\nB,1,2,3\nC,1,2,3\nD,1,2,3");
    assertEquals(
        List.of("00:00", "19:00", "2024-01-01 07:00"),
        tiny.read("demand=book.xlsx#Demand").scenario().slots().stream().map(Slot::name).toList());
  }

  @Test
  void aCellWithoutAValueIsNamedByItsRow() throws IOException {
    book("beam,busy\nA,<c><f>B5*2</f><v/></c>\nB,1\nC,<c t='e'><v>#DIV/0!</v></c>\nD,1");
    assertBegin(
        tiny.problems("demand=book.xlsx#Demand"),
        "book.xlsx#Demand, row 4, column busy: '=B5*2' is a formula without a saved value",
        "book.xlsx#Demand, row 6, column busy: '#DIV/0!' is not a number");
  }

  @Test
  void theLimitHoldsForTheUnpackedSize() throws IOException {
    Path book = book("beam," + "x".repeat(2 << 20));
    String message =
        assertThrows(InputException.class, () -> TextFile.openTable(book, "", "b", 1 << 20))
            .getMessage();
    assertTrue(message.contains("unpacked, it exceeds the limit of 1 MiB"), message);
  }

  @Test
  void otherFormatsAreRefusedByName() throws IOException {
    zip("a.ods", Map.of("content.xml", ""));
    zip("b.xlsb", Map.of("xl/workbook.bin", ""));
    Files.write(folder.resolve("c.xls"), HexFormat.of().parseHex("d0cf11e0a1b11ae1"));
    assertBegin(
        tiny.problems("beams=a.ods", "terminals=b.xlsb", "demand=c.xls"),
        "a.ods: is an OpenDocument file",
        "b.xlsb: is a binary workbook",
        "c.xls: is a workbook in the old format .xls");
  }
}
