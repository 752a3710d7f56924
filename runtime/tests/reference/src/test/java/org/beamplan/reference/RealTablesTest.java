package org.beamplan.reference;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.beamplan.api.InputException;
import org.beamplan.engine.UserText;
import org.beamplan.run.Request;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A scenario's demand and gain grids as real files give them: a file of "inputs", or its lines. */
class RealTablesTest {
  private static final Path INPUTS = Path.of("src/test/resources/inputs").toAbsolutePath();
  @TempDir Path folder;

  private String slots(String demand) throws IOException {
    Path file =
        demand.endsWith(".csv")
            ? INPUTS.resolve(demand)
            : Files.writeString(folder.resolve("demand.csv"), demand.replace('~', '\n'));
    return ClassPathEngine.read("tiny", "demand=" + file, "formatVersion=2")
        .scenario()
        .slots()
        .stream()
        .map(slot -> slot.name() + "=" + UserText.plain(Math.rint(slot.totalMbps() * 1e6) / 1e6))
        .collect(Collectors.joining(", "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          time-in-rows.csv | 18:00=100, 19:00=120
          long-demand.csv | 18:00=80, 19:00=120
          kbits-sec.csv | 19:00=0.2
          pivot.csv | busy=200, quiet=60
          when,a1 (kbps),d1 (Mbps)~2:00 PM,500,1~1:00 PM,,2 | 13:00=2, 14:00=1.5
          terminal,hour,rate (MB/s)~a1,8,1~a1,7,2~b1,8,1 | 07:00=16, 08:00=16
          terminal,10:00 AM,1:00 PM,11:00 AM~a1,1,2,3 | 10:00 AM=1, 11:00 AM=3, 1:00 PM=2
          terminal,22:00,23:00,00:00~a1,1,2,3 | 22:00=1, 23:00=2, 00:00=3
          terminal,hour,day~a1,1,2~b1,3,4 | hour=4, day=6
          """)
  void demandHasItsTimesInRowsOrColumns(String demand, String slots) throws IOException {
    assertEquals(slots, slots(demand));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          quoted-header.csv | no column 'beam'
          terminal,time,mbps~a1,19:00,1~a1,19:00,2 | 'a1' has two samples at '19:00'
          terminal,time,up,down~a1,19:00,1,2 | needs one column of demand
          beam,time,mbps~A,19:00,1 | has no demand at '19:00'
          time,A,B,C,X~19:00,1,2,3,4 | unknown beam 'X'
          terminal,peak_GB~a1,5 | is an amount and no rate
          """)
  void doubtfulDemandIsRefused(String demand, String cause) {
    String message = assertThrows(InputException.class, () -> slots(demand)).getMessage();
    assertTrue(message.contains(cause), message);
  }

  @Test
  void aCommentIsNoHeader() {
    double offeredMbps =
        ClassPathEngine.open(INPUTS.resolve("comment").toString())
            .evaluate(Request.defaults())
            .kpi("offeredMbps");
    assertEquals(103, offeredMbps, 0.6);
  }

  @Test
  void aGridMayHaveTheTypographicMinus() {
    ScenarioFolder scenario =
        new ScenarioFolder(folder)
            .model("antenna", "'type': 'gain-grid', 'files': '{beam}.txt'")
            .file("A.txt", "−1 12 40", "−1 14 40", "1 12 50", "1 14 50");
    assertArrayEquals(new double[] {45}, scenario.gainsDbi(), 1e-9);
  }
}
