package org.beamplan.files;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.beamplan.api.InputException;
import org.beamplan.api.Problem;
import org.beamplan.api.scenario.Scenario;
import org.beamplan.engine.Caller;
import org.beamplan.engine.PluginKind;
import org.beamplan.engine.ScenarioInput;

/** A copy of the built-in scenario tiny, to be changed by a test. */
record TinyScenario(Path folder) {
  static final Path HOME = Path.of(System.getProperty("beamplan.root"), "runtime");

  static TinyScenario in(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(HOME.resolve("scenarios/tiny"))) {
      for (Path file : files.toList()) {
        Files.copy(file, folder.resolve(file.getFileName()));
      }
    }
    return new TinyScenario(folder);
  }

  static Scenario clean() {
    return open("tiny", HOME).input().scenario();
  }

  TinyScenario edit(String file, UnaryOperator<String> change) throws IOException {
    String before = Files.readString(folder.resolve(file));
    String after = change.apply(before);
    assertNotEquals(before, after, "the test changes nothing");
    return write(file, after, StandardCharsets.UTF_8);
  }

  TinyScenario replace(String file, String old, String replacement) throws IOException {
    return edit(file, text -> text.replace(old, replacement));
  }

  TinyScenario write(String file, String text, Charset charset) throws IOException {
    Files.writeString(folder.resolve(file), text, charset);
    return this;
  }

  ScenarioInput read(String... sets) {
    return open("scenario.json", folder, sets).input();
  }

  List<String> problems(String... sets) {
    return assertThrows(InputException.class, () -> read(sets)).problems().stream()
        .map(Problem::toString)
        .toList();
  }

  /** Asserts that there is one problem for each beginning, in this order. */
  static void assertBegin(List<String> problems, String... beginnings) {
    String all = String.join("\n", problems);
    assertEquals(beginnings.length, problems.size(), all);
    for (int i = 0; i < beginnings.length; i++) {
      assertTrue(problems.get(i).startsWith(beginnings[i]), beginnings[i] + " is not in:\n" + all);
    }
  }

  static ScenarioFiles.Opened open(String name, Path directory, String... sets) {
    return ScenarioFiles.open(
        name, directory, HOME, List.of(sets), Caller.ofCommandLine(List.of()), IdleModels.CATALOG);
  }

  /** Writes a scenario as init does. */
  static void write(Path folder, Scenario scenario) {
    Map<PluginKind, Map<String, ?>> plugins =
        Map.of(
            PluginKind.ANTENNA,
            Map.of("type", "aperture", "diameterM", 2.5),
            PluginKind.AMPLIFIER,
            Map.of("type", "saleh"));
    Outputs.protecting(List.of())
        .replace(
            folder,
            new ScenarioWriter(scenario)
                .contents(ExtraColumns.NONE, ExtraColumns.NONE, List.of(), plugins));
  }
}
