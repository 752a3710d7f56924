package org.beamplan.runner;

import static org.beamplan.runner.TestLibrary.QUICK;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.beamplan.api.DeclaredPlugin;
import org.beamplan.api.InputException;
import org.beamplan.api.Settings;
import org.beamplan.api.search.Budget;
import org.beamplan.api.search.Optimizer;
import org.beamplan.api.search.Plan;
import org.beamplan.api.search.Search;
import org.beamplan.files.Durations;
import org.beamplan.files.FlightFiles;
import org.beamplan.run.BeamResult;
import org.beamplan.run.Flight;
import org.beamplan.run.FlightOptions;
import org.beamplan.run.Request;
import org.beamplan.run.Result;
import org.beamplan.run.ResultFolder;
import org.beamplan.run.Schedule;
import org.beamplan.run.Simulation;
import org.beamplan.run.TerminalResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FlightTest {
  private static final Duration HOUR = Duration.ofHours(1);
  private static final FlightOptions DAY = FlightOptions.defaults().days(1).step(HOUR).spread(0);
  private static final Request FIXED = Request.defaults().payload("conventional");

  @TempDir Path folder;

  private Simulation open(String scenario, String... settings) {
    return TestLibrary.in(folder).open(scenario, List.of(settings));
  }

  private Simulation traced(String... rows) throws IOException {
    Files.writeString(
        folder.resolve("fades.csv"), "time,terminal,attenuation_db\n" + String.join("\n", rows));
    return open("europe200", "weather.type=trace", "weather.file=fades.csv");
  }

  private static double kpi(Flight flight, int result, String id) {
    return flight.results().get(result).kpis().get(id);
  }

  @Test
  void theReferenceTrace() {
    Path trace = TestLibrary.ROOT.resolve("../shared/cases/europe200/showers.csv");
    assumeTrue(Files.exists(trace), "the shared folder is absent");
    Flight flight =
        open("europe200", "weather.type=trace", "weather.file=" + trace).simulate(FIXED, DAY);
    assertEquals(30620.3208, kpi(flight, 0, "requestedMbps"), 1e-4);
    assertEquals(24734.0885, kpi(flight, 0, "carriedMbps"), 1e-4);
    assertEquals(0.147917, kpi(flight, 0, "outagePercent"), 1e-6);
  }

  @Test
  void rainGivesThePredictedOutage() {
    Simulation europe = open("europe200");
    assertEquals(0.0309999, europe.terminals(europe.evaluate(FIXED)).get(0).outagePercent(), 1e-7);
    Flight flight = europe.simulate(FIXED, DAY.days(1000).spread(0.2));
    Flight.Interval outage = flight.results().get(0).intervals().get("outagePercent");
    assertEquals(0.01913, kpi(flight, 0, "predictedOutagePercent"), 1e-5);
    assertTrue(
        outage.low() < 0.01913 && 0.01913 < outage.high() && outage.high() < 0.024,
        outage::toString);
    assertEquals(24116, kpi(flight, 0, "carriedMbps"), 25);
  }

  @ParameterizedTest
  @CsvSource({"synthetic100, digital", "europe200, beam-hopping"})
  void aFadedStepIsWhatThePlainEvaluatorGives(String scenario, String payload) throws IOException {
    Simulation steady =
        open(
            scenario,
            "propagation.type=rain",
            "propagation.rainRateMmH=60",
            "propagation.rainHeightKm=4",
            "propagation.availabilityPercent=99.97");
    Result plan = open(scenario).optimize(QUICK.payload(payload));
    Request held = Request.defaults().plan(plan.plan()).slot(plan.slot());
    List<String> rows = new ArrayList<>(List.of("time,terminal,attenuation_db"));
    plan.beams()
        .forEach(
            beam ->
                steady
                    .explainBeam(held, beam.beam())
                    .terminals()
                    .forEach(
                        budget ->
                            rows.add("00:00," + budget.terminal() + "," + budget.attenuationDb())));
    Files.write(folder.resolve("fades.csv"), rows);
    Result expected = steady.evaluate(held);

    Flight flight =
        open(scenario, "weather.type=trace", "weather.file=fades.csv").simulate(held, DAY);
    assertTrue(expected.kpi("cutOffTerminals") > 0);
    assertEquals(expected.kpi("carriedMbps"), kpi(flight, 1, "carriedMbps"), 1e-6);
    assertEquals(
        expected.kpi("cutOffTerminals"),
        (double)
            flight.results().get(1).terminals().stream()
                .filter(each -> each.outagePercent() == 100)
                .count());
  }

  @Test
  void aValueOfATraceHoldsUntilTheNext() throws IOException {
    Flight flight =
        traced("2026-03-04 05:00,U0002,0", "2026-03-04 02:00,U0002,40", "2026-03-04 23:00,U0001,40")
            .simulate(FIXED, DAY);
    assertEquals(
        List.of(100 / 24.0, 300 / 24.0, 0.0),
        flight.results().get(0).terminals().stream()
            .limit(3)
            .map(Flight.Availability::outagePercent)
            .toList());
  }

  @Test
  void theThreadsChangeNothing() {
    Simulation europe = open("europe200");
    FlightOptions options =
        FlightOptions.defaults()
            .days(3)
            .replan(Duration.ofHours(12), HOUR)
            .fail("T07", HOUR, Duration.ofDays(1));
    Request request = QUICK.payload("full", "digital");
    Flight one = europe.simulate(request, options);
    assertEquals(one.results(), europe.simulate(request.threads(3), options).results());
    assertNotEquals(one.results(), europe.simulate(request.seed(2), options).results());
    // The plans take effect an hour after each search.
    List<Double> changes = one.results().get(1).timeline().changes();
    assertEquals(
        kpi(one, 1, "changes"),
        IntStream.range(0, 6).mapToDouble(search -> changes.get(144 * search + 12)).sum());
    assertTrue(kpi(one, 1, "changes") > 0);
  }

  @ParameterizedTest
  @CsvSource({"720, 250000", "360, 125000", "60, 20800", "5, 5000"})
  void theSearchesOfADayShareItsMoves(int minutes, long moves) {
    List<Budget> budgets = new ArrayList<>();
    class Spy extends DeclaredPlugin implements Optimizer {
      Spy() {
        super("spy", "Notes its budget");
      }

      @Override
      public Plan optimize(Search search, Settings settings) {
        budgets.add(search.budget());
        return search.best();
      }
    }
    Duration interval = Duration.ofMinutes(minutes);
    TestLibrary.in(folder)
        .with(new Spy())
        .open("tiny")
        .simulate(
            Request.defaults().slot("busy").optimizer("spy"),
            DAY.days(0.01).step(interval).replan(interval, interval));

    assertEquals(new Budget.Moves(moves), budgets.get(1));
  }

  @Test
  void aScheduleIsFollowedFromItsFolder() {
    Simulation clear = open("europe200", "weather.type=clear");
    Schedule day = clear.schedule(QUICK);
    clear.save(day, Path.of("day"));
    Request request = Request.defaults().plan(Path.of("day"));
    Flight flight = clear.simulate(request, DAY.days(2));
    List<Result> plans = day.results();
    assertEquals(
        (19 * plans.get(0).kpi("carriedMbps") + 5 * plans.get(1).kpi("carriedMbps")) / 24,
        kpi(flight, 1, "carriedMbps"),
        1e-6);
    assertEquals(3.0 * day.changes(), kpi(flight, 1, "changes"));
    assertEquals(List.of(), flight.warnings());
    try (ResultFolder same = clear.reserve(Path.of("day"))) {
      assertThrows(InputException.class, () -> same.check(ResultFolder.Content.FLIGHT, request));
    }
    clear.save(flight, Path.of("out"));
    assertEquals(flight, FlightFiles.flight(folder.resolve("out/simulation.json")));
  }

  @Test
  void aFailureLastsForItsTime() {
    Simulation clear = open("synthetic100", "weather.type=clear");
    Request noon = FIXED.slot("12:00");
    Flight flight = clear.simulate(noon, Durations.withFault(DAY, "GW3@3h/6h", "fail"));
    double failed = open("synthetic100", "failed=GW3").evaluate(noon).kpi("carriedMbps");
    assertEquals(
        (6 * failed + 18 * clear.evaluate(noon).kpi("carriedMbps")) / 24,
        kpi(flight, 0, "carriedMbps"),
        1e-6);
    assertEquals(25, kpi(flight, 0, "worstOutagePercent"));
  }

  @Test
  void failedBeamsNeitherRadiateNorCarryAndTheirPowerIsLost() {
    Result before = open("europe200").optimize(QUICK.payload("digital").moves(20_000));
    Simulation failed = open("europe200", "failed=T07, T08");
    Result held = failed.evaluate(Request.defaults().plan(before.plan()));
    Result after = failed.optimize(QUICK.plan(before.plan()));
    List<BeamResult> conventional = failed.evaluate(FIXED).beams();
    double usedW = 0;
    for (int beam = 0; beam < 200; beam++) {
      boolean dark = conventional.get(beam).twta().matches("T0[78]");
      assertEquals(dark, held.beams().get(beam).offeredMbps() == 0);
      assertEquals(dark, held.beams().get(beam).conventionalMbps() == 0);
      assertTrue(
          dark || held.beams().get(beam).offeredMbps() >= before.beams().get(beam).offeredMbps());
      usedW += dark ? 0 : Math.pow(10, after.plan().beams().get(beam).powerDb() / 10);
    }
    assertTrue(usedW <= 192 * (1 + 1e-9), usedW + " of 192 shares");
    assertEquals(80, after.kpi("cutOffTerminals"));
    assertEquals(0, after.kpi("floorShortfallMbps") + after.kpi("lowMarginTerminals"));
  }

  @Test
  void theAvailabilityIsASafeguard() {
    Simulation wet = open("synthetic100");
    List<TerminalResult> fixed = wet.terminals(wet.evaluate(FIXED));
    Request search = QUICK.payload("digital").moves(50_000);
    ToLongFunction<Result> worse =
        result -> {
          List<TerminalResult> own = wet.terminals(result);
          return IntStream.range(0, own.size())
              .filter(
                  each ->
                      own.get(each).outagePercent()
                          > Math.max(0.5, fixed.get(each).outagePercent()) + 1e-6)
              .count();
        };
    assertEquals(0, worse.applyAsLong(wet.optimize(search)));
    Result careless = open("synthetic100", "floors.availabilityPercent=none").optimize(search);
    assertTrue(worse.applyAsLong(careless) > 0);
    assertTrue(
        wet.evaluate(Request.defaults().plan(careless.plan()))
            .warnings()
            .toString()
            .contains("floors.availabilityPercent is not kept"));
  }

  @Test
  void datedSlotsArePlayedOnce() throws IOException {
    Files.writeString(
        folder.resolve("dated.csv"),
        "beam,2026-03-04 18:00,2026-03-05 06:00\nA,10,30\nB,0,0\nC,0,0\nD,0,0\n");
    Flight flight = open("tiny", "demand=dated.csv").simulate(FIXED, DAY.days(5));
    assertEquals(1, flight.days());
    assertEquals(20, kpi(flight, 0, "requestedMbps"), 1e-9);
    assertEquals("2026-03-04T18:00:00Z", flight.start());
    assertTrue(flight.warnings().get(0).contains("played once"));
  }

  @Test
  void aCancelledRunGivesItsStepsAndAShortOneSaysSo() {
    AtomicInteger looks = new AtomicInteger();
    Flight flight =
        open("europe200")
            .simulate(
                FIXED.cancelWhen(() -> looks.incrementAndGet() > 2),
                FlightOptions.defaults().days(36_500));
    assertEquals("cancelled", flight.stoppedEarly());
    assertTrue(flight.days() > 1 && flight.days() < 5);
    assertEquals(30_620, kpi(flight, 0, "requestedMbps"), 2000);
    assertTrue(flight.warnings().toString().contains("too short for the outage"));
  }

  private static void assertOneProblem(String words, Executable call) {
    InputException refusal = assertThrows(InputException.class, call);
    assertTrue(
        refusal.problems().size() == 1 && refusal.getMessage().contains(words),
        refusal::getMessage);
  }

  @Test
  void badInputGetsOneMessage() {
    assertOneProblem("no climate", () -> open("tiny", "weather.type=rain"));
    assertOneProblem(
        "twice", () -> open("europe200", "weather.type=rain", "propagation.type=rain"));
    assertOneProblem("did you mean 'T07'", () -> open("europe200", "failed=T07x"));
    assertOneProblem("no terminal 'x'", () -> traced("00:00,x,1", "01:00,y,1"));
    assertOneProblem("row 3: 'soon' is no time", () -> traced("00:00,U0001,1", "soon,U0001,1"));
    assertOneProblem("another value", () -> traced("01:00,U0001,1", "1:00,U0001,2"));
    assertOneProblem("no order in time", () -> open("tiny").simulate(FIXED, DAY));
    Request busy = FIXED.slot("busy");
    assertOneProblem(
        "after the run",
        () -> open("tiny").simulate(busy, DAY.fail("A", Duration.ofDays(2), HOUR)));
    assertOneProblem(
        "shorter than a step",
        () -> open("tiny").simulate(busy, DAY.replan(Duration.ofMinutes(1), HOUR)));
    assertOneProblem("days", () -> open("tiny").simulate(busy, DAY.days(0)));
  }
}
