package org.beamplan.frameworktests;

import static org.beamplan.frameworktests.Felix.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.osgi.framework.FrameworkUtil;

class ConfigurationTest extends InFelix {
  private static final Sample OPTIMIZER = Sample.OPTIMIZER;
  private static final String FILE = "optimizer.mine.cfg";

  private static byte[] jar;

  @BeforeAll
  static void build() throws Exception {
    String report = "settings.find(TABLE).map(Object::toString).orElse(\"\" + settings.get(GAIN))";
    jar = new TestJar("test.mine").source(OPTIMIZER.reporting("mine", report)).bytes();
  }

  @BeforeEach
  void drop() throws IOException {
    felix.drop("mine.jar", jar);
  }

  @AfterEach
  void forget() throws Exception {
    configuration().call("delete");
  }

  private static Foreign configuration() throws Exception {
    return felix
        .service("org.osgi.service.cm.ConfigurationAdmin")
        .call("getConfiguration", "beamplan.optimizer.mine", "?");
  }

  private static Path write(String text) throws IOException {
    return Files.writeString(felix.folder().resolve(FILE), text);
  }

  private static String value(String... more) throws IOException {
    return OPTIMIZER.use(felix, "mine", more);
  }

  private static String valueInScenario(double gainDb, String... more) throws IOException {
    Path copy = Files.createTempDirectory(felix.scratch(), "tiny");
    try (Stream<Path> files = Files.list(Felix.HOME.resolve("scenarios/tiny"))) {
      for (Path file : files.toList()) {
        Files.copy(file, copy.resolve(file.getFileName()));
      }
    }
    Path file = copy.resolve("scenario.json");
    JsonObject scenario = JsonParser.parseString(Files.readString(file)).getAsJsonObject();
    scenario.add("optimizer", JsonParser.parseString("{type: mine, gainDb: " + gainDb + "}"));
    String[] words = OPTIMIZER.command(felix, "mine", more);
    words[1] = Files.writeString(file, scenario.toString()).toString();
    return Sample.reported(felix, words);
  }

  @Test
  void eachSourceOverridesTheOneBefore() throws Exception {
    assertEquals("1.5", value());
    write("gainDb = 2");
    assertEquals("2.0", value());
    felix.ok("config", "optimizer.mine.gainDb=3");
    assertEquals("3.0", value());
    assertContains(felix.ok("config").out(), "line 1; overridden", "PID beamplan.optimizer.mine");
    assertContains(felix.ok("plugins", "optimizer", "mine").out(), "default 1.5; configured 3");
    assertEquals("4.0", valueInScenario(4));
    assertEquals("5.0", valueInScenario(4, "--set", "optimizer.gainDb=5"));
    assertEquals("6.0", value("--set", "optimizer.mine.gainDb=6", "--set", "optimizer.gainDb=5"));

    felix.ok("config", "--unset", "optimizer.mine.gainDb");
    assertEquals("2.0", value());
    felix.delete(FILE);
    assertEquals("1.5", value());
  }

  @Test
  void anyClientOfConfigurationAdminCanSetAValueThatOutlivesASwap() throws Exception {
    configuration().call("update", FrameworkUtil.asDictionary(Map.of("gainDb", 7)));
    assertEquals("7.0", value());
    felix.delete("mine.jar");
    felix.assertState("beamplan.optimizer.mine", "configuration", "not installed");
    felix.drop("mine.jar", jar);
    assertEquals("7.0", value());
  }

  @Test
  void aMisspeltOptionIsAnErrorWithASuggestionWhereverItStands() throws Exception {
    String hint = "did you mean 'gainDb'";
    assertContains(felix.refused("config", "optimizer.mine.gianDb=3"), hint);
    assertContains(
        felix.refused(OPTIMIZER.command(felix, "mine", "--set", "optimizer.gianDb=3")), hint);

    write("# a comment\ngianDb = 3");
    felix.assertState(FILE, "bad configuration", "line 2", hint);
    assertContains(felix.refused(OPTIMIZER.command(felix, "mine")), FILE + ", line 2", hint);
    felix.ok(OPTIMIZER.command(felix, "greedy"));
    felix.delete(FILE);

    configuration().call("update", FrameworkUtil.asDictionary(Map.of("gianDb", 7)));
    assertContains(
        felix.refused(OPTIMIZER.command(felix, "mine")), "PID beamplan.optimizer.mine", hint);
  }

  @ParameterizedTest
  @CsvSource({
    "optimizer.mine.gainDb=-1, at least 0",
    "optimizer.mine.gainDb, expected KIND.ID.OPTION=VALUE",
    "optimizer.gainDb=1, expected KIND.ID.OPTION",
    "optimizer.mien.gainDb=1, did you mean 'mine'",
    "optimiser.mine.gainDb=1, did you mean 'optimizer'",
    "--unset=optimizer.mine.table, unknown configured option"
  })
  void oneBadArgumentChangesNothing(String argument, String message) throws Exception {
    assertContains(felix.refused("config", "optimizer.mine.gainDb=2", argument), message);
    assertEquals("1.5", value());
  }

  @ParameterizedTest
  @CsvSource({
    "optimizer.mien.cfg, did you mean 'mine'",
    "optimiser.mine.cfg, did you mean 'optimizer'",
    "mine.cfg, expected KIND.ID"
  })
  void aMisnamedFileIsReported(String name, String cause) throws Exception {
    felix.drop(name, new byte[0]);
    felix.assertState(name, "bad configuration", cause);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void aFileIsReadAsWindowsSavesIt(String encoding) throws Exception {
    felix.drop("beamplan." + FILE, "\uFEFF gainDb=8\r\n\r\n".getBytes(encoding));
    assertEquals("8.0", value());
  }

  @Test
  void aLineWithoutAnEqualsSignIsNotLost() throws Exception {
    write("gainDb 2");
    assertContains(felix.refused(OPTIMIZER.command(felix, "mine")), "line 1", "gainDb 2");
  }

  @Test
  void aPathIsRelativeToItsFile() throws Exception {
    write("table = gains.csv");
    assertEquals(felix.folder().resolve("gains.csv").toString(), value());
  }

  @Test
  void savingEditsOneLineAndServesTheNextProcess() throws Exception {
    Path file = write("# mine\ngainDb = 2\n# end\n");
    felix.ok("config", "optimizer.mine.gainDb=3");
    felix.ok("config", "--save", "optimizer.mine.gainDb=4");
    assertEquals(List.of("# mine", "gainDb = 4", "# end"), Files.readAllLines(file));
    assertEquals("4.0", value());
    try (Felix next = new Felix(felix.scratch())) {
      assertEquals("4.0", OPTIMIZER.use(next, "mine"));
    }
    assertContains(felix.refused("config", "--unset", "optimizer.mine.gainDb"), "--save");
    felix.ok("config", "--save", "--unset", "optimizer.mine.gainDb");
    assertEquals(List.of("# mine", "# end"), Files.readAllLines(file));
  }
}
