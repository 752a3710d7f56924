package org.beamplan.reference;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.beamplan.api.model.ModCod;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ModCodValuesTest {
  private ScenarioFolder scenario;

  @BeforeEach
  void write(@TempDir Path folder) {
    scenario = new ScenarioFolder(folder);
  }

  @Test
  void sixOfDvbS2AreNeverTheBest() {
    List<ModCod> all = scenario.modCods("dvb-s2");
    assertEquals(28, all.size());
    assertEquals(
        6, all.stream().filter(one -> all.stream().anyMatch(other -> beats(other, one))).count());
  }

  private static boolean beats(ModCod winner, ModCod loser) {
    return winner.efficiency() > loser.efficiency() && winner.thresholdDb() <= loser.thresholdDb();
  }

  @Test
  void dvbS2xAddsToDvbS2() {
    List<ModCod> extended = scenario.modCods("dvb-s2x", "modcod.type=dvb-s2x");
    assertEquals(67, extended.stream().map(ModCod::name).distinct().count());
    assertTrue(extended.containsAll(scenario.modCods("dvb-s2")));
    assertTrue(extended.contains(new ModCod("256APSK 3/4", 5.900855, 19.57 + 1)));
  }

  /** A mistyped figure would break this: framing costs about 1 %, and codes stay near Shannon. */
  @Test
  void everyEfficiencyFitsItsNameAndThreshold() {
    for (ModCod modCod : scenario.modCods("dvb-s2x", "modcod.type=dvb-s2x", "modcod.marginDb=0")) {
      Matcher name = Pattern.compile("(Q|\\d+)A?PSK (\\d+)/(\\d+)(-L)?").matcher(modCod.name());
      assertTrue(name.matches(), modCod.name());
      double bits = name.group(1).equals("Q") ? 2 : log2(Double.parseDouble(name.group(1)));
      double coded = bits * Double.parseDouble(name.group(2)) / Double.parseDouble(name.group(3));
      assertEquals(0.985, modCod.efficiency() / coded, 0.01, modCod.name());
      double shannonDb = 10 * Math.log10(Math.pow(2, modCod.efficiency()) - 1);
      assertEquals(2.25, modCod.thresholdDb() - shannonDb, 1.5, modCod.name());
    }
  }

  private static double log2(double value) {
    return Math.log(value) / Math.log(2);
  }

  @Test
  void aTablesUnitsAreRefusedOrWarnedOf() {
    scenario.model("modcod", "'type': 'table', 'file': 'modem.csv'");
    scenario.file("modem.csv", "modcod,efficiency (bit/symbol),esn0_db", "a,1,2");
    assertEquals(List.of(), scenario.warnings());
    scenario.file("modem.csv", "modcod,Spectral efficiency (bit/s/Hz),esn0_db", "a,1,2");
    scenario.assertOneWarning("modem.csv", "roll-off");
    scenario.file("modem.csv", "modcod,efficiency (Mbit/s),esn0_db", "a,1,2", "b,2,6");
    scenario.assertOneError("Mbit/s");
    scenario.file("modem.csv", "modcod,efficiency,Es/N0 (dBHz)", "a,1,72", "b,2,76");
    scenario.assertOneError("dBHz");
  }

  @Test
  void aTableTakesTheMarginAndNamesItsFaults() {
    scenario.model("modcod", "'type': 'table', 'file': 'modem.csv', 'marginDb': 0.5");
    scenario.file("modem.csv", "ModCod;Efficiency;Es/N0 (dB)", "fast;3,25;11", "safe;0,5;-2");
    assertEquals(
        List.of(new ModCod("fast", 3.25, 11.5), new ModCod("safe", 0.5, -1.5)),
        scenario.modCods("table"));
    scenario.file("modem.csv", "modcod,efficiency,esn0_db", "a,0,1", "a,1,2", "b,1,900");
    ClassPathEngine.assertRefused(
        scenario::open, "row 2, column efficiency", "already in row 2", "row 4, column esn0_db");
  }
}
