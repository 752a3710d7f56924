package org.beamplan.api.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.beamplan.api.InputException;
import org.beamplan.api.model.OperatingPoint;
import org.beamplan.api.model.PowerSharing;
import org.beamplan.api.model.Tube;
import org.beamplan.api.scenario.Band;
import org.beamplan.api.scenario.Beam;
import org.beamplan.api.scenario.Drive;
import org.beamplan.api.scenario.FloorRules;
import org.beamplan.api.scenario.Limits;
import org.beamplan.api.scenario.Link;
import org.beamplan.api.scenario.Position;
import org.beamplan.api.scenario.Scenario;
import org.beamplan.api.scenario.Slot;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Plans, the paper's payload and wirings. */
class PlanTest {
  private static final int FREE = PlanView.NONE;
  private static final List<OperatingPoint> POINTS =
      List.of(new OperatingPoint(-6, 0, 6, 20, 80), new OperatingPoint(-3, 0, 10, 15, 100));

  private static Scenario scenario(double driveDb) {
    Position here = new Position(0, 0);
    return new Scenario(
        "three",
        List.of("a", "b"),
        List.of(new Beam("x", 0, 1, here), new Beam("y", 0, 0, here), new Beam("z", 1, 1, here)),
        List.of(),
        List.of(new Slot("noon", List.of(1.0, 2.0, 3.0))),
        new Band(5, 30, 0.2),
        new Link(0, 20, 17, 0, Link.USUAL_ISOLATION_DB),
        new Drive(driveDb, 0),
        Limits.NONE,
        FloorRules.NONE);
  }

  @Test
  void theConventionalPlanGivesEachColourAnEqualBlock() {
    assertEquals(
        new Plan(new int[] {1, 1}, new int[][] {{1, 1, 0, 0, FREE}, {FREE, FREE, 2, 2, FREE}}),
        Plan.conventional(scenario(-3), 5, POINTS));
  }

  @Test
  void itNeedsAChunkForEachColourAndAKnownDrive() {
    assertThrows(InputException.class, () -> Plan.conventional(scenario(-3), 1, POINTS));
    String message =
        assertThrows(InputException.class, () -> Plan.conventional(scenario(-4), 5, POINTS))
            .getMessage();
    assertTrue(message.contains("[-6.0, -3.0]"), message);
  }

  @Test
  void aPlanCopiesItsArraysAndChecksItsIndexes() {
    int[][] holders = {{0, FREE}, {FREE, 2}};
    Plan plan = new Plan(new int[2], holders);
    holders[0][0] = 1;
    assertEquals(0, plan.holder(0, 0));
    assertEquals(plan, Plan.copyOf(plan, 2, 2));
    assertThrows(IndexOutOfBoundsException.class, () -> plan.holder(0, 2));
    assertThrows(IllegalArgumentException.class, () -> new Plan(new int[3], holders));
  }

  @ParameterizedTest
  @CsvSource({"ACTIVE_CHUNKS, 5", "FIXED_DENSITY, 2"})
  void carriersShareTheTubesOutput(PowerSharing sharing, double watts) {
    PayloadDesign design =
        new MulticarrierDesign(
            scenario(-3), new Tube(100, sharing, POINTS, List.of()), Freedom.FULL);
    assertEquals(watts, design.carrierPowerW(1, POINTS.get(1), 2), 1e-12);
    assertEquals(100, design.dcPowerW(1, POINTS.get(1), 0));
  }

  @Test
  void feedsAreNumberedAsTheBeamsFirstNameThem() {
    Wiring wiring = Wiring.of(List.of("q", "p", "q"));
    assertEquals(List.of("q", "p"), wiring.feeds());
    assertEquals(List.of(0, 1, 0), wiring.feedOfBeam());
    assertFalse(wiring.powerByBeam());
    assertEquals(List.of("x", "y", "z"), Wiring.feedPerBeam(scenario(-3)).feeds());
  }
}
