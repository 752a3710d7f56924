package org.beamplan.commands.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FlightTest {
  @TempDir Path folder;

  @Test
  void aFlightIsPrintedAndSaved() throws IOException {
    TestInvocation.of(
            folder,
            "simulate tiny --slot busy --optimizer greedy --days 4 --step 1h --fail A@1d/12h --out out",
            0)
        .printed(
            "tiny: 4 days in steps of 3600 s",
            "1 failure",
            "Under full the worst terminal is",
            // Of eight terminals one never has a link, and two lose it for an eighth of the time.
            "15.6250 ± ",
            "d2 in beam D, which is out for 96.0 hours",
            "timeline.csv, simulation.json and report.html");
    assertTrue(
        Files.readString(folder.resolve("out/availability.csv"))
            .startsWith("payload,terminal,beam,outagePercent,predictedOutagePercent,carriedMbps"));
    assertEquals(1 + 2 * 96, Files.readAllLines(folder.resolve("out/timeline.csv")).size());
  }

  @Test
  void theSellableLoadHasItsPlans() {
    TestInvocation call =
        TestInvocation.of(
            folder,
            "capacity tiny --payload full --optimizer greedy --objective unmet --share 0.8 --json --out out",
            0);
    double scale = call.document().get("results").items().get(0).get("demandScale").number();
    TestInvocation.of(
        folder, "evaluate tiny --plan out/plans/01_busy_full.json --set demandScale=" + scale, 0);
    TestInvocation.of(folder, "capacity tiny --payload conventional --objective unmet", 0)
        .printed("Under conventional the limit is at busy, where there is no link to 1 terminal");
  }

  @ParameterizedTest
  @CsvSource({
    "--step soon, --step",
    "--delay 1m, without --replan",
    "--fail A, ID@START/DURATION",
    "--fail Z@1h/1h, unknown TWTA",
    "--spread -1, --spread"
  })
  void badOptionsAreRefusedBeforeAnySearch(String option, String words) {
    TestInvocation.assertRefused(folder, "simulate tiny --slot busy " + option, words);
  }
}
