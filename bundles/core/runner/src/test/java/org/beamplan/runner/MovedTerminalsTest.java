package org.beamplan.runner;

import static org.beamplan.runner.TestLibrary.QUICK;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.beamplan.api.InputException;
import org.beamplan.run.Design;
import org.beamplan.run.Request;
import org.beamplan.run.Result;
import org.beamplan.run.ScenarioBuilder;
import org.beamplan.run.Simulation;
import org.beamplan.run.TerminalResult;
import org.beamplan.run.WiringRules;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MovedTerminalsTest {
  private static final WiringRules MOVE = WiringRules.none().change("terminals");
  private static final Request FIXED = QUICK.payload("conventional").moves(30_000);
  private static final int TERMINALS = 6;

  @TempDir Path folder;

  private Simulation open(String scenario, String... settings) {
    return TestLibrary.in(folder).open(scenario, List.of(settings));
  }

  private static List<Design.TerminalMove> moved(Design design) {
    return design.terminals().stream()
        .filter(each -> !each.beamAfter().equals(each.beamBefore()))
        .toList();
  }

  private static double carried(Design design, boolean after) {
    return design.slots().stream()
        .mapToDouble(slot -> (after ? slot.after() : slot.before()).kpi("carriedMbps"))
        .sum();
  }

  @ParameterizedTest
  @CsvSource({
    "europe200, conventional, 1",
    "europe200, full, 1",
    "europe200, beam-hopping, 0.8",
    "synthetic100, digital, 1"
  })
  void theSavedScenarioCarriesMoreAndNobodyLoses(String scenario, String payload, double share)
      throws IOException {
    Simulation before = open(scenario);
    Design design = before.design(FIXED.payload(payload), MOVE.leastShare(share));
    before.save(design, Path.of("new"));
    Simulation after = open("new");
    assertTrue(
        after.scenario().demandByTerminal() && carried(design, true) > carried(design, false));
    assertEquals(
        moved(design).size() + 1, Files.readAllLines(folder.resolve("new/moves.csv")).size());
    assertFalse(moved(design).isEmpty());
    for (Design.SlotGain slot : design.slots()) {
      Result again = after.evaluate(Request.defaults().slot(slot.slot()).plan(slot.after().plan()));
      assertEquals(slot.after().kpi("carriedMbps"), again.kpi("carriedMbps"), 1e-6);
      assertEquals(slot.before().kpi("requestedMbps"), again.kpi("requestedMbps"), 1e-6);
      assertEquals(0, again.kpi("floorShortfallMbps") + again.kpi("lowMarginTerminals"));
      List<TerminalResult> old = before.terminals(slot.before());
      List<TerminalResult> now = after.terminals(again);
      for (int each = 0; each < old.size(); each++) {
        assertTrue(
            now.get(each).carriedMbps() >= share * old.get(each).carriedMbps() - 1e-6,
            old.get(each)::toString);
        assertTrue(
            now.get(each).marginDb() >= Math.min(5, old.get(each).marginDb()) - 1e-6,
            old.get(each)::toString);
      }
    }
  }

  @Test
  void theUsersRulesHold() throws IOException {
    List<String> rows =
        Files.readAllLines(
            TestLibrary.ROOT.resolve("runtime/scenarios/synthetic100/terminals.csv"));
    Files.write(
        folder.resolve("pins.csv"),
        IntStream.range(0, rows.size())
            .mapToObj(
                row -> rows.get(row) + "," + (row == 0 ? "pinned" : row % 2 == 0 ? "yes" : ""))
            .toList());
    Simulation pinned = open("synthetic100", "terminals=pins.csv");
    List<Design.TerminalMove> moves =
        moved(pinned.design(FIXED, MOVE.leastShare(0).maxMoved(7).within("gateway")));
    assertEquals(7, moves.size());
    for (Design.TerminalMove move : moves) {
      assertEquals(1, Integer.parseInt(move.terminal().substring(1)) % 2);
      assertEquals(
          (Integer.parseInt(move.beamBefore().substring(1)) - 1) / 10,
          (Integer.parseInt(move.beamAfter().substring(1)) - 1) / 10);
    }
    for (WiringRules wrong :
        List.of(
            MOVE.pin("B001"),
            MOVE.leastShare(2),
            MOVE.change("beams"),
            WiringRules.none().maxMoved(3))) {
      assertThrows(InputException.class, () -> pinned.design(QUICK, wrong));
    }
  }

  @Test
  void bothMayChangeAndACancelledDesignKeepsItsBest() {
    Simulation europe = open("europe200", "safeguards=false");
    Design both =
        europe.design(QUICK.moves(60_000).designer("balanced"), MOVE.change("wiring", "terminals"));
    assertTrue(
        both.beams().stream().anyMatch(beam -> !beam.twtaAfter().equals(beam.twtaBefore()))
            && !moved(both).isEmpty());
    europe.save(both, Path.of("both"));
    Result last = both.slots().get(1).after();
    assertEquals(
        last.kpi("carriedMbps"),
        open("both").evaluate(Request.defaults().plan(last.plan())).kpi("carriedMbps"),
        1e-6);
    AtomicInteger looks = new AtomicInteger();
    Design stopped =
        europe.design(
            FIXED.moves(1_000_000_000).cancelWhen(() -> looks.incrementAndGet() > 10), MOVE);
    assertEquals("cancelled", stopped.stoppedEarly());
    assertTrue(carried(stopped, true) >= carried(stopped, false));
  }

  @Test
  void columnsThatFormatOneLeavesOutStayOut() throws IOException {
    List<String> rows =
        Files.readAllLines(TestLibrary.ROOT.resolve("runtime/scenarios/europe200/beams.csv"));
    Files.write(
        folder.resolve("more.csv"),
        IntStream.range(0, rows.size())
            .mapToObj(row -> rows.get(row) + "," + (row == 0 ? "Pol" : row % 2 == 0 ? "H" : "V"))
            .toList());
    Simulation old = open("europe200", "beams=more.csv", "demandScale=0.5", "failed=B003");
    Design design = old.design(FIXED, MOVE);
    old.save(design, Path.of("new"));
    assertEquals(
        design.slots().get(1).after().kpi("carriedMbps"),
        open("new").evaluate(Request.defaults()).kpi("carriedMbps"),
        1e-6);
  }

  /** Three beams that overlap, with the terminals in the beams that the digits of a number give. */
  private Simulation small(int seed, int digits) {
    Random random = new Random(seed);
    ScenarioBuilder scenario =
        new ScenarioBuilder("small")
            .set("band.chunks", 3)
            .set("band.chunkMHz", 62.5)
            .set("band.rollOff", 0.2)
            .set("link.satelliteLongitudeDeg", 13)
            .set("link.frequencyGHz", 20)
            .set("link.terminalGOverTDbK", 17)
            .set("link.lossDb", 3)
            .set("antenna.type", "aperture")
            .set("antenna.diameterM", 2)
            .set("amplifier.type", "saleh")
            .set("amplifier.saturationW", 15)
            .set("conventional.driveDb", -6)
            .set("conventional.profile", 0)
            .beam("0", "T", 0, 48, 9)
            .beam("1", "T", 1, 48, 13)
            .beam("2", "T", 2, 51, 11);
    for (int each = 0, rest = digits; each < TERMINALS; each++, rest /= 3) {
      scenario.terminal(
          "t" + each,
          String.valueOf(rest % 3),
          47.5 + 3.5 * random.nextDouble(),
          8 + 6 * random.nextDouble());
      scenario.terminalDemand("t" + each, "day", 20 + 80 * random.nextDouble());
    }
    return TestLibrary.in(folder).open(scenario);
  }

  @Test
  @Tag("slow")
  void itFindsTheBestOfAllAssignments() {
    int found = 0;
    int gained = 0;
    for (int seed = 0; seed < 10; seed++) {
      int home = new Random(seed).nextInt(2) + 3 * 81;
      int mostMoved = seed % 2 == 0 ? TERMINALS : 2;
      Simulation given = small(seed, home);
      List<TerminalResult> before = given.terminals(given.evaluate(FIXED));
      double best = 0;
      long fewest = 0;
      for (int digits = 0; digits < Math.pow(3, TERMINALS); digits++) {
        Simulation other = small(seed, digits);
        List<TerminalResult> after = other.terminals(other.evaluate(FIXED));
        long moves =
            IntStream.range(0, TERMINALS)
                .filter(each -> !after.get(each).beam().equals(before.get(each).beam()))
                .count();
        boolean allowed =
            moves <= mostMoved
                && IntStream.range(0, TERMINALS)
                    .allMatch(
                        each ->
                            after.get(each).carriedMbps() >= before.get(each).carriedMbps() - 1e-9
                                && after.get(each).marginDb()
                                    >= Math.min(5, before.get(each).marginDb()));
        double carried = after.stream().mapToDouble(TerminalResult::carriedMbps).sum();
        if (allowed && carried > best + (moves < fewest ? -1e-7 : 1e-7)) {
          best = carried;
          fewest = moves;
        }
      }
      Design design = given.design(FIXED, MOVE.maxMoved(mostMoved));
      assertTrue(carried(design, true) <= best + 1e-6 && moved(design).size() <= mostMoved);
      found += carried(design, true) > best - 1e-6 && moved(design).size() == fewest ? 1 : 0;
      gained += fewest > 0 ? 1 : 0;
    }
    assertTrue(found >= 9 && gained >= 8, found + " found, and " + gained + " had a gain");
  }
}
