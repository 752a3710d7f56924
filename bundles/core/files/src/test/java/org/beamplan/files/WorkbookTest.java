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
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("slow")
class WorkbookTest {
  private static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.";
  private static final String SCHEMAS = "http://schemas.openxmlformats.org/";
  private static final String MAIN = " xmlns='" + SCHEMAS + "spreadsheetml/2006/main'";
  private static final String LINKS = SCHEMAS + "officeDocument/2006/relationships";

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
  private static String sheet(String csv, String merged) {
    StringBuilder xml = new StringBuilder("<worksheet" + MAIN + "><sheetData>");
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
    String ranges = merged.replaceAll("\\S+", "<mergeCell ref='$0'/>");
    return xml + "</sheetData><mergeCells>" + ranges + "</mergeCells></worksheet>";
  }

  /** Each link is an id, a type and a target, with blanks between them. */
  private static String links(String... links) {
    String link = "<Relationship Id='$1' Type='" + LINKS + "/$2' Target='$3'/>";
    return "<Relationships xmlns='"
        + SCHEMAS
        + "package/2006/relationships'>"
        + String.join(" ", links).replaceAll("(\\S+) (\\S+) (\\S+)", link)
        + "</Relationships>";
  }

  /** A workbook with the sheets Beams and Demand. Styles 1 and 2 show times, and 3 a date too. */
  private Path book(String demand) throws IOException {
    return book(demand, "[$-F400]h:mm:ss\\ AM/PM", "");
  }

  /** The same, with the format of style 2 as a code or a number, and the ranges that are merged. */
  private Path book(String demand, String format, String merged) throws IOException {
    String types =
        "workbook sheet.main styles styles a worksheet b worksheet"
            .replaceAll(
                "(\\S+) (\\S+)",
                "<Override PartName='/xl/$1.xml' ContentType='" + TYPE + "$2+xml'/>");
    return zip(
        "book.xlsx",
        Map.of(
            "[Content_Types].xml",
            "<Types xmlns='"
                + SCHEMAS
                + "package/2006/content-types'><Default Extension='rels' ContentType="
                + "'application/vnd.openxmlformats-package.relationships+xml'/>"
                + types
                + "</Types>",
            "_rels/.rels",
            links("w officeDocument xl/workbook.xml"),
            "xl/workbook.xml",
            "<workbook"
                + MAIN
                + " xmlns:r='"
                + LINKS
                + "'><sheets><sheet name='Beams' sheetId='1' r:id='a'/>"
                + "<sheet name='Demand' sheetId='2' r:id='b'/></sheets></workbook>",
            "xl/_rels/workbook.xml.rels",
            links("a worksheet a.xml", "b worksheet b.xml", "s styles styles.xml"),
            "xl/styles.xml",
            "<styleSheet"
                + MAIN
                + "><numFmts><numFmt numFmtId='164' formatCode='"
                + format.replace("<", "&lt;").replace("'", "&apos;")
                + "'/></numFmts><cellXfs><xf numFmtId='0'/><xf numFmtId='20'/><xf numFmtId='"
                + (format.matches("[1-9]\\d*") ? format : "164")
                + "'/><xf numFmtId='22'/></cellXfs></styleSheet>",
            "xl/a.xml",
            sheet(Files.readString(folder.resolve("beams.csv")), ""),
            "xl/b.xml",
            sheet(demand, merged)));
  }

