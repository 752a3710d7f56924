package org.beamplan.commands.internal;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ValidateTest {
  @TempDir Path directory;

  @Test
  void sumsUpAValidScenario() {
    TestInvocation.of(directory, "validate tiny", 0)
        .printed("tiny is valid: 4 beams, 2 TWTAs, 8 terminals, 4 chunks, 2 colours, 2 time slots");
  }

  @Test
  void reportsTheFilesAndThePlanAtOnce() throws IOException {
    Path own = TestInvocation.copyTiny(directory);
    TestInvocation.edit(own.resolve("demand.csv"), "B,60", "B,-60");
    TestInvocation.edit(own.resolve("terminals.csv"), "c2,C", "c1,C");
    TestInvocation.edit(own.resolve("scenario.json"), "marginDb", "margin");
    Files.writeString(directory.resolve("plan.json"), "{");
    TestInvocation call = TestInvocation.of(directory, "validate own --plan plan.json --json", 2);
    assertFalse(call.document().get("valid").flag());
    String places =
        call.document().get("problems").items().stream()
            .map(problem -> problem.get("place").text())
            .toList()
            .toString();
    for (String place :
        List.of("demand.csv, row 3", "terminals.csv, row 6", "modcod.margin", "plan.json")) {
      assertTrue(places.contains(place) && call.errors().contains(place), places);
    }
  }

  @Test
  void warnsOfADemandColumnWithoutNumbers() throws IOException {
    TestInvocation.edit(
        TestInvocation.copyTiny(directory).resolve("demand.csv"), "quiet", "quiet,night");
    TestInvocation call = TestInvocation.of(directory, "validate own --json", 0);
    assertTrue(call.document().get("warnings").items().get(0).text().contains("not used: 'night'"));
    assertTrue(
        TestInvocation.of(directory, "evaluate own", 0).errors().contains("not used: 'night'"));
  }

  @Test
  void namesImpossibleLimitsAndPlansThatBreakThem() {
    assertTrue(
        TestInvocation.of(directory, "validate tiny --set limits.twtaDcW=5", 2)
            .errors()
            .contains("limits"));
    TestInvocation.of(directory, "evaluate tiny --out o", 0);
    TestInvocation.of(directory, "validate tiny --plan o/plan.json", 0)
        .printed("is a feasible plan");
    assertTrue(
        TestInvocation.of(directory, "validate tiny --set limits.twtaDcW=20", 0)
            .errors()
            .contains("the conventional plan breaks a limit"));
    assertTrue(
        TestInvocation.of(directory, "validate tiny --set limits.twtaDcW=20 --plan o/plan.json", 2)
            .errors()
            .contains("infeasible plan"));
  }
}
