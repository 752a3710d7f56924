package org.beamplan.files;

import static org.beamplan.files.TinyScenario.assertBegin;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScenarioProblemsTest {
  @TempDir Path folder;
  private TinyScenario tiny;

  @BeforeEach
  void copy() throws IOException {
    tiny = TinyScenario.in(folder);
  }

  @Test
  void reportsAllAtOnceByFileRowAndColumn() throws IOException {
    tiny.replace("scenario.json", "rollOff", "rolOff")
        .edit("beams.csv", text -> text + "A,T3,0,48,8\nE,T1,1,48,8\n")
        .edit("terminals.csv", text -> text + "a1,A,48,8\nx,a,48,8\ny,A,10,-120\nz,A,91,8\n")
        .replace("demand.csv", "190,40", "-1,inf");
    assertBegin(
        tiny.problems(),
        "scenario.json, band.rolOff: unknown key 'rolOff'; did you mean 'rollOff'?",
        "beams.csv, row 6, column beam: duplicate beam 'A'; it is also in row 2",
        "beams.csv, row 7, column colour: beam 'E' has colour 1 on TWTA 'T1', and so has beam 'B'",
        "terminals.csv, row 10, column terminal: duplicate terminal 'a1'",
        "terminals.csv, row 11, column beam: unknown beam 'a': it is not in beams.csv; did you mean 'A'?",
        "terminals.csv, row 12, column latitude_deg: at latitude 10 and longitude -120 the satellite",
        "terminals.csv, row 13, column latitude_deg: must be from -90 to 90 degrees, but is 91",
        "beams.csv, row 7, column beam: beam 'E' has no terminals in terminals.csv",
        "demand.csv, row 2, column busy: demand must not be negative, but is -1",
        "demand.csv, row 2, column quiet: 'inf' is not a finite number",
        "beams.csv, row 7, column beam: beam 'E' has no demand in demand.csv");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      scenario.json | "formatVersion": 1 | "formatVersion": 3, "new": 1 | scenario.json, formatVersion: format version 3 is newer
      scenario.json | "tiny", | "tiny" | scenario.json, line 4, column 4: malformed JSON: expected a comma
      scenario.json | 0.2} | 0.2,} | scenario.json, line 7, column
      scenario.json | 0.2} | NaN} | scenario.json, line 7, column
      scenario.json | 0.2} | 1e999} | scenario.json, band.rollOff: rollOff must be a number
      scenario.json | "chunks": 4 | "chunks": 4, "chunks": 8 | scenario.json, line 7, column 33: duplicate key 'chunks'
      scenario.json | "chunks": 4 | "chunks": [4] | scenario.json, band.chunks: must be a single value
      scenario.json | "chunks": 4 | "chunks": 2e9 | scenario.json, band.chunks: chunks must be a whole number at least 1 and at most 256
      scenario.json | "chunks": 4, | `` | scenario.json, band.chunks: is missing
      scenario.json | "chunks": 4 | "chunks": 1 | beams.csv, row 3, column colour: colours 0 to 1 need at least 2 chunks
      scenario.json | "link" | "lnk" | scenario.json, lnk: unknown key 'lnk'; did you mean 'link'?
      scenario.json | "antenna" | "antena" | scenario.json, antena: unknown key
      scenario.json | "type": "gain-table", | `` | scenario.json, antenna.type: is missing
      scenario.json | beams.csv | none.csv | none.csv: no such file
      scenario.json | "name" | "limits": {"minChunks": 3, "maxChunks": 2}, "name" | scenario.json, limits.maxChunks: impossible limits
      beams.csv | twta | gateway | beams.csv, row 1: no column 'twta'
      beams.csv | _deg,longitude_deg | _deg,longitude_deg,max_chunk | beams.csv, row 1: column 'max_chunk' looks like a misspelling
      beams.csv | B,T1,1 | B,T1,1.5 | beams.csv, row 3, column colour: 1.5 is not a whole number
      demand.csv | quiet | busy | demand.csv, row 1: duplicate time slot 'busy'
      demand.csv | busy,quiet | busy_mbps,quiet (MB) | demand.csv, row 1, column quiet (MB): the unit 'MB' is an amount
      demand.csv | quiet | quiet [Gbit/s] | demand.csv, row 1: names the unit 'Gbit/s', but columns without a unit are in Mbit/s
      demand.csv | quiet | Gbps at night | demand.csv, row 1: names the unit 'Gbps'
      demand.csv | beam | beam (kbit/s) | demand.csv, row 1: names the unit 'kbit/s'
      demand.csv | busy,quiet | busy_mbps,100 Gbps | demand.csv, row 1: '100 Gbps' is ambiguous
      demand.csv | quiet | `` | demand.csv, row 1: column 3 holds numbers, but names no time slot
      """)
  void oneFaultGetsOneMessage(String file, String old, String replacement, String message)
      throws IOException {
    assertBegin(tiny.replace(file, old, replacement).problems(), message);
  }

  @Test
  void coloursThatStartAboveOneAreAmbiguous() throws IOException {
    assertBegin(
        tiny.replace("beams.csv", ",1,", ",3,").replace("beams.csv", ",0,", ",2,").problems(),
        "beams.csv, row 2, column colour: colours count from 0 or from 1");
  }

  @Test
  void messagesHoldNoControlCharacters() throws IOException {
    assertBegin(
        tiny.edit("terminals.csv", text -> text + "x,q\u001b[2J,48,8\n").problems(),
        "terminals.csv, row 10, column beam: unknown beam 'q\\u001b[2J'");
  }

  @Test
  void refusesDeepNesting() throws IOException {
    List<String> problems =
        tiny.replace("scenario.json", "\"tiny\"", "[".repeat(100_000)).problems();
    assertTrue(
        problems.get(0).endsWith("is nested deeper than the limit of 32 levels"), problems.get(0));
  }

  @Test
  void refusesALargeFileUnread() throws IOException {
    try (RandomAccessFile file =
        new RandomAccessFile(folder.resolve("demand.csv").toFile(), "rw")) {
      file.setLength(SizeLimits.LIST_BYTES + 1);
    }
    assertBegin(tiny.problems(), "demand.csv: is too large");
  }

  @Test
  void refusesTooManyRowsAndColumns() throws IOException {
    tiny.edit("beams.csv", text -> text + numbered(SizeLimits.BEAMS, "b#,t#,0,48,8\n"))
        .edit("terminals.csv", text -> text + ",x".repeat(SizeLimits.COLUMNS))
        .replace("demand.csv", "quiet", numbered(SizeLimits.SLOTS, "#h,"));
    assertBegin(
        tiny.problems(),
        "beams.csv, row 8002: there are more than the limit of 8000 beams",
        "terminals.csv, row 10: has more than the limit of 16384 columns",
        "demand.csv, row 1: there are more than the limit of 1000 time slots");
  }

  @Test
  void refusesWhatIsNoTable() throws IOException {
    tiny.edit("beams.csv", text -> "PK\3\4")
        .edit("terminals.csv", text -> "x".repeat(SizeLimits.LINE_BYTES + 1))
        .edit("demand.csv", text -> text + "\0\0\0\0");
    assertBegin(
        tiny.problems(),
        "beams.csv: is a workbook",
        "terminals.csv: has a line of",
        "demand.csv: is damaged");
  }

  @Test
  void oneCauseInManyRowsGetsOneMessage() throws IOException {
    assertEquals(
        List.of(
            "terminals.csv, row 10, column beam: unknown beam 'spot0': it is not in beams.csv."
                + " Likewise in 4,999 more rows: 11, 12, 13, 14, ..."),
        tiny.edit("terminals.csv", text -> text + numbered(5000, "u#,spot#,48,8\n")).problems());
  }

  private static String numbered(int count, String pattern) {
    return IntStream.range(0, count)
        .mapToObj(i -> pattern.replace("#", String.valueOf(i)))
        .collect(Collectors.joining());
  }
}
