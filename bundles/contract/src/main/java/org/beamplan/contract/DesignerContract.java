package org.beamplan.contract;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.beamplan.api.DeclaredPlugin;
import org.beamplan.api.Settings;
import org.beamplan.api.design.ConnectionMatrix;
import org.beamplan.api.design.DesignTask;
import org.beamplan.api.design.Designer;
import org.beamplan.api.scenario.Beam;
import org.beamplan.api.scenario.Scenario;
import org.beamplan.api.search.Budget;
import org.beamplan.engine.PluginFault;
import org.beamplan.run.WiringRules;
import org.junit.jupiter.api.Test;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * The tests for a {@link Designer}. Every design runs in Beamplan's engine, which refuses a wiring
 * that the task does not allow. No test depends on the machine's speed.
 *
 * <pre>{@code
 * class SwappingDesignerTest extends DesignerContract {
 *   protected Designer plugin() { return new SwappingDesigner(); }
 *   protected Map<String, String> options() { return Map.of("tries", "500"); }
 * }
 * }</pre>
 *
 * @since 1.1
 */
@ConsumerType
public abstract class DesignerContract extends PluginContract<Designer> {
  private static final Budget BUDGET = new Budget.Moves(1500);
  private static final List<Integer> EQUAL_TWTAS = List.of(3, 3, 3, 3);

  /** For subclasses. */
  protected DesignerContract() {}

  @Test
  final void worksOnEveryShape() {
    design(fixture(plugin()), WiringRules.none(), "scenario " + scenario().name());
    design(on(SampleScenarios.wired(EQUAL_TWTAS)), WiringRules.none(), "equal TWTAs");
    design(on(SampleScenarios.wired(List.of(3, 2, 3, 2, 1))), WiringRules.none(), "unequal TWTAs");
    design(on(SampleScenarios.single()), WiringRules.none(), "one beam");
  }

  @Test
  final void obeysTheUsersRules() {
    Scenario scenario = SampleScenarios.wired(EQUAL_TWTAS);
    String[] all = scenario.beams().stream().map(Beam::id).toArray(String[]::new);
    WiringRules none = WiringRules.none();
    design(on(scenario), none.pin("B1", "B4", "B5", "B9"), "pinned beams");
    design(on(scenario), none.pin(all), "every beam pinned");
    design(on(scenario), none.maxDistanceKm(600), "a limit on the distance");
    design(
        on(SampleScenarios.wired(EQUAL_TWTAS, (twta, colour) -> twta / 2)),
        none.within("gateway"),
        "gateways");
    design(
        on(SampleScenarios.wired(EQUAL_TWTAS, (twta, colour) -> (twta + colour) % 2)),
        none.within("gateway"),
        "gateways that the scenario's own wiring mixes");
  }

  @Test
  final void isRepeatable() {
    Scenario scenario = SampleScenarios.wired(EQUAL_TWTAS);
    Designer designer = plugin();
    assertRepeatable(
        () -> {
          Watched watched = new Watched(designer, UnaryOperator.identity());
          design(EngineFixture.of(scenario).with(watched, options()), WiringRules.none(), "moves");
          return watched.found.orElseThrow();
        });
  }

  @Test
  final void returnsOnceItIsToldToStop() {
    Scenario scenario = SampleScenarios.wired(EQUAL_TWTAS);
    for (int granted : List.of(0, 1, 5)) {
      Watched watched = new Watched(plugin(), task -> stoppingAfter(granted, task));
      design(
          EngineFixture.of(scenario).with(watched, options()),
          WiringRules.none(),
          "a stop after " + granted + " steps");
    }
  }

  /** The task, cancelled after so many calls of proceed and trial. It counts and does not time. */
  private static DesignTask stoppingAfter(int granted, DesignTask task) {
    int mostCallsAfterTheStop = 100_000;
    int[] calls = {0};
    return BudgetWatcher.proxy(
        DesignTask.class,
        (self, method, arguments) -> {
          String name = method.getName();
          if ((name.equals("proceed") || name.equals("trial")) && calls[0]++ >= granted) {
            assertTrue(
                calls[0] < mostCallsAfterTheStop,
                "the designer goes on; return once proceed() is false or a trial is empty");
            return name.equals("proceed") ? false : Optional.empty();
          }
          return BudgetWatcher.call(task, method, arguments);
        });
  }

  private EngineFixture on(Scenario scenario) {
    return EngineFixture.of(scenario).with(plugin(), options());
  }

  private static void design(EngineFixture fixture, WiringRules rules, String trial) {
    try {
      fixture.design(BUDGET, rules);
    } catch (PluginFault e) {
      throw new AssertionError("with " + trial + ", " + e.getMessage(), e);
    }
  }

  /** Gives a designer a changed task, and keeps its answer, which the engine may not adopt. */
  private static final class Watched extends DeclaredPlugin implements Designer {
    private final Designer designer;
    private final UnaryOperator<DesignTask> change;
    private Optional<ConnectionMatrix> found = Optional.empty();

    Watched(Designer designer, UnaryOperator<DesignTask> change) {
      super(designer.id(), designer.description(), designer.options());
      this.designer = designer;
      this.change = change;
    }

    @Override
    public ConnectionMatrix design(DesignTask task, Settings settings) {
      ConnectionMatrix wiring = designer.design(change.apply(task), settings);
      found = Optional.ofNullable(wiring);
      return wiring;
    }
  }
}
