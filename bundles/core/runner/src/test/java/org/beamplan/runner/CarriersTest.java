package org.beamplan.runner;

import static org.beamplan.runner.TestLibrary.QUICK;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.beamplan.api.InputException;
import org.beamplan.run.Carrier;
import org.beamplan.run.LinkBudget;
import org.beamplan.run.Request;
import org.beamplan.run.Result;
import org.beamplan.run.Simulation;
import org.beamplan.run.TwtaResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CarriersTest {
  private static final String PEAK = "peakEirpDensityDbwMhz";

  @TempDir Path folder;

  private Simulation open(String scenario, String... settings) {
    return TestLibrary.in(folder).open(scenario, List.of(settings));
  }

  @ParameterizedTest
  @CsvSource({"full", "beam-hopping"})
  void thePowersAddUpToEachTwtasOutput(String payload) {
    Simulation europe = open("europe200");
    Result result = europe.optimize(QUICK.payload(payload));
    List<Carrier> sheet = europe.carriers(result);
    for (TwtaResult twta : result.twtas()) {
      List<Carrier> own =
          sheet.stream().filter(carrier -> carrier.twta().equals(twta.twta())).toList();
      double outputW = 100 * Math.pow(10, -twta.point().oboDb() / 10);
      boolean hops = own.get(0).timeShare() != null;
      assertEquals(
          hops ? outputW * twta.chunksInUse() / 16 : outputW,
          own.stream()
              .mapToDouble(carrier -> carrier.powerW() * (hops ? carrier.timeShare() : 1))
              .sum(),
          1e-9);
      own.forEach(
          carrier ->
              assertEquals(
                  hops ? 19_950 : 19_715.625 + 31.25 * carrier.chunk(), carrier.centreMHz(), 1e-9));
    }
    assertEquals(
        result.kpi(PEAK),
        sheet.stream().mapToDouble(Carrier::eirpDensityDbwMhz).max().orElseThrow());
  }

  @Test
  void theEirpIsThatOfExplainAtThePeak() throws IOException {
    List<String> rows =
        new ArrayList<>(
            Files.readAllLines(
                TestLibrary.ROOT.resolve("runtime/scenarios/europe200/terminals.csv")));
    Carrier withoutThatTerminal =
        open("europe200").explainBeam(Request.defaults(), "B001").carriers().get(0);
    rows.add("peak,B001,64.1382,5.8463,20,2,5");
    Simulation europe =
        open("europe200", "terminals=" + Files.write(folder.resolve("more.csv"), rows));
    LinkBudget budget = europe.explainTerminal(Request.defaults(), "peak").terminals().get(0);
    assertEquals(budget.eirpDbW(), withoutThatTerminal.eirpDbw(), 1e-9);
    assertEquals(
        budget.eirpDbW() - 10 * Math.log10(31.25 / 1.2),
        withoutThatTerminal.eirpDensityDbwMhz(),
        1e-9);
    double metreDb = 10 * Math.log10(4 * Math.PI / Math.pow(0.299792458 / 19.95, 2));
    assertEquals(
        withoutThatTerminal.eirpDensityDbwMhz() - budget.pathLossDb() + metreDb,
        withoutThatTerminal.fluxDbwM2Mhz(),
        1e-9);
    europe.save(europe.evaluate(Request.defaults()), Path.of("out"));
    assertEquals(
        "beam,twta,chunk,centreMHz,symbolRateMBaud,polarisation,gateway,powerW,eirpDbw,eirpDensityDbwMhz,fluxDbwM2Mhz",
        Files.readAllLines(folder.resolve("out/carriers.csv")).get(0));
  }

  @ParameterizedTest
  @CsvSource({
    "full, fast, 1",
    "full, greedy, -2",
    "digital, fast, 1",
    "digital, fast, -14",
    "power, fast, -2",
    "bandwidth, fast, 0.5",
    "beam-hopping, fast, 0"
  })
  void noSearchBreaksTheLimit(String payload, String optimizer, double overConventionalDb) {
    double limit = open("europe200").evaluate(Request.defaults()).kpi(PEAK) + overConventionalDb;
    Request search = QUICK.payload(payload).optimizer(optimizer).moves(5000);
    assertTrue(open("europe200").optimize(search).kpi(PEAK) > limit);
    assertTrue(
        open("europe200", "limits.eirpDensityDbwMhz=" + limit)
                .optimize(search.checked(true))
                .kpi(PEAK)
            <= limit + 1e-6);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "max_eirp_density",
        "eirp_density_dbw_mhz",
        "eirpDensityDbwMhz",
        "EIRP density (dBW/MHz)"
      })
  void aBeamMayHaveItsOwnLimit(String header) throws IOException {
    Simulation europe = open("europe200", "beams=" + beams(header), "limits.eirpDensityDbwMhz=44");
    List<Carrier> sheet = europe.carriers(europe.optimize(QUICK.payload("digital")));
    assertTrue(
        sheet.stream()
            .allMatch(
                carrier ->
                    carrier.eirpDensityDbwMhz() <= (carrier.beam().equals("B050") ? 40 : 44)));
    assertTrue(sheet.stream().anyMatch(carrier -> carrier.eirpDensityDbwMhz() > 40));
    assertEquals(List.of(), europe.warnings());
  }

  private Path beams(String header) throws IOException {
    List<String> rows =
        Files.readAllLines(TestLibrary.ROOT.resolve("runtime/scenarios/europe200/beams.csv"));
    return Files.write(
        folder.resolve("beams.csv"),
        IntStream.range(0, rows.size())
            .mapToObj(row -> rows.get(row) + "," + (row == 0 ? header : row == 50 ? "40" : ""))
            .toList());
  }

  @Test
  void whatCannotBeKeptIsRefused() throws IOException {
    String other = "beams=" + beams("EIRP density (dBW/4kHz)");
    assertThrows(InputException.class, () -> open("europe200", other));
    assertTrue(
        assertThrows(
                InputException.class,
                () -> open("europe200", "limits.eirpDensityDbwMhz=0").optimize(QUICK))
            .getMessage()
            .contains("radiates at least"));
    Simulation limited = open("europe200", "limits.eirpDensityDbwMhz=40");
    assertTrue(
        assertThrows(InputException.class, () -> limited.optimize(QUICK.payload("bandwidth")))
            .getMessage()
            .contains("cannot change"));
    Result free = open("europe200").optimize(QUICK);
    assertThrows(
        InputException.class, () -> limited.evaluate(Request.defaults().plan(free.plan())));
  }
}
