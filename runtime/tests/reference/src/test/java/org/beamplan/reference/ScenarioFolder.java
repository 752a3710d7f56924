package org.beamplan.reference;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.beamplan.api.InputException;
import org.beamplan.api.Problem;
import org.beamplan.api.model.ModCod;
import org.beamplan.api.model.ModCodSet;
import org.beamplan.api.model.OperatingPoint;
import org.beamplan.engine.Caller;
import org.beamplan.engine.InstalledPlugin;
import org.beamplan.engine.PluginKind;
import org.beamplan.engine.PluginSettings;
import org.beamplan.engine.ScenarioInput;
import org.beamplan.engine.Simulator;
import org.beamplan.files.UserFiles;
import org.beamplan.run.LinkBudget;
import org.beamplan.run.Request;

/**
 * A scenario in a folder of its own, whose files a test replaces. It starts as one beam with one
 * terminal right below the satellite, and with europe200's models.
 */
final class ScenarioFolder {
  private final Path folder;
  private final Map<String, String> models = new LinkedHashMap<>();

  ScenarioFolder(Path folder) {
    this.folder = folder;
    model("antenna", "'type': 'aperture', 'diameterM': 3.2");
    model("amplifier", "'type': 'saleh', 'saturationW': 100");
    model("modcod", "'type': 'dvb-s2', 'marginDb': 1");
    file("beams.csv", "beam,twta,colour,latitude_deg,longitude_deg", "A,T1,0,0,13");
    file("terminals.csv", "terminal,beam,latitude_deg,longitude_deg", "a,A,0,13");
    file("demand.csv", "beam,noon", "A,100");
  }

  /** Sets a section of the scenario, written with single quotes. */
  ScenarioFolder model(String kind, String members) {
    models.put(kind, "'" + kind + "': {" + members + "}");
    return this;
  }

  ScenarioFolder file(String name, String... lines) {
    try {
      Files.createDirectories(folder.resolve(name).getParent());
      Files.write(folder.resolve(name), List.of(lines));
      return this;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Gives beam A terminals at these positions, each "latitude,longitude". */
  ScenarioFolder terminals(String... positions) {
    return file(
        "terminals.csv",
        "terminal,beam,latitude_deg,longitude_deg",
        IntStream.range(0, positions.length)
            .mapToObj(index -> "u" + index + ",A," + positions[index])
            .collect(Collectors.joining("\n")));
  }

  private String write() {
    String json =
        """
        {'formatVersion': 1, 'name': 'sandbox',
         'beams': 'beams.csv', 'terminals': 'terminals.csv', 'demand': 'demand.csv',
         'band': {'chunks': 4, 'chunkMHz': 31.25, 'rollOff': 0.2},
         'link': {'satelliteLongitudeDeg': 13, 'frequencyGHz': 19.95, 'terminalGOverTDbK': 17, 'lossDb': 4},
         'conventional': {'driveDb': -3, 'profile': 2},
        """;
    file("scenario.json", (json + String.join(",", models.values()) + "}").replace('\'', '"'));
    return folder.resolve("scenario.json").toString();
  }

  Simulator open(String... sets) {
    return ClassPathEngine.open(write(), sets);
  }

  /** Every terminal's link budget under the conventional plan. */
  List<LinkBudget> budgets(String... sets) {
    Simulator simulation = open(sets);
    return ClassPathEngine.budgets(
        simulation,
        Request.defaults(),
        IntStream.range(0, simulation.input().scenario().terminals().size()));
  }

  /** What the readers of the scenario's and the models' files warn of. */
  List<String> warnings(String... sets) {
    ScenarioInput input = ClassPathEngine.read(write(), sets);
    new Simulator(input, ClassPathEngine.CATALOG);
    return ((UserFiles) input.inputs()).warnings();
  }

  void assertOneWarning(String... parts) {
    assertOne(warnings(), parts);
  }

  void assertOneError(String... parts) {
    List<Problem> problems = assertThrows(InputException.class, this::open).problems();
    assertOne(problems.stream().map(Problem::toString).toList(), parts);
  }

  private static void assertOne(List<String> messages, String... parts) {
    assertEquals(1, messages.size(), messages.toString());
    for (String part : parts) {
      assertTrue(messages.get(0).contains(part), "expected '" + part + "' in: " + messages);
    }
  }

  double[] gainsDbi(String... sets) {
    return budgets(sets).stream().mapToDouble(LinkBudget::gainDbi).toArray();
  }

  List<OperatingPoint> points(String payload, String... sets) {
    return ClassPathEngine.evaluate(open(sets), null, payload).amplifier();
  }

  List<ModCod> modCods(String id, String... sets) {
    ScenarioInput input = ClassPathEngine.read(write(), sets);
    InstalledPlugin set = ClassPathEngine.CATALOG.get(PluginKind.MODCOD, id, "test");
    return ((ModCodSet) set.plugin())
        .modCods(new PluginSettings(set, input.settings(), input.inputs(), Caller.PROGRAM));
  }
}
