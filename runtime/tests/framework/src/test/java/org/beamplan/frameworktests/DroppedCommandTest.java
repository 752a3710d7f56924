package org.beamplan.frameworktests;

import static org.beamplan.frameworktests.Felix.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DroppedCommandTest extends InFelix {
  private static final String ECHO =
      "call.arguments() + \" \" + call.settings().get(TOP) + \" \" + call.settings().get(LOUD)"
          + " + \" \" + call.settings().find(TABLE).map(path -> path.isAbsolute()).orElse(null)";

  @Test
  void takesParametersAndTypedOptions() throws Exception {
    felix.drop("mine.jar", SampleCommand.printing("mine", ECHO));

    assertEquals("[a] 3 false null", felix.ok("mine", "a").out().strip());
    assertEquals(
        "[a, b, c] 5 true true",
        felix.ok("mine", "--loud", "a", "b", "--top", "5", "c", "--table=x.csv").out().strip());
    assertEquals("[-a] 3 false null", felix.ok("mine", "--loud=false", "--", "-a").out().strip());
    assertContains(felix.refused("mine", "a", "--top", "0"), "--top", "at least 1");
    assertContains(felix.refused("mine", "a", "--sort", "x"), "--sort", "up, down");
    assertContains(felix.refused("mine", "a", "--tpo", "1"), "unknown option '--tpo'");
    assertContains(felix.refused("mine"), "SCENARIO");
    assertContains(felix.refused("mime"), "did you mean 'mine'");

    felix.drop("command.mine.cfg", "top = 9".getBytes(StandardCharsets.UTF_8));
    assertEquals("[a] 9 false null", felix.ok("mine", "a").out().strip());
  }

  @Test
  void appearsInHelpListingAndCompletion() throws Exception {
    felix.drop("mine.jar", SampleCommand.printing("mine", "1"));

    assertContains(felix.ok("help").out(), "mine", "Made 100% by a test");
    String usage = felix.ok("mine", "--help").out();
    assertContains(
        usage,
        "SCENARIO [SLOT...]",
        "Made 100% by",
        "--top=N",
        "100% of ${rows}",
        "default 3",
        "--json");
    assertEquals(usage, felix.ok("help", "mine").out());
    assertContains(felix.ok("plugins", "command").out(), "mine SCENARIO [SLOT...]", "--loud");
    assertContains(complete("mi"), "mine");
    assertContains(complete("mine", ""), "europe200");
    assertContains(complete("mine", "tiny", "--"), "--top");
    assertContains(complete("mine", "tiny", "--sort", ""), "[up, down]");
  }

  private static String complete(String... words) throws Exception {
    return ""
        + felix
            .service("org.beamplan.shell.session.Dispatcher")
            .call("complete", List.of(words))
            .value();
  }

  @Test
  void usesTheLibraryWithSettingsForLaterCalls() throws Exception {
    felix.drop(
        "mine.jar",
        SampleCommand.printing(
            "mine",
            "call.beamplan().open(\"tiny\", List.of(\"optimizer.paper-sa.calls=2\")).evaluate(Request.defaults()).kpi(\"sgm\")"));

    assertEquals(
        felix
            .ok("evaluate", "tiny", "--json")
            .json()
            .getAsJsonObject("kpis")
            .get("sgm")
            .getAsDouble(),
        Double.parseDouble(felix.ok("mine", "tiny").out()));
  }

  @Test
  void givesExactlyOneJsonDocument() throws Exception {
    felix.drop(
        "mine.jar",
        SampleCommand.jar(
            "mine",
            "call.out().print(call.arguments().get(0)); if (call.settings().get(LOUD)) { throw new Error(\"oops\"); } return 0;"));

    assertEquals(1, felix.ok("mine", "{\"a\": 1}", "--json").json().get("a").getAsInt());
    assertEquals(
        "plain text", felix.ok("--json", "mine", "plain text").json().get("output").getAsString());
    Felix.Outcome failed = felix.run("mine", "{", "--json", "--loud");
    assertEquals(1, failed.json().get("status").getAsInt());
    assertContains(failed.err(), "command 'mine' threw", "oops", "TheCommand.java");
  }

  @Test
  void passesItsStatusOnUnlessThatCouldReadAsSuccess() throws Exception {
    felix.drop("mine.jar", SampleCommand.jar("mine", "return call.settings().get(TOP);"));

    assertEquals(3, felix.run("mine", "a").status());
    assertEquals(1, felix.run("mine", "a", "--top", "256").status());
  }

  @Test
  void isSwappedBetweenCallsButNotDuringOne() throws Exception {
    felix.drop(
        "mine.jar", SampleCommand.jar("mine", Gate.WAIT + "call.out().print(\"v1\"); return 0;"));
    try (Gate gate = new Gate()) {
      CompletableFuture<Felix.Outcome> first = gate.runUpTo(felix, "mine", "a");
      felix.drop("mine.jar", SampleCommand.printing("mine", "\"v2\""));
      felix.assertState("mine.jar", "waiting");
      gate.open();
      assertEquals("v1", first.join().out());
    }
    assertEquals("v2", felix.ok("mine", "a").out().strip());
    felix.delete("mine.jar");
    assertContains(felix.refused("mine", "a"), "unknown command");
  }

  @ParameterizedTest
  @ValueSource(strings = {"evaluate", "help", "Grep"})
  void cannotDisplaceABuiltInCommand(String name) throws Exception {
    felix.drop("mine.jar", SampleCommand.printing(name, "1"));

    felix.assertState("mine.jar", "duplicate id", "command '" + name + "' is built in");
    assertContains(felix.ok("evaluate", "tiny").out(), "SGM");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"\"loud\"|\"json\"|a name that is taken", "\"SCENARIO\"|\"MANY...\"|told apart"})
  void isRefusedIfItCouldNotBeParsed(String before, String after, String cause) throws Exception {
    felix.drop(
        "mine.jar",
        new TestJar("test.mine")
            .source(SampleCommand.source("mine", "return 0;").replace(before, after)));

    felix.assertState("mine.jar", "invalid plug-in", cause);
  }

  @Test
  void runsAndStartsWithItsOwnContextClassLoader() throws Exception {
    String own = "(Thread.currentThread().getContextClassLoader() == getClass().getClassLoader())";
    String source =
        SampleCommand.source("mine", "call.out().print(created && " + own + "); return 0;")
            .replace(
                "public String id()", "final boolean created = " + own + "; public String id()");
    felix.drop(
        "mine.jar",
        new TestJar("test.mine")
            .source(source)
            .activator("if (!" + own + ") throw new Error();", ""));

    assertEquals("true", felix.ok("mine", "a").out());
  }
}
