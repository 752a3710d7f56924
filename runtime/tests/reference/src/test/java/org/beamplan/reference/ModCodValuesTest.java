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
  private ScenarioFolder sandbox;

  @BeforeEach
  void write(@TempDir Path folder) {
    sandbox = new ScenarioFolder(folder);
  }

  @Test
  void sixOfDvbS2AreNeverTheBest() {
    List<ModCod> all = sandbox.modCods("dvb-s2");
    assertEquals(28, all.size());
    assertEquals(
        6, all.stream().filter(one -> all.stream().anyMatch(other -> beats(other, one))).count());
  }

  private static boolean beats(ModCod winner, ModCod loser) {
    return winner.efficiency() > loser.efficiency() && winner.thresholdDb() <= loser.thresholdDb();
  }

  @Test
  void dvbS2xAddsToDvbS2() {
    List<ModCod> extended = sandbox.modCods("dvb-s2x", "modcod.type=dvb-s2x");
    assertEquals(67, extended.stream().map(ModCod::name).distinct().count());
    assertTrue(extended.containsAll(sandbox.modCods("dvb-s2")));
    assertTrue(extended.contains(new ModCod("256APSK 3/4", 5.900855, 19.57 + 1)));
  }

  /** A mistyped figure would break this: framing costs about 1 %, and codes stay near Shannon. */
  @Test
  void everyEfficiencyFitsItsNameAndThreshold() {
    for (ModCod modCod : sandbox.modCods("dvb-s2x", "modcod.type=dvb-s2x", "modcod.marginDb=0")) {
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
  void aTableTakesTheMarginAndNamesItsFaults() {
    sandbox.model("modcod", "'type': 'table', 'file': 'modem.csv', 'marginDb': 0.5");
    sandbox.file("modem.csv", "ModCod;Efficiency;Es/N0 (dB)", "fast;3,25;11", "safe;0,5;-2");
    assertEquals(
        List.of(new ModCod("fast", 3.25, 11.5), new ModCod("safe", 0.5, -1.5)),
        sandbox.modCods("table"));
    sandbox.file("modem.csv", "modcod,efficiency,esn0_db", "a,0,1", "a,1,2", "b,1,900");
    ClassPathEngine.assertRefused(
        sandbox::open, "row 2, column efficiency", "already in row 2", "row 4, column esn0_db");
  }
}
