package org.beamplan.engine.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import org.beamplan.api.search.Budget;
import org.beamplan.api.search.Plan;
import org.beamplan.engine.PluginFault;
import org.beamplan.engine.Simulator;
import org.beamplan.run.Progress;
import org.beamplan.run.Request;
import org.beamplan.run.Result;
import org.beamplan.run.RunListener;
import org.beamplan.run.SavedPlan;
import org.beamplan.run.SearchSummary;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Budgets, repeatability, and plug-ins that misbehave. */
class SearchTest {
  private final SeededSystem system = new SeededSystem(1);

  private Result optimize(Request run) {
    return system.open().optimize(run);
  }

  private void assertBlamed(Request run, String words) {
    var error = assertThrows(PluginFault.class, () -> optimize(run));
    assertTrue(error.getMessage().contains(words), error.getMessage());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void spendsExactlyItsMovesAndRepeats(int threads) {
    Result result = optimize(SeededSystem.run("fast", 2000, threads));
    assertEquals(2000, result.search().moves());
    assertEquals(result.plan(), optimize(SeededSystem.run("fast", 2000, threads)).plan());
    assertTrue(result.kpi("sgm") > result.conventionalKpi("sgm"));
    assertEquals(result.kpi("sgm") - 1, result.score(), 1e-12);
    List<SearchSummary.Sample> samples = result.search().convergence();
    assertEquals(0, samples.get(0).moves());
    assertEquals(result.score(), samples.get(samples.size() - 1).score());
  }

  @Test
  void stretchesShareTheBudgetAndProgressRises() {
    List<Double> seen = new ArrayList<>();
    system.optimizer(
        "staged",
        search -> {
          for (int stage = 1; ; stage++) {
            boolean more =
                search.inParallel(
                    stage / 4.0,
                    (own, thread) -> {
                      while (own.nextMove()) {
                        own.evaluator().undo();
                      }
                    });
            seen.add(search.progress());
            if (!more) {
              return search.best();
            }
          }
        });
    assertEquals(1000, optimize(SeededSystem.run("staged", 1000, 3)).search().moves());
    assertEquals(List.of(0.25, 0.5, 0.75, 1.0), seen);
  }

  @Test
  void theThreadsThatTakePartShareTheWholeBudget() {
    AtomicIntegerArray moves = new AtomicIntegerArray(3);
    system.optimizer(
        "growing",
        search -> {
          for (int threads = 1; threads <= 2; threads++) {
            search.inParallel(
                threads / 2.0,
                threads,
                (own, thread) -> {
                  while (own.nextMove()) {
                    moves.incrementAndGet(thread);
                  }
                });
          }
          return search.best();
        });
    optimize(SeededSystem.run("growing", 1000, 3));
    assertEquals("[750, 250, 0]", moves.toString());
  }

  @Test
  void anOptimizerCannotAskForMoreThreadsThanItHas() {
    system.optimizer(
        "grasping",
        search -> {
          search.inParallel(1, 3, (own, thread) -> own.nextMove());
          return search.best();
        });
    assertBlamed(SeededSystem.run("grasping", 10, 2), "from 1 to 2 threads, but was given 3");
  }

  @Test
  void aTimeBudgetEnds() {
    Request run = SeededSystem.DEFAULT.budget(new Budget.Time(Duration.ofMillis(30))).threads(2);
    SearchSummary search = optimize(run).search();
    assertTrue(search.seconds() >= 0.03);
    assertEquals(0.03, search.timeBudgetSeconds());
    assertNull(search.stoppedEarly());
  }

  @Test
  void cancellingKeepsTheBestPlan() {
    Simulator simulation = system.open();
    double start = simulation.evaluate(SeededSystem.DEFAULT).score();
    AtomicBoolean gained = new AtomicBoolean();
    RunListener listener =
        new RunListener() {
          @Override
          public void progress(Progress now) {
            gained.set(now.bestScore() >= start + 0.01);
          }
        };
    Result result =
        simulation.optimize(
            SeededSystem.run("fast", Long.MAX_VALUE, 2).listener(listener).cancelWhen(gained::get));
    assertEquals("cancelled", result.search().stoppedEarly());
    assertTrue(result.score() > start);
    assertEquals(
        List.of(), result.notices().stream().filter(each -> !each.kind().isFaultOfPlan()).toList());
  }

  @Test
  void aRunStopsWhenItsPlugInGoes() {
    AtomicInteger looks = new AtomicInteger();
    system.optimizer("brief", SeededSystem::climb, () -> looks.incrementAndGet() < 3);
    Result result = optimize(SeededSystem.run("brief", Long.MAX_VALUE, 1));
    assertEquals("optimizer 'brief' went away", result.search().stoppedEarly());
  }

  @Test
  void aThrowingOptimizerIsNamedFromAnyThread() {
    system.optimizer(
        "rash",
        search -> {
          search.inParallel(1, (own, thread) -> own.evaluator().assign(0, 0, thread));
          return search.best();
        });
    assertBlamed(SeededSystem.run("rash", 10, 2), "optimizer 'rash' threw");
  }

  @Test
  void anInfeasibleOrMissingPlanIsNamed() {
    system.optimizer("blank", search -> new Plan(new int[6], new int[6][7]));
    system.optimizer("mute", search -> null);
    assertBlamed(SeededSystem.run("blank", 10, 1), "optimizer 'blank' returned an infeasible plan");
    assertBlamed(SeededSystem.run("mute", 10, 1), "optimizer 'mute' returned no plan");
  }

  @Test
  void ignoringEitherBudgetIsNamed() {
    system.optimizer(
        "deaf",
        search -> {
          while (true) {
            SeededSystem.change(search.space(), search.evaluator(), search.random());
            search.evaluator().score();
            search.evaluator().undo();
          }
        });
    assertBlamed(SeededSystem.run("deaf", 100, 1), "optimizer 'deaf' ignored its budget");
    assertBlamed(
        SeededSystem.DEFAULT
            .optimizer("deaf")
            .budget(new Budget.Time(Duration.ofMillis(10)))
            .threads(1),
        "optimizer 'deaf' ignored its budget");
  }

  @Test
  void anOptimizerThatNeverReturnsIsGivenUp() {
    system.optimizer(
        "stuck",
        search -> {
          while (true) {
            if (!search.nextMove()) {
              java.util.concurrent.locks.LockSupport.parkNanos(1_000_000);
            }
          }
        });
    assertBlamed(SeededSystem.run("stuck", 100, 1), "optimizer 'stuck' ignored its budget");
  }

  @Test
  void aFaultyObjectiveIsBlamedAndNotTheOptimizer() {
    AtomicInteger calls = new AtomicInteger();
    system.objective(
        "nan", demand -> (offered, dc) -> calls.incrementAndGet() > 5 ? Double.NaN : 0);
    system.objective("short", demand -> (offered, dc) -> offered[offered.length]);
    Budget budget = new Budget.Moves(100);
    assertBlamed(
        Request.defaults().objective("nan").budget(budget).threads(1),
        "objective 'nan' returned NaN");
    assertBlamed(
        Request.defaults().objective("short").budget(budget).threads(1), "objective 'short' threw");
  }

  @Test
  void aCostOnChangesLeavesMoreOfThePlanBefore() {
    SavedPlan before = system.open().evaluate(SeededSystem.DEFAULT).plan();
    Request target = Request.defaults().plan(before, "plan.json");
    Request run = target.moves(1500).threads(1).checked(true);
    int free = optimize(run).search().changes();
    system.set("objective.changeCost", "0.004");
    Result charged = optimize(run);
    int changes = charged.search().changes();
    assertTrue(changes > 0 && changes < free, changes + " of " + free);
    assertEquals(charged.kpi("sgm") - 1 - 0.004 * changes, charged.score(), 1e-12);
  }
}
