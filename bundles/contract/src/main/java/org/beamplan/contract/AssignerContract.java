package org.beamplan.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import org.beamplan.api.design.Assigner;
import org.beamplan.api.scenario.Scenario;
import org.beamplan.api.scenario.Terminal;
import org.beamplan.api.search.Budget;
import org.beamplan.api.search.Freedom;
import org.beamplan.run.Design;
import org.beamplan.run.WiringRules;
import org.junit.jupiter.api.Test;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * The tests for an {@link Assigner}. Every design runs in Beamplan's engine, which keeps the rules,
 * and fails a method that ignores its budget.
 *
 * <pre>{@code
 * class ClimberTest extends AssignerContract {
 *   protected Assigner plugin() { return new Climber(); }
 * }
 * }</pre>
 *
 * @since 1.2
 */
@ConsumerType
public abstract class AssignerContract extends PluginContract<Assigner> {
  private static final WiringRules RULES = WiringRules.none().change("terminals");

  /** For subclasses. */
  protected AssignerContract() {}

  private Design design(Scenario scenario, Freedom freedom, int moves, WiringRules rules) {
    return EngineFixture.of(scenario)
        .with(new SamplePlugins.FlexiblePayload(freedom, false))
        .with(plugin(), options())
        .design(new Budget.Moves(moves), rules);
  }

  @Test
  final void worksOnEveryShapeAndBudget() {
    for (int moves : List.of(1, 3000)) {
      design(scenario(), Freedom.FULL, moves, RULES.leastShare(0.5));
      design(scenario(), Freedom.NONE, moves, RULES.leastShare(0).maxMoved(0));
      design(SampleScenarios.single(), Freedom.NONE, moves, RULES);
    }
  }

  /** The sample with one more terminal of the first beam, at the centre of the last. */
  private static Scenario withAStray() {
    Scenario sample = SampleScenarios.regional();
    List<Terminal> terminals = new ArrayList<>(sample.terminals());
    terminals.add(new Terminal("stray", 0, sample.beams().get(sample.beams().size() - 1).centre()));
    return sample.with(terminals, sample.slots());
  }

  @Test
  final void bringsAStrayTerminalIntoTheBeamThatCoversIt() {
    List<Design.TerminalMove> all =
        design(withAStray(), Freedom.NONE, 20_000, RULES.leastShare(0)).terminals();
    Design.TerminalMove stray = all.get(all.size() - 1);
    assertEquals(0, stray.carriedBeforeMbps());
    assertWithin(
        1e-9,
        1e9,
        stray.carriedAfterMbps(),
        "the traffic of a terminal whose beam did not reach it");
  }

  @Test
  final void isRepeatable() {
    assertRepeatable(
        () -> design(withAStray(), Freedom.NONE, 500, RULES.leastShare(0)).terminals());
  }
}
