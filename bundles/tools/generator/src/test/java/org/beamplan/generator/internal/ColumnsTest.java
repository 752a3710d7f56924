package org.beamplan.generator.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.beamplan.api.scenario.Position;
import org.beamplan.api.scenario.Scenario;
import org.beamplan.api.scenario.Slot;
import org.beamplan.api.scenario.Terminal;
import org.beamplan.run.TableColumns;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Lists as people save them, and what {@code --column} settles. */
class ColumnsTest {
  private static final String LIST = "--satellite 0 --terminal-list t.csv";

  @TempDir Path directory;

  private GeneratedScenario saved(String list, String options) throws IOException {
    Files.writeString(directory.resolve("t.csv"), list);
    GeneratedScenario generated = GeneratedScenario.in(directory, LIST + options);
    generated.savedAndEvaluated();
    return generated;
  }

  @Test
  void takesTheUsersWordAndShowsWhatEachColumnWas() throws IOException {
    GeneratedScenario generated =
        saved(
            "Stunde,Zelle,Y,X,Last (kbit/s),Höhe\n7,a,50,4,3000,12\n8,a,50,5,4000,14\n",
            " --column hour=Stunde --column beam=Zelle --column latitude=Y --column lon=X --column demand=Last");
    assertEquals(
        List.of(new Slot("07:00", List.of(3.0)), new Slot("08:00", List.of(4.0))),
        generated.sums());
    assertEquals(
        List.of("hour", "beam", "latitude_deg", "longitude_deg", "demand_mbps", "copied"),
        generated.outcome().columns().get(0).columns().stream()
            .map(TableColumns.Use::role)
            .toList());
  }

  @Test
  void leavesTheChoicesForAModelsTableInTheScenario() throws IOException {
    Files.writeString(directory.resolve("g.csv"), "Station,x,Owner\na,50,me\n");
    GeneratedScenario generated =
        saved(
            "Station,beam,lat,lon,Load\na,x,50,4,500\n",
            " --set antenna.type=gain-table --set antenna.file=g.csv"
                + " --column terminal=Station --column demand=Load --column ignore=Owner");
    assertEquals(
        List.of("g.csv terminal Station", "g.csv ignore Owner"),
        generated.outcome().modelColumns().stream()
            .map(choice -> choice.table() + " " + choice.role() + " " + choice.header())
            .toList());
  }

  @Test
  void setsAColumnAside() throws IOException {
    GeneratedScenario generated =
        saved(
            "beam,time,lat,lon,G/T,demand\nx,1,50,4,9,100\ny,2,50,4.1,9,100\n",
            " --beams 1 --column beam= --column slot= --column g_over_t=");
    assertEquals(List.of(new Slot("peak", List.of(200.0))), generated.sums());
    assertEquals(Map.of(), generated.gOverT());
    assertEquals(List.of(), generated.outcome().warnings());
  }

  @Test
  void takesTheSlotsThatAChoiceNames() throws IOException {
    assertEquals(
        List.of(new Slot("day", List.of(100.0)), new Slot("night", List.of(50.0))),
        saved("lat,lon,floor,day,night\n50,4,3,100,50\n", " --beams 1 --column slots=day,night")
            .scenario()
            .slots());
  }

  @Test
  void namesAColumnOfTheBeamListThatNothingReads() throws IOException {
    Files.writeString(directory.resolve("b.csv"), "lat,lon,Owner\n50,4,x\n");
    GeneratedScenario.in(directory, "--satellite 0 --beam-list b.csv").assertWarned("Owner");
  }

  @ParameterizedTest
  @CsvSource({"demand=Lod, Lod", "demnad=Load, demnad", "demand, ROLE=HEADER"})
  void refusesAChoiceThatFitsNothing(String choice, String words) throws IOException {
    Files.writeString(directory.resolve("t.csv"), "lat,lon,Load\n50,4,100\n");
    GeneratedScenario.assertRefused(directory, LIST + " --beams 1 --column " + choice, words);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "name,latitude,N/S,longitude,E/W,demand_mbps\nLisbon,38.5,N,9.25,W,100\nQuito,0.25,S,38.5,W,20\n",
        "name,latitude,longitude,demand\nLisbon,\"38°30'00\"\"N\",\"9°15'00\"\"W\",100\nQuito,0°15'S,38°30'W,20\n",
        "lat lon demand\n38.5 -9.25 100\n-0.25 -38.5 20\n",
        "site\tlat\tlon\tdemand\tnote\na\t38.5\t-9.25\t100\t\"old mast\nb\t-0.25\t-38.5\t20\tdish 30\"\n",
        "name,lat,lon,demand,floor\nLisbon,38.5,-9.25,100,1\nQuito,-0.25,-38.5,20,2\nTotal,,,120,\n",
        "name,lat,lon,Traffic Demand in Gbps\nLisbon,38.5,-9.25,0.1\nQuito,-0.25,-38.5,0.02\n"
      })
  void readsListsAsPeopleSaveThem(String list) throws IOException {
    Scenario scenario = saved(list, " --beams 2").scenario();
    assertEquals(
        List.of(new Position(38.5, -9.25), new Position(-0.25, -38.5)),
        scenario.terminals().stream().map(Terminal::position).toList());
    assertEquals(120, scenario.busiestSlot().totalMbps(), 1e-9);
  }
}
