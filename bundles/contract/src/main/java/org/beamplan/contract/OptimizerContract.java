package org.beamplan.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import org.beamplan.api.InputException;
import org.beamplan.api.scenario.Scenario;
import org.beamplan.api.search.Budget;
import org.beamplan.api.search.Freedom;
import org.beamplan.api.search.Optimizer;
import org.beamplan.engine.PluginFault;
import org.beamplan.run.Result;
import org.beamplan.run.Warning;
import org.junit.jupiter.api.Test;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * The tests for an {@link Optimizer}. Every search runs in Beamplan's engine, which refuses an
 * infeasible plan. No test depends on the machine's speed.
 *
 * <pre>{@code
 * class HillClimberTest extends OptimizerContract {
 *   protected Optimizer plugin() { return new HillClimber(); }
 *   protected Map<String, String> options() { return Map.of("powerShare", "0.3"); }
 * }
 * }</pre>
 */
@ConsumerType
public abstract class OptimizerContract extends PluginContract<Optimizer> {
  /** This is more moves than the small scenario has plans. */
  private static final Budget AMPLE = new Budget.Moves(4000);

  /** For subclasses. */
  protected OptimizerContract() {}

  /**
   * Whether the optimizer may refuse, with an {@link InputException}, a problem that has more plans
   * than its budget has moves. An exact method may.
   */
  protected boolean mayRefuse() {
    return false;
  }

  @Test
  final void improvesOnTheStartOfEveryPayload() {
    for (Freedom freedom : List.of(Freedom.POWER, Freedom.BANDWIDTH, Freedom.FULL)) {
      assertImproves(
          small().with(new SamplePlugins.FlexiblePayload(freedom, false)), "freedom " + freedom);
    }
    assertImproves(
        small().with(new SamplePlugins.FlexiblePayload(Freedom.FULL, true)),
        "a payload with a rule of its own");
  }

  @Test
  final void worksWhateverTheScaleOrSignOfTheScore() {
    EngineFixture fixture = small();
    double start = fixture.evaluate().score();
    assertImproves(
        fixture.with(new SamplePlugins.SgmFunction(sgm -> 1e12 * (sgm - 2))),
        "a huge negative score");
    assertImproves(
        fixture.with(new SamplePlugins.SgmFunction(sgm -> 1e-12 * sgm)), "a minute score");
    assertImproves(
        fixture.with(new SamplePlugins.SgmFunction(sgm -> sgm - start)),
        "a score that starts at 0");
    search(
        fixture.with(new SamplePlugins.SgmFunction(sgm -> 0)),
        AMPLE,
        1,
        "a score that is always 0");
  }

  @Test
  final void keepsWithinEveryLimit() {
    SampleScenarios.limited().forEach((limit, scenario) -> search(on(scenario), AMPLE, 1, limit));
  }

  @Test
  final void keepsWithinFloorsBlocksAndSums() {
    SampleScenarios.modern()
        .forEach(
            (feature, scenario) -> unlessRefused(() -> search(on(scenario), AMPLE, 1, feature)));
    unlessRefused(() -> search(small().with(new PooledPayload()), AMPLE, 1, "pooled power"));
  }

  @Test
  final void worksOnOtherShapes() {
    search(on(SampleScenarios.single()), AMPLE, 1, "one beam with one chunk");
    search(small().in(SampleScenarios.small().slots().get(2)), AMPLE, 1, "a slot without demand");
    unlessRefused(() -> search(on(SampleScenarios.wide()), new Budget.Moves(500), 1, "70 chunks"));
    unlessRefused(() -> assertImproves(on(scenario()), "scenario " + scenario().name()));
  }

  @Test
  final void losesNothingOfAGivenPlan() {
    Result good = EngineFixture.of(SampleScenarios.small()).optimize(AMPLE, 1);
    unlessRefused(
        () -> {
          Result result =
              search(small().from(good.plan()), new Budget.Moves(20), 1, "a given plan");
          assertTrue(
              result.score() >= good.score() - 1e-6,
              "the result is worse than the plan it started from; return search.best()");
        });
  }

  @Test
  final void isRepeatable() {
    EngineFixture fixture = mayRefuse() ? small() : on(scenario());
    Budget budget = mayRefuse() ? AMPLE : new Budget.Moves(600);
    for (int threads : List.of(1, 3)) {
      assertRepeatable(() -> search(fixture, budget, threads, threads + " threads").plan());
    }
  }

  @Test
  final void obeysItsBudget() {
    List<Budget> budgets =
        List.of(
            new Budget.Moves(1),
            new Budget.Moves(7),
            new Budget.Moves(300),
            new Budget.Time(Duration.ofMillis(30)));
    for (Budget budget : budgets) {
      for (int threads : List.of(1, 2)) {
        unlessRefused(
            () -> search(on(scenario()), budget, threads, budget + " on " + threads + " threads"));
      }
    }
  }

  @Test
  final void stopsWhenCancelled() {
    for (int threads : List.of(1, 2)) {
      BudgetWatcher watcher = new BudgetWatcher(plugin());
      EngineFixture fixture =
          EngineFixture.of(mayRefuse() ? SampleScenarios.small() : scenario())
              .with(watcher, options());
      Result result =
          fixture
              .cancelledWhen(() -> watcher.moves() >= 50)
              .optimize(new Budget.Moves(Long.MAX_VALUE / 4), threads);
      // The engine saves the best plan of a cancelled search even if its optimizer runs on.
      List<Warning> faults =
          result.notices().stream().filter(each -> each.kind() == Warning.Kind.PLUGIN).toList();
      assertEquals(List.of(), faults, "once cancelled, the optimizer must return");
    }
  }

  private EngineFixture on(Scenario scenario) {
    return EngineFixture.of(scenario).with(new BudgetWatcher(plugin()), options());
  }

  private EngineFixture small() {
    return on(SampleScenarios.small());
  }

  private void assertImproves(EngineFixture fixture, String trial) {
    assertTrue(
        search(fixture, AMPLE, 1, trial).score() > fixture.evaluate().score(),
        "with " + trial + ", the result is no better than the start");
  }

  private static Result search(EngineFixture fixture, Budget budget, int threads, String trial) {
    try {
      return fixture.optimize(budget, threads);
    } catch (PluginFault e) {
      throw new AssertionError("with " + trial + ", " + e.getMessage(), e);
    }
  }

  private void unlessRefused(Runnable trial) {
    try {
      trial.run();
    } catch (InputException e) {
      if (!mayRefuse()) {
        throw e;
      }
    }
  }
}
