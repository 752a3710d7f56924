package org.beamplan.files;

import static org.beamplan.files.TinyScenario.assertBegin;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.beamplan.api.Column;
import org.beamplan.api.InputException;
import org.beamplan.api.Option;
import org.beamplan.api.Settings;
import org.beamplan.api.model.Antenna;
import org.beamplan.api.scenario.Band;
import org.beamplan.api.scenario.Beam;
import org.beamplan.api.scenario.Drive;
import org.beamplan.api.scenario.FloorRules;
import org.beamplan.api.scenario.Limits;
import org.beamplan.api.scenario.Link;
import org.beamplan.api.scenario.Position;
import org.beamplan.api.scenario.Scenario;
import org.beamplan.api.scenario.Slot;
import org.beamplan.api.scenario.Terminal;
import org.beamplan.engine.Caller;
import org.beamplan.engine.OptionSetting;
import org.beamplan.engine.PluginCatalog;
import org.beamplan.engine.PluginKind;
import org.beamplan.engine.RecordedInputs;
import org.beamplan.run.Provenance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScenarioFilesTest {
  @TempDir Path folder;

  @Test
  void readsEurope200() {
    Scenario scenario = TinyScenario.open("europe200", folder).input().scenario();
    assertEquals(
        List.of(50, 200, 2000),
        List.of(scenario.twtas().size(), scenario.beams().size(), scenario.terminals().size()));
    assertEquals(new Beam("B002", 1, 1, new Position(64.0394, 13)), scenario.beams().get(1));
    assertEquals(
        new Terminal("U0002", 0, new Position(62.3434, 5.8438)), scenario.terminals().get(1));
    assertEquals(27.8, scenario.busiestSlot().requestedMbps().get(1));
    assertEquals(new Band(16, 31.25, 0.2), scenario.band());
    assertEquals(new Link(13, 19.95, 17, 6.77, Link.USUAL_ISOLATION_DB), scenario.link());
    assertEquals(new Drive(-3, 2), scenario.conventional());
    assertEquals(Limits.NONE, scenario.limits());
  }

  @Test
  void anUnknownNameListsTheBuiltInOnes() {
    String message =
        assertThrows(
                InputException.class,
                () -> ScenarioFiles.locate("europe20", folder, TinyScenario.HOME))
            .getMessage();
    assertTrue(message.contains("did you mean 'europe200'?") && message.contains("tiny"), message);
  }

  @Test
  void setChangesAnyValue() throws IOException {
    TinyScenario tiny =
        TinyScenario.in(folder)
            .replace("scenario.json", "\"name\"", "\"limits\": {\"twtaDcW\": 20}, \"name\"")
            .replace(
                "beams.csv",
                "longitude_deg\nA,T1,0,48,8",
                "longitude_deg,Max Chunks\nA,T1,0,48,8,3");
    Scenario scenario =
        tiny.read(
                "link.lossDb=1",
                "link.lossDb=5",
                "band.chunks=8",
                "limits.maxDriveDb=-1",
                "limits.twtaDcW=none",
                "limits.maxChunks=2")
            .scenario();
    assertEquals(5, scenario.link().lossDb());
    assertEquals(8, scenario.band().chunks());
    double none = Double.POSITIVE_INFINITY;
    assertEquals(new Limits(none, none, -none, -1), scenario.limits());
    assertEquals(List.of(3, 2, 2, 2), scenario.beams().stream().map(Beam::maxChunks).toList());
  }

  @Test
  void aBadSetIsNamed() throws IOException {
    assertBegin(
        TinyScenario.in(folder).problems("link.los=1", "antena.file=x", "oops", "band.chunks=x"),
        "--set link.los: unknown key 'link.los'; did you mean 'link.lossDb'?",
        "--set antena.file: unknown key 'antena'; did you mean 'antenna'?",
        "--set oops: expected KEY=VALUE",
        "--set band.chunks: chunks must be a whole number");
  }

  @Test
  void aModelsOptionsSurviveAChangeOfType() throws IOException {
    TinyScenario tiny = TinyScenario.in(folder);
    String place = "scenario.json, modcod.marginDb";
    Function<String, OptionSetting> margin =
        id ->
            new OptionSetting(
                PluginKind.MODCOD,
                id,
                "marginDb",
                "1.0",
                OptionSetting.Source.SCENARIO,
                place,
                folder);
    assertTrue(tiny.read().settings().contains(margin.apply("dvb-s2")));
    assertTrue(tiny.read("modcod.type=dvb-s2x").settings().contains(margin.apply(null)));
  }

  @Test
  void aCatalogAddsTheProblemsOfPlugins() throws IOException {
    TinyScenario.in(folder)
        .replace("terminals.csv", "48.2", "x")
        .replace("gains.csv", "49.5", "NaN");
    PluginCatalog catalog =
        PluginCatalog.of(List.of(new GainTable("gain-table", "Reads the gains of beam A")));
    InputException e =
        assertThrows(
            InputException.class,
            () ->
                ScenarioFiles.open(
                    ".",
                    folder,
                    TinyScenario.HOME,
                    List.of("modcod.margin=1"),
                    new Caller(List.of(), "--", "--set "),
                    catalog));
    assertBegin(
        e.getMessage().lines().toList(),
        "terminals.csv, row 2, column latitude_deg",
        "--set modcod.margin: unknown option 'margin'",
        "scenario.json, amplifier.type: unknown amplifier 'table'",
        "scenario.json, modcod.type: unknown modcod 'dvb-s2'",
        "gains.csv, row 3, column A: 'NaN' is not a finite number");
  }

  private record GainTable(String id, String description) implements Antenna {
    private static final Option<Path> FILE = Option.path("file", "The table");

    @Override
    public List<Option<?>> options() {
      return List.of(FILE);
    }

    @Override
    public Gains gains(Scenario scenario, Settings settings) {
      Column first = Column.required(scenario.beams().get(0).id());
      settings.inputs().table(settings.get(FILE), List.of(first), row -> row.number(first));
      return (beam, terminal) -> 1;
    }
  }

  @Test
  void recordsTheHashOfEachFileOnce() throws Exception {
    TinyScenario tiny = TinyScenario.in(folder);
    RecordedInputs inputs = tiny.read().inputs();
    inputs.lines(folder.resolve("beams.csv"), (line, number) -> {});
    List<Provenance.InputHash> expected = new ArrayList<>();
    for (String name : List.of("scenario.json", "beams.csv", "terminals.csv", "demand.csv")) {
      byte[] hash =
          MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(folder.resolve(name)));
      expected.add(new Provenance.InputHash(name, HexFormat.of().formatHex(hash)));
    }
    assertEquals(expected, inputs.hashes());
    tiny.replace("terminals.csv", "a1", "a9");
    assertEquals(
        "terminals.csv: changed while the command ran; run it again",
        assertThrows(InputException.class, () -> inputs.terminals(List.of(), (row, index) -> {}))
            .getMessage());
  }

  @Test
  void pluginsReadFurtherColumnsOfTheTerminals() throws IOException {
    TinyScenario tiny =
        TinyScenario.in(folder)
            .replace("terminals.csv", "longitude_deg", "longitude_deg,Altitude (m)")
            .replace("terminals.csv", "48,11.2", "48,11.2,500");
    Column altitude = Column.optional("altitude_km");
    Map<Integer, Double> found = new HashMap<>();
    tiny.read()
        .inputs()
        .terminals(
            List.of(altitude),
            (row, index) -> {
              if (row.has(altitude)) {
                found.put(index, row.number(altitude));
              }
            });
    assertEquals(Map.of(2, 0.5), found);
  }

  @Test
  void aWrittenScenarioReadsBackWhateverItsIds() throws IOException {
    List<String> ids =
        List.of(
            "=1+1",
            "'=1",
            "'a",
            "+",
            "@x",
            "-3",
            "-b",
            "#1",
            "a,b;\"c\"",
            "a\nb",
            "007",
            "</script>",
            "deg",
            "北");
    List<Beam> beams = new ArrayList<>();
    List<Terminal> terminals = new ArrayList<>();
    for (String id : ids) {
      Position position = new Position(-1.0 / 3, 170.125 + beams.size());
      terminals.add(new Terminal(id, beams.size(), position));
      beams.add(
          new Beam(
              id,
              beams.size(),
              0,
              position,
              0,
              beams.size() % 2 == 0 ? 2 : Integer.MAX_VALUE,
              0,
              "",
              "",
              "",
              OptionalDouble.empty()));
    }
    List<Slot> slots =
        ids.stream().map(id -> new Slot(id, Collections.nCopies(ids.size(), 1.234))).toList();
    Scenario scenario =
        new Scenario(
            "odd",
            ids,
            beams,
            terminals,
            slots,
            new Band(4, 31.25, 0.2),
            new Link(180, 20, 17, 0, Link.USUAL_ISOLATION_DB),
            new Drive(-3, 2),
            new Limits(90, Double.POSITIVE_INFINITY, -10, 0),
            new FloorRules(
                true,
                0,
                OptionalDouble.empty(),
                OptionalDouble.empty(),
                OptionalDouble.empty(),
                true));
    TinyScenario.write(folder, scenario);
    assertEquals(scenario, new TinyScenario(folder).read().scenario());
    assertTrue(Files.readString(folder.resolve("beams.csv")).contains("\n'=1+1,'=1+1,"));
    assertEquals(
        List.of(),
        SchemasTest.faults("scenario", Files.readString(folder.resolve("scenario.json"))));
  }
}
