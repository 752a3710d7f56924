package org.beamplan.files;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.beamplan.api.InputException;
import org.beamplan.api.Option;
import org.beamplan.api.Settings;
import org.beamplan.api.model.Antenna;
import org.beamplan.api.scenario.Beam;
import org.beamplan.api.scenario.Scenario;
import org.beamplan.engine.Caller;
import org.beamplan.engine.InstalledPlugin;
import org.beamplan.engine.PluginCatalog;
import org.beamplan.engine.PluginSettings;
import org.beamplan.engine.ScenarioInput;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScenarioCopyTest {
  private static final Option<Path> FILE = Option.path("file", "a file");
  private static final InstalledPlugin ANTENNA = InstalledPlugin.of(new FileAntenna());
  private static final PluginCatalog CATALOG = new PluginCatalog(List.of(ANTENNA));
  private static final List<String> WIRING = List.of("X", "Y", "Y", "X");

  @TempDir Path folder;

  private static final class FileAntenna implements Antenna {
    @Override
    public String id() {
      return "gain-table";
    }

    @Override
    public String description() {
      return "Has a path as its option";
    }

    @Override
    public List<Option<?>> options() {
      return List.of(FILE);
    }

    @Override
    public Gains gains(Scenario scenario, Settings settings) {
      return (beam, terminal) -> 1;
    }
  }

  private TinyScenario original() throws IOException {
    return TinyScenario.in(Files.createDirectory(folder.resolve("in")));
  }

  private ScenarioFiles.Opened open(String... sets) {
    return ScenarioFiles.open("in", folder, TinyScenario.HOME, List.of(sets), Caller.PROGRAM, null);
  }

  private static void write(ScenarioFiles.Opened read, Path to) {
    Scenario given = read.input().scenario();
    List<String> twtas = WIRING.stream().distinct().toList();
    List<Beam> beams = new ArrayList<>();
    for (Beam beam : given.beams()) {
      beams.add(
          beam.wired(twtas.indexOf(WIRING.get(beams.size())), beam.colour(), beam.polarisation()));
    }
    Outputs.protecting(read.files())
        .replace(to, new ScenarioCopy(read, given.rewired(twtas, beams), CATALOG).contents(to));
  }

  private ScenarioInput copy(ScenarioFiles.Opened read) {
    write(read, folder.resolve("out"));
    return new TinyScenario(folder.resolve("out")).read();
  }

  @Test
  void onlyTheWiringDiffers() throws IOException {
    original()
        .edit(
            "beams.csv",
            text ->
                "Our beams\n"
                    + text.replace("\n", ",pool\n")
                        .replace("twta", "Feed")
                        .replace(',', ';')
                        .replace('.', ','));
    ScenarioFiles.Opened read =
        open("columns.beams.csv.twta=Feed", "floors.ofDemand=0.4", "link.lossDb=7");
    ScenarioInput copy = copy(read);
    Scenario before = read.input().scenario();
    Scenario after = copy.scenario();
    assertEquals(
        WIRING, after.beams().stream().map(beam -> after.twtas().get(beam.twta())).toList());
    assertEquals(
        before.beams().stream().map(Beam::centre).toList(),
        after.beams().stream().map(Beam::centre).toList());
    assertEquals(
        List.of(before.terminals(), before.slots(), before.link()),
        List.of(after.terminals(), after.slots(), after.link()));
    assertEquals(before.floors(), after.floors());
    assertTrue(((UserFiles) copy.inputs()).warnings().get(0).contains("'pool'"));
    assertTrue(
        Files.exists(
            new PluginSettings(ANTENNA, copy.settings(), copy.inputs(), Caller.PROGRAM).get(FILE)));
  }

  @Test
  void filesFromElsewhereMoveIntoTheCopy() throws IOException {
    original();
    Files.createDirectory(folder.resolve("grids"));
    for (String name : List.of("g_A.txt", "g_B.txt", "other.txt")) {
      Files.writeString(folder.resolve("grids").resolve(name), name);
    }
    ScenarioFiles.Opened read = open("antenna.file=grids/g_{beam}.txt");
    assertEquals(
        List.of(
            "antenna/g_A.txt",
            "antenna/g_B.txt",
            "beams.csv",
            "terminals.csv",
            "demand.csv",
            "scenario.json"),
        new ScenarioCopy(read, read.input().scenario(), CATALOG).names());
    ScenarioInput copy = copy(read);
    assertEquals(
        folder.resolve("out/antenna/g_{beam}.txt"),
        new PluginSettings(ANTENNA, copy.settings(), copy.inputs(), Caller.PROGRAM).get(FILE));
    assertEquals("g_B.txt", Files.readString(folder.resolve("out/antenna/g_B.txt")));
  }

  @Test
  void neverWritesOverAnInput() throws IOException {
    original();
    ScenarioFiles.Opened read = open();
    assertThrows(InputException.class, () -> write(read, folder.resolve("in")));
    assertEquals(TinyScenario.clean(), open().input().scenario());
  }
}
