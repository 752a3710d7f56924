package org.beamplan.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.beamplan.files.TinyScenario.assertBegin;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.beamplan.api.Column;
import org.beamplan.api.InputException;
import org.beamplan.api.scenario.Scenario;
import org.beamplan.api.scenario.Slot;
import org.beamplan.engine.Caller;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every column is used or is named in a warning, and users can say what it is. */
class ColumnAccountTest {
  private static final String HOUSEHOLDS =
      "beam,busy,quiet,Households\nA,190,40,19000\nB,60,0,6000\nC,70,25,7000\nD,110,30,13000\n";

  @TempDir Path folder;
  private TinyScenario tiny;

  @BeforeEach
  void copy() throws IOException {
    tiny = TinyScenario.in(folder);
  }

  private ScenarioFiles.Opened open(String... sets) {
    return ScenarioFiles.open(
        "scenario.json",
        folder,
        TinyScenario.HOME,
        List.of(sets),
        new Caller(List.of(), "--", "--set "),
        null);
  }

  private void addColumns(String file, String headers, String cells) throws IOException {
    tiny.edit(
        file,
        text ->
            text.replace("\n", "," + cells + "\n")
                .replaceFirst("," + cells + "\n", "," + headers + "\n"));
  }

  @Test
  void oneWarningNamesAllUnusedColumnsOfATable() throws IOException {
    addColumns("demand.csv", "night,Gateway ID,notes,", ",900,,");
    addColumns("beams.csv", "", "x");
    ScenarioFiles.Opened read = open();
    assertEquals(TinyScenario.clean(), read.input().scenario());
    assertBegin(
        read.files().warnings(),
        "beams.csv: not used: 'column 6'; --set columns.beams.ROLE=HEADER says",
        "demand.csv: not used: 'night' (no number, so no time slot); 'Gateway ID', 'notes';");
    assertEquals(
        "demand.csv: beam; slots busy, quiet; unused night, Gateway ID, notes",
        read.files().columns().get(2).text());
    assertEquals(
        List.of(),
        open(
                "columns.beams.ignore=*",
                "columns.demand.ignore=night,notes",
                "columns.ignore=gateway id")
            .files()
            .warnings());
  }

  @Test
  void aColumnThatAPluginReadsIsUsed() throws IOException {
    addColumns("terminals.csv", "R (mm/h)", "42");
    UserFiles files = open("columns.terminals.rain_rate=R").files();
    assertBegin(files.warnings(), "terminals.csv: not used: 'R (mm/h)'");
    Column rain = Column.optional("rain_rate_mm_h");
    List<Double> rates = new ArrayList<>();
    files.terminals(List.of(rain), (row, terminal) -> rates.add(row.number(rain)));
    files.checkColumnChoices();
    assertEquals(42, rates.get(7));
    assertEquals(List.of(), files.warnings());
  }

  @Test
  void theScenarioCanSayWhatAColumnIs() throws IOException {
    tiny.replace("terminals.csv", "latitude_deg,longitude_deg", "Y,X")
        .replace(
            "scenario.json",
            "\"band\"",
            "\"columns\": {\"terminals\": {\"lat\": \"Y\", \"longitude\": \"Z\"}}, \"band\"");
    assertBegin(
        tiny.problems(),
        "scenario.json, columns.terminals.longitude: terminals.csv has no column 'Z'");
    assertEquals(TinyScenario.clean(), open("columns.terminals.longitude=x").input().scenario());
  }

  @Test
  void aChoiceThatMatchesNothingIsAnError() throws IOException {
    addColumns("beams.csv", "feed", "1");
    UserFiles files = open("columns.beams.twat=feed", "columns.latitude=Y").files();
    assertBegin(
        assertThrows(InputException.class, files::checkColumnChoices).problems().stream()
            .map(Object::toString)
            .toList(),
        "--set columns.beams.twat: unknown role 'twat'",
        "--set columns.latitude: no column is headed 'Y'");
    assertBegin(
        tiny.problems("columns.beam.twta=feed"), "--set columns.beam.twta: unknown table 'beam'");
    assertBegin(
        open("columns.beams.ignore=feed", "columns.curve.csv.input=x").files().warnings(),
        "--set columns.curve.csv.input: has no effect");
  }

