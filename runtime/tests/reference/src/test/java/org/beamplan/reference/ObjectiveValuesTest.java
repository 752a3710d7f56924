package org.beamplan.reference;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.beamplan.api.Settings;
import org.beamplan.api.scenario.Slot;
import org.beamplan.api.search.BeamSum;
import org.beamplan.api.search.Demand;
import org.beamplan.api.search.Objective;
import org.beamplan.api.search.Scorer;
import org.beamplan.engine.Caller;
import org.beamplan.engine.InstalledPlugin;
import org.beamplan.engine.PluginKind;
import org.beamplan.engine.PluginSettings;
import org.beamplan.files.UserFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each score by hand, for beams with half, twice and none of their demand, and one without any. */
class ObjectiveValuesTest {
  private static final double[] REQUESTED_MBPS = {100, 50, 20, 0};
  private static final double[] OFFERED_MBPS = {50, 100, 0, 30};

  private static Scorer scorer(String id, double... requestedMbps) {
    InstalledPlugin objective = ClassPathEngine.CATALOG.get(PluginKind.OBJECTIVE, id, "test");
    Settings settings =
        new PluginSettings(objective, List.of(), new UserFiles(Path.of("")), Caller.PROGRAM);
    return ((Objective) objective.plugin())
        .scorer(
            new Demand(null, new Slot("noon", Arrays.stream(requestedMbps).boxed().toList()), 100),
            settings);
  }

  @ParameterizedTest
  @CsvSource({
    // Distances: 1 − exp(−√1.25) twice, 1 and 1 − exp(−0.3). Satisfactions: 0.5, 1, 0 and 1.
    "sgm, 0.5931836749, true",
    "squared-error, -6300, true",
    "unmet, -70, true",
    "throughput, 180, true",
    "jain, 0.694444444, false",
    "max-min, 0.000625, false",
    "proportional-fair, -7.5969054562, true"
  })
  void scores(String id, double expected, boolean isSum) {
    Scorer scorer = scorer(id, REQUESTED_MBPS);
    assertEquals(expected, scorer.score(OFFERED_MBPS, 500), 1e-9);
    assertEquals(isSum, scorer instanceof BeamSum);
  }

  @Test
  void jainGivesNothingForCarryingNothing() {
    assertEquals(0, scorer("jain", REQUESTED_MBPS).score(new double[4], 0));
    assertEquals(0, scorer("jain", 10, 20).score(new double[2], 0));
  }

  @Test
  void maxMinFollowsTheWorstBeamAndThenTheMean() {
    Scorer scorer = scorer("max-min", 100, 100);
    assertEquals(0.2006, scorer.score(new double[] {20, 300}, 0), 1e-12);
    assertEquals(0.2003, scorer.score(new double[] {20, 40}, 0), 1e-12);
  }

  @Test
  void extremeDemandsGiveFiniteScores() {
    for (String id : ClassPathEngine.CATALOG.ids(PluginKind.OBJECTIVE)) {
      Scorer scorer = scorer(id, Double.MIN_VALUE, -0.0, 1e12);
      assertTrue(Double.isFinite(scorer.score(new double[3], 0)), id);
      assertTrue(Double.isFinite(scorer.score(new double[] {1e6, 1e6, 1e-300}, 0)), id);
    }
  }
}