  /** The CSV text of the sheet Demand, with a bar between its rows. */
  private static String demandText(Path book) throws IOException {
    return TableFormatsTest.text(book, "Demand").strip().replace('\n', '|');
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          merged-beam;        North,A,50,9,100|North,B,48,9,100|North,C,47.4,9,100|South,D,47,9,100|South,E,45
          merged-gateway;     GW1,1,50,9|GW1,2,47,9|GW2,3,50,14|GW2,4,47,14|
          merged-gt;          Alder,50,9,9,100|Birch,48,9,9,100|
          west-format;        Alder,38.7,9.14 W,100|Birch,40.4,3.7 W,100|
          dms-negative;       Lisbon,38.72,-9.14|Porto,41.15,-8.61|Madrid,40.42,-3.7|Seville,37.39,-5.99|
          unit-format;        Alder,48,9,256 kbit/s|Birch,47,11,128 kbit/s|
          cjk-time;           -9.14,06:00,50|Lisbon,38.72,-9.14,12:00,50|Lisbon,38.72,-9.14,18:00,50|
          xlsxwriter-iferror; A,38.72,-9.14,1.2,"'=IFERROR(20*LOG10(D2)+21,
          empty-text;         Porto,41.15,-8.61,|Madrid
          na-beam;            Lisbon5,39.12,-9.22,#N/A|
          header-line-break;  Site,Lat,Lon,Demand (Mbit/s)|Alder,48,9,100|Birch,47,11,50|
          strict;             Site,Lat,Lon,Demand|Alder,48,9,100|Birch,47,11,50|
          iso-date;           Alder,48,9,100,2024-05-06|Birch,47,11,50,2024-06-07|
          shared-atan2;       Lisbon,38.72,-9.14,1.5|Porto,41.15,-8.61,1.5|
          empty-style;        Site,Lat,Lon,Demand|Alder,48,9,100|Birch,47,11,50|
          backslashes;        Site,Lat,Lon,Demand|Alder,48,9,100|Birch,47,11,50|
          no-xl-folder;       Site,Lat,Lon,Demand|Alder,48,9,100|Birch,47,11,50|
          """)
  void aWorkbookIsReadAsItLooks(String name, String rows) throws IOException {
    Path book = TableFormatsTest.SAMPLES.resolve(name + ".xlsx");
    String text = TableFormatsTest.text(book, "").replace('\n', '|').replace("\"#N/A\"", "#N/A");
    assertTrue(text.contains(rows), text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          0.0                                    | 47.123456789   | 47.123456789
          0%                                     | 0.4            | 0.4
          000                                    | 7              | 007
          "T"000                                 | 7              | T007
          General                                | 894900000000001 | 894900000000001
          0.00E+00                               | 1250           | 1250
          ?/?                                     | 0.75           | 0.75
          "$"#,##0_);[Red]\\("$"#,##0\\)           | -1200.5        | -1200.5
          0;-0;"none"                            | 0              | 0
          General" Gbit/s"                       | 1.25           | 1.25 Gbit/s
          0.0\\ \\M\\B\\/\\s                          | 11.04          | 11.04 MB/s
          0 [$kbps]                              | 850            | 850 kbps
          0.0 dB                                 | -3.25          | '-3.25 dB
          0" (kbit/s)"                           | 850            | 850 kbit/s
          0.0,," Mbit/s"                         | 2540000        | 2.54 Mbit/s
          [>=1000]0.0," Gbit/s";0" Mbit/s"       | 1250           | 1.25 Gbit/s
          [>=1000]0.0," Gbit/s";0" Mbit/s"       | 250            | 250 Mbit/s
          0.0"°"                                 | -9.14          | -9.14
          0.0"°N";0.0"°S"                        | -33.92         | 33.92 S
          0.0"°N";0.0"°S"                        | 33.92          | 33.92 N
          [<0]0.0"S";0.0"N"                      | -33.92         | 33.92 S
          [$-411]ge.m.d                          | 45720          | 2025-03-04
          "W "0.0                                | 9.14           | 9.14 W
          [h]"° "mm"' "ss"'' W"                  | 0.380833333333333333 | 9.14 W
          00\\°00\\'00                             | 384312         | 38°43'12
          [h]:mm:ss                              | -0.380833333333333333 | '-09:08:24
          [h]:mm                                 | 1.25           | 30:00
          hh:mm" UTC"                            | 0.75           | 18:00 UTC
          dd.mm.yyyy\\ hh:mm                      | 45720.791666666664 | 2025-03-04 19:00
          yyyy"年"m"月"d"日"                       | 45720          | 2025-03-04
          31                                     | 45720          | 2025-03-04
          55                                     | 0.25           | 06:00
          """)
  void aNumberMeansWhatItsFormatShows(String format, String value, String text) throws IOException {
    assertEquals(text, demandText(book("<c s='2'><v>" + value + "</v></c>", format, "")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          Plan,,|id,am,pm|A,1,2;       A3:C3;             Plan,,|id,am,pm|A,1,2
          2025,,|,,|id,am,pm|A,1,2;    A3:C4;             2025,,|,,|id,am,pm|A,1,2
          id,am,pm|A,1,|B,,|C,3,4;     B4:C5;             id,am,pm|A,1,1|B,1,1|C,3,4
          id,am,|A,1,;                 B3:C3 B4:C4;       id,am,|A,1,
          id,am|A,1|,|B,2;             A4:A5 B4:B5;       id,am|A,1|,|B,2
          id,am|,kbit/s|A,1;           A3:A4;             id,am|,kbit/s|A,1
          id,place,|,lat,lon|A,1,2;    A3:A4 B3:C3;       id,place,|id,lat,lon|A,1,2
          gateway,beam|G,A|,B;         A4:A9;             gateway,beam|G,A|G,B
          """)
  void mergedCellsHoldForTheirRows(String rows, String merged, String text) throws IOException {
    assertEquals(text, demandText(book(rows.replace('|', '\n'), "0", merged)));
  }

  @Test
  void formulasGiveTheirSavedValues() throws IOException {
    String cells =
        "<c><f t='array' ref='A3'>SUM(X1:X2*2)</f><v>4</v></c>,<c><f>X1</f><v>0</v></c>,"
            + "<c t='b'><f>X1=0</f><v>1</v></c>,<c><f>X2</f></c>,<c><f t='shared' si='0'/></c>,"
            + "<c s='3' t='d'><v>2025-03-04T19:00:00</v></c>,<c s='1' t='d'><v>19:30:00</v></c>";
    assertEquals("4,0,true,'=X2,'=...,2025-03-04 19:00,19:30", demandText(book(cells)));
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
