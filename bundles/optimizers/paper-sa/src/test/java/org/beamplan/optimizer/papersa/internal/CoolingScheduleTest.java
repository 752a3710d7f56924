package org.beamplan.optimizer.papersa.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.beamplan.api.InputException;
import org.beamplan.api.search.Evaluator;
import org.beamplan.engine.Caller;
import org.beamplan.engine.InstalledPlugin;
import org.beamplan.engine.OptionSetting;
import org.beamplan.engine.PluginSettings;
import org.junit.jupiter.api.Test;

class CoolingScheduleTest {
  private static CoolingSchedule schedule(double firstLoss, double score, String... options) {
    List<OptionSetting> given =
        Arrays.stream(options)
            .map(option -> option.split("="))
            .map(
                pair ->
                    OptionSetting.of(
                        "optimizer." + pair[0],
                        pair[1],
                        OptionSetting.Source.COMMAND,
                        "--set",
                        Path.of("")))
            .toList();
    return CoolingSchedule.of(
        new PluginSettings(InstalledPlugin.of(new PaperAnnealer()), given, null, Caller.PROGRAM),
        () -> firstLoss,
        score,
        200);
  }

  @Test
  void coolsGeometricallyFromStartToStopOverTheBudget() {
    CoolingSchedule schedule =
        schedule(0, 1, "startTemperature=0.08", "stopTemperature=0.01", "cooling=0.5", "calls=2");
    List<Long> steps =
        DoubleStream.of(0, 0.26, 0.51, 0.76, 1)
            .mapToObj(progress -> schedule.step(0, progress))
            .toList();
    assertEquals(
        List.of(0.08, 0.04, 0.02, 0.01, 0.01), steps.stream().map(schedule::temperature).toList());
    assertEquals(List.of(0, 0, 1, 1, 1), steps.stream().map(schedule::call).toList());
    assertFalse(schedule.endsBefore(Long.MAX_VALUE));
  }

  @Test
  void aFixedScheduleCountsMovesAndEnds() {
    CoolingSchedule schedule =
        schedule(
            0,
            1,
            "startTemperature=0.08",
            "stopTemperature=0.01",
            "cooling=0.5",
            "movesPerTemperature=10");
    assertEquals(2, schedule.step(29, 0));
    assertFalse(schedule.endsBefore(39));
    assertTrue(schedule.endsBefore(40));
  }

  @Test
  void acceptsByTheRelativeLoss() {
    CoolingSchedule schedule = schedule(0, 1, "startTemperature=0.1");
    assertEquals(Math.exp(-1), schedule.acceptance(0.5, 0.45, 0), 1e-12);
    assertEquals(Math.exp(-1), schedule.acceptance(-5e9, -5.5e9, 0), 1e-12);
    assertEquals(0, schedule.acceptance(0, -1e-9, 0));
    assertEquals(0, schedule.acceptance(1, Evaluator.INFEASIBLE, 0));
  }

  @Test
  void theMeasuredStartAcceptsTheFirstLossAlikeAtAnyScaleSignOrOffset() {
    double usual = schedule(1e-3, 0.7).acceptance(0.7, 0.7 - 1e-3, 0);
    assertEquals(Math.exp(-1), usual, 1e-9);
    assertEquals(usual, schedule(1e9, -7e11).acceptance(-7e11, -7e11 - 1e9, 0), 1e-9);
    assertEquals(usual, schedule(1e-3, 0).acceptance(0, -1e-3, 0), 1e-9);
  }

  @Test
  void refusesToWarmUp() {
    String message =
        assertThrows(
                InputException.class,
                () -> schedule(0, 1, "startTemperature=0.01", "stopTemperature=0.1"))
            .getMessage();
    assertTrue(message.contains("stopTemperature must be at most startTemperature"), message);
  }
}
