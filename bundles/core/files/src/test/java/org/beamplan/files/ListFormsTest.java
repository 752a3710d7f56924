package org.beamplan.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.beamplan.files.TinyScenario.assertBegin;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.beamplan.api.Column;
import org.beamplan.engine.ScenarioInput;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Lists that are not plain CSV, or that hold more than rows of data. */
class ListFormsTest {
  private static final Column NAME = Column.optional("name", "site");

  @TempDir Path folder;
  private List<String> warnings = List.of();

  private List<String> places(String text) throws IOException {
    UserFiles files = new UserFiles(folder);
    List<String> places = new ArrayList<>();
    files.table(
        Files.writeString(folder.resolve("t.txt"), text),
        List.of(NAME, Columns.LATITUDE, Columns.LONGITUDE),
        row ->
            places.add(
                (row.has(NAME) ? row.text(NAME) + " " : "")
                    + row.number(Columns.LATITUDE)
                    + " "
                    + row.number(Columns.LONGITUDE)));
    warnings = files.warnings();
    return places;
  }

  @Test
  void readsHemispheresInColumnsOfTheirOwn() throws IOException {
    assertEquals(
        List.of("Lisbon 38.72 -9.14", "Perth -31.95 115.86"),
        places("name,latitude,N/S,longitude,E/W\nLisbon,38.72,N,9.14,W\nPerth,31.95,S,115.86,E\n"));
    assertEquals(List.of(), warnings);
  }

  @Test
  void readsBlankSeparatedLists() throws IOException {
    List<String> expected = List.of("50.0 4.0", "47.0 8.0");
    assertEquals(expected, places("lat lon alt\n50.0 4.0 0.0\n47.0 8.0 0.0\n"));
    assertEquals(expected, places("# lat  lon\n  50.0\t 4.0\n# west\n  47.0   8.0\n"));
    assertEquals(expected, places("% positions\n50.0 4.0\n47.0 8.0\n"));
    assertBegin(warnings, "t.txt: has no header, so its columns are taken as latitude, longitude");
    assertEquals(List.of("Le Mans 48.0 0.2"), places("name lat lon\n\"Le Mans\" 48 0.2\n"));
  }

  @Test
  void readsAGeoNamesDump() throws IOException {
    String rest = "\tP\tPPL\tXX\t\t01\t\t\t\t50000\t\t400\tEtc/UTC\t2020-01-01\n";
    assertEquals(
        List.of("Alpha 47.0 8.0", "Beta 48.0 9.0"),
        places(
            "1\tAlpha\tAlpha\t\"Alfa,Alph\t47.0\t8.0"
                + rest
                + "2\tBeta\tBeta\teta\"\t48.0\t9.0"
                + rest));
  }

  @Test
  void strayQuotesSwallowNoRows() throws IOException {
    String text = "site,lat,lon,note\na,50,4,\"old mast\nb,50,8,ok\nc,47,6,dish 30\"\nd,47,10,ok\n";
    assertEquals(4, places(text).size());
    assertEquals(4, places(text.replace(',', '\t')).size());
    assertEquals(4, places(text.replace(',', '\t').replace("30\"", "30")).size());
  }

  @Test
  void aCellThatReallySpansLinesIsOneCell() throws IOException {
    assertEquals(2, places("site,lat,lon,note\na,50,4,\"two\nlines\"\nb,50,8,ok\n").size());
    assertBegin(
        warnings, "t.txt, row 2: a quoted cell spans several lines", "t.txt: not used: 'note'");
  }

  @Test
  void aTotalRowIsLeftOutButASiteCalledTotalIsNot() throws IOException {
    String rows = "site,lat,lon,mbps\na,50,4,10\nb,48,2,20\n";
    assertEquals(2, places(rows + "Grand total,,,30\n").size());
    assertEquals(2, places(rows + ",,,30\n").size());
    assertEquals(3, places(rows + "Total,48.9,2.2,30\n").size());
  }

  @Test
  void aTotalRowInTheDemand() throws IOException {
    TinyScenario tiny = TinyScenario.in(folder).edit("demand.csv", text -> text + "Total,430,95\n");
    ScenarioInput input = tiny.read();
    assertEquals(TinyScenario.clean(), input.scenario());
    assertBegin(
        ((UserFiles) input.inputs()).warnings(),
        "demand.csv: left out as a total of other rows: row 6");
    tiny.replace("beams.csv", "D,", "Total,")
        .replace("terminals.csv", ",D,", ",Total,")
        .write("demand.csv", "beam,busy\nA,1\nB,2\nC,3\nTotal,6\n", UTF_8);
    assertEquals(12, tiny.read().scenario().busiestSlot().totalMbps());
  }
}
