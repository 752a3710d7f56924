package org.beamplan.commands.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.beamplan.api.search.Budget;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;

class SingleRunTest {
  private static final String GREEDY = "optimize tiny --optimizer greedy --moves 2e3 ";

  @TempDir Path directory;

  private static double sgm(TestInvocation call) {
    return call.document().get("kpis").get("sgm").number();
  }

  @Test
  void evaluatesTheConventionalPlanOfTheBusiestSlot() {
    TestInvocation.of(directory, "evaluate tiny", 0)
        .printed("tiny at busy", "SGM 0.7358", "Unmet 0.145 Gbit/s", "DC power 50 W");
    assertEquals(
        0.514082, sgm(TestInvocation.of(directory, "evaluate tiny --slot quiet --json", 0)), 1e-6);
  }

  @Test
  void savesAPlanThatScoresTheSameAgain() throws IOException {
    TestInvocation search = TestInvocation.of(directory, GREEDY + "--check --out o --json", 0);
    assertTrue(sgm(search) > 0.9);
    assertEquals(search.text(), Files.readString(directory.resolve("o/result.json")));
    assertTrue(
        Files.exists(directory.resolve("o/capacity.csv"))
            && Files.exists(directory.resolve("o/report.html")));
    assertEquals(
        sgm(search),
        sgm(TestInvocation.of(directory, "evaluate tiny --plan o/plan.json --json", 0)));
    assertEquals(
        sgm(search),
        sgm(TestInvocation.of(directory, "optimize tiny --plan o/result.json --json", 0)),
        "a warm start");
    assertTrue(search.progress.stream().anyMatch(line -> line.contains("best score")));
    assertEquals("", search.progress.get(search.progress.size() - 1));
  }

  @Test
  void ctrlCSavesTheBestPlanSoFar() {
    TestInvocation call =
        TestInvocation.of(directory, "optimize tiny --optimizer ctrl-c --time 1h --out o", 0);
    assertTrue(call.errors().contains("stopped early"), call.errors());
    assertTrue(
        sgm(TestInvocation.of(directory, "evaluate tiny --plan o/plan.json --json", 0)) > 0.9);
  }

  @Test
  void refusesAnOutputThatCannotBeUsedBeforeItSearches() throws IOException {
    TestInvocation.of(directory, GREEDY + "--out o", 0);
    String plan = Files.readString(directory.resolve("o/plan.json"));
    TestInvocation.assertRefused(
        directory, "optimize tiny --plan o/plan.json --out o/../o", "is an input");
    TestInvocation.assertRefused(directory, "compare tiny --out o/plan.json/below", "is a file");
    Files.copy(
        directory.resolve("o/plan.json"),
        Files.createDirectories(directory.resolve("s/plans")).resolve("02_quiet.json"));
    TestInvocation.assertRefused(
        directory, "schedule tiny --plan s/plans/02_quiet.json --out s", "is an input");
    Files.copy(directory.resolve("o/plan.json"), directory.resolve("report.html"));
    TestInvocation.assertRefused(
        directory, "optimize tiny --plan report.html --out .", "is an input");
    assertEquals(plan, Files.readString(directory.resolve("o/plan.json")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "optimize tiny --slot bsy|Known: busy, quiet",
        "optimize tiny --moves 0|--moves: must be a whole number",
        "optimize tiny --moves 1.5|--moves: must be a whole number",
        "optimize tiny --moves 1e99|--moves: must be a whole number",
        "optimize tiny --time 0s|--time: must be",
        "optimize tiny --time 3days|--time: must be",
        "optimize tiny --time 1s --moves 5|not both",
        "optimize tiny --threads 0|--threads: must be",
        "compare tiny --payload full,powr|did you mean 'power'",
        "compare tiny --slot busy,|unknown slot ''",
        "compare tiny --optimizer fast,greedy --set optimizer.nothing=1|unknown option",
        "schedule tiny --slot busy,late|unknown slot 'late'",
        "schedule tiny --change-cost -1|--change-cost: changeCost must be",
        "explain tiny --beam E|Known: A, B, C, D",
        "explain tiny --beam B --terminal a1|is in beam 'A'"
      })
  void refusesBadArgumentsBeforeItSearches(String line, String words) {
    TestInvocation.assertRefused(directory, line, words);
  }

  @ParameterizedTest
  @CsvSource({"500ms, 500", "3.5s, 3500", "10, 10000", "2m, 120000", "1H, 3600000"})
  void readsTimes(String text, long millis) {
    SearchOptions options = CommandLine.populateCommand(new SearchOptions(), "--time", text);
    assertEquals(new Budget.Time(Duration.ofMillis(millis)), options.budget());
  }
}