  @Test
  void aSlotUnlikeTheOthersIsWarnedOf() throws IOException {
    tiny.write("demand.csv", HOUSEHOLDS, UTF_8);
    assertBegin(
        open().files().warnings(),
        "demand.csv: taken as a time slot, though unlike the others: 'Households'");
    assertEquals(TinyScenario.clean(), open("columns.demand.ignore=Households").input().scenario());
    assertEquals(TinyScenario.clean(), open("columns.demand.slots=busy,quiet").input().scenario());
  }

  @Test
  void aUnitIsHonouredRefusedOrWarnedOf() throws IOException {
    addColumns("demand.csv", "Unit", "Mbps");
    assertEquals(List.of(), open().files().warnings());
    assertBegin(
        ((UserFiles) tiny.replace("demand.csv", "quiet", "quiet_km").read().inputs()).warnings(),
        "demand.csv: the unit of 'quiet_km' is not applied");
    assertBegin(
        tiny.replace("demand.csv", "25,Mbps", "25,GB").problems(),
        "demand.csv, row 4, column busy: the unit 'GB' is an amount and no rate, so it cannot be converted",
        "demand.csv, row 4, column quiet_km: the unit 'GB' is an amount and no rate, so it cannot be converted");
  }

  @Test
  void aPluginsColumnWithoutAUnitInItsName() throws IOException {
    Path file =
        Files.writeString(folder.resolve("t.csv"), "A (dBW),B (dBW),range (m)\n50,40,1500\n");
    List<Column> columns =
        List.of(Column.required("A"), Column.required("B"), Column.required("range"));
    UserFiles files = new UserFiles(folder);
    files.table(
        file,
        columns,
        row ->
            assertEquals(
                91.5,
                row.number(columns.get(0))
                    + row.number(columns.get(1))
                    + row.number(columns.get(2), "km")));
    assertBegin(files.warnings(), "t.csv: the unit of 'A (dBW)', 'B (dBW)' is not applied");
    InputException refusal =
        assertThrows(
            InputException.class,
            () ->
                files.table(
                    file,
                    columns,
                    row -> columns.subList(0, 2).forEach(beam -> row.number(beam, "dBi"))));
    assertEquals(
        "[t.csv, row 1, column A (dBW): the unit 'dBW' cannot be converted; give the values in dB. Likewise in 1 more column]",
        refusal.problems().toString());
  }

  @Test
  void neededColumnsThatAreAbsentGetOneMessageWithTheHeader() throws IOException {
    Path file = Files.writeString(folder.resolve("t.csv"), "p_in,am_am\n1,2\n3,4\n");
    List<Column> columns = List.of(Column.optional("input_db"), Column.optional("output_db"));
    InputException refusal =
        assertThrows(
            InputException.class,
            () -> new UserFiles(folder).table(file, columns, row -> columns.forEach(row::number)));
    assertEquals(
        "[t.csv, row 1: no columns 'input_db', 'output_db'. The header has 'p_in', 'am_am']",
        refusal.problems().toString());
  }

  @Test
  void anyNameOfASlotIsReadBack() {
    Scenario clean = TinyScenario.clean();
    List<Slot> slots =
        List.of("7", "total", "id", "beam", "users_gbps", "a,b", "peak (winter)").stream()
            .map(name -> new Slot(name, clean.slots().get(0).requestedMbps()))
            .toList();
    Scenario odd =
        new Scenario(
            "odd",
            clean.twtas(),
            clean.beams(),
            clean.terminals(),
            slots,
            clean.band(),
            clean.link(),
            clean.conventional(),
            clean.limits(),
            clean.floors());
    TinyScenario.write(folder, odd);
    assertEquals(odd, open().input().scenario());
    assertEquals(List.of(), open().files().warnings());
  }
}
