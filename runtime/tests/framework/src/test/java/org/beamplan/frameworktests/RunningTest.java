package org.beamplan.frameworktests;

import static org.beamplan.frameworktests.Felix.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Plug-ins that change, go or misbehave while a command uses them. */
@Tag("slow")
class RunningTest extends InFelix {
  private static final Sample OPTIMIZER = Sample.OPTIMIZER;

  /** Loads one more class after the gate, which is when a swap could mix two versions. */
  private static TestJar pausing(String version) {
    return new TestJar("test.mine")
        .source("public class Late { static String version() { return \"" + version + "\"; } }")
        .source(
            OPTIMIZER.doing(
                "mine",
                Gate.WAIT
                    + "System.setProperty(\"beamplan.test.late\", Late.version()); return search.best();"));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aRunFinishesOnTheVersionThatItStartedWith(boolean deleted) throws Exception {
    byte[] first = pausing("v1").bytes();
    felix.drop("mine.jar", first);
    System.clearProperty("beamplan.test.late");
    try (Gate gate = new Gate()) {
      CompletableFuture<Felix.Outcome> run =
          gate.runUpTo(
              felix, "optimize", "tiny", "--optimizer", "mine", "--time", "500s", "--json");
      felix.drop("mine.jar", pausing("v2"));
      if (deleted) {
        felix.delete("mine.jar");
      }
      felix.drop("other.jar", OPTIMIZER.jar("other", "new"));
      assertEquals(List.of(), felix.news());
      felix.assertState("mine.jar", "waiting");
      assertEquals("new", OPTIMIZER.use(felix, "other"));

      gate.open();
      assertEquals(0, run.get().status(), run.get()::toString);
      assertContains(run.get().out(), SwappingTest.sha256(first));
      assertEquals("v1", System.getProperty("beamplan.test.late"));
    }
    assertEquals(
        List.of((deleted ? "Removed" : "Replaced") + " optimizer 'mine' (mine.jar)"), felix.news());
  }

  @ParameterizedTest
  @ValueSource(strings = {"stop", "update", "uninstall"})
  void aRunStopsCleanlyWhenGogoTakesItsOptimizer(String verb) throws Exception {
    String search = Gate.WAIT + "while (search.nextMove()) {} return search.best();";
    byte[] jar = new TestJar("test.mine").source(OPTIMIZER.doing("mine", search)).bytes();
    felix.drop("mine.jar", jar);
    long id = felix.bundle("mine.jar").getBundleId();
    try (Gate gate = new Gate()) {
      CompletableFuture<Felix.Outcome> run =
          gate.runUpTo(
              felix, "optimize", "tiny", "--optimizer", "mine", "--time", "500s", "--json");
      felix.manage(verb, id);
      gate.open();
      JsonObject result = run.get().json();
      assertContains(
          String.valueOf(result.getAsJsonObject("search").get("stoppedEarly")), "optimizer 'mine'");
      assertTrue(result.has("plan"));
      assertContains(run.get().out(), SwappingTest.sha256(jar));
    }
  }

  private static Felix.Outcome compare(String option, String ids, String budget) {
    String line = "compare tiny --payload full --threads 1 --json " + option + " " + ids;
    return felix.run((line + " " + budget).split(" "));
  }

  private static void assertFailsAlone(Felix.Outcome outcome, String culprit, String cause) {
    assertEquals(1, outcome.status(), outcome::toString);
    List<JsonObject> failures = Felix.objects(outcome.json().get("failures"));
    assertFalse(failures.isEmpty(), outcome::toString);
    failures.forEach(failure -> assertContains(failure.get("cause").getAsString(), culprit, cause));
    assertEquals(2 * failures.size(), outcome.json().getAsJsonArray("results").size());
    assertFalse(outcome.err().contains("\tat "), outcome.err());
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          IllegalStateException: oops | throw new IllegalStateException("oops");
          StackOverflowError          | return optimize(search, settings);
          no plan                     | return null;
          infeasible                  | return new Plan(new int[] {99}, new int[][] {{0, 0, 0, 0}});
          budget                      | while (true) { search.nextMove(); search.evaluator().score(); }
          """)
  void aFaultyOptimizerFailsItsOwnRow(String cause, String statements) throws Exception {
    felix.drop("bad.jar", new TestJar("test.bad").source(OPTIMIZER.doing("bad", statements)));
    assertFailsAlone(
        compare("--optimizer", "greedy,bad,paper-sa", "--moves 200"), "optimizer 'bad'", cause);
  }

  @Test
  void anOptimizerThatNeverReturnsFailsItsOwnRow() throws Exception {
    String hang = Gate.WAIT + "return search.best();";
    felix.drop("bad.jar", new TestJar("test.bad").source(OPTIMIZER.doing("bad", hang)));
    try (Gate gate = new Gate()) {
      assertFailsAlone(
          compare("--optimizer", "greedy,bad,paper-sa", "--time 0.05s --slot busy"),
          "optimizer 'bad'",
          "budget");
      gate.open();
    }
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          NaN                 | return (offered, dcW) -> Double.NaN;
          ArithmeticException | return (offered, dcW) -> 1 / (offered.length - offered.length);
          """)
  void aFaultyObjectiveFailsItsOwnRow(String cause, String statements) throws Exception {
    felix.drop(
        "bad.jar", new TestJar("test.bad").source(Sample.OBJECTIVE.doing("bad", statements)));
    assertFailsAlone(
        compare("--objective", "sgm,bad,unmet", "--moves 200 --optimizer greedy"),
        "objective 'bad'",
        cause);
  }

  @ParameterizedTest
  @EnumSource
  void aPluginOfAnyKindThatThrowsIsBlamedByName(Sample sample) throws Exception {
    felix.drop(
        "bad.jar",
        new TestJar("test.bad").source(sample.doing("bad", "throw new Error(\"oops\");")));
    Felix.Outcome outcome = felix.run(sample.command(felix, "bad"));
    assertEquals(1, outcome.status(), outcome::toString);
    assertContains(outcome.err(), sample.kind() + " 'bad'", "oops");
  }
}
