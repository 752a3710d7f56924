package org.beamplan.contract;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.beamplan.api.Option;
import org.beamplan.api.Settings;
import org.beamplan.api.kpi.Kpi;
import org.beamplan.api.kpi.PlanOutcome;
import org.beamplan.api.kpi.TerminalOutcome;
import org.beamplan.api.scenario.Slot;
import org.beamplan.api.search.Budget;
import org.beamplan.api.search.Demand;
import org.beamplan.engine.PluginCheck;
import org.beamplan.engine.PluginKind;
import org.beamplan.engine.StandardKpi;
import org.beamplan.run.Result;
import org.junit.jupiter.api.Test;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * The tests for a {@link Kpi}.
 *
 * <pre>{@code
 * class DarkBeamsTest extends KpiContract {
 *   protected Kpi plugin() { return new DarkBeams(); }
 * }
 * }</pre>
 *
 * @since 1.1
 */
@ConsumerType
public abstract class KpiContract extends PluginContract<Kpi> {
  /** For subclasses. */
  protected KpiContract() {}

  @Test
  final void canBeShownInATable() {
    Kpi kpi = plugin();
    PluginCheck.of(PluginKind.KPI, kpi);
    assertTrue(
        kpi instanceof StandardKpi
            || Arrays.stream(StandardKpi.values()).noneMatch(own -> own.id().equals(kpi.id())),
        "a built-in KPI has the id '" + kpi.id() + "'");
  }

  @Test
  final void needsNoSetting() {
    for (Option<?> option : plugin().options()) {
      assertFalse(
          option.required(),
          "every run reports the KPI, so option " + option + " needs a default or optional()");
    }
  }

  @Test
  final void isFiniteWithoutDemandOrCapacity() {
    Kpi kpi = plugin();
    Settings settings = settings();
    for (Outcome plan : outcomes()) {
      double value = kpi.value(plan, settings);
      assertTrue(Double.isFinite(value), () -> "the value is " + value + " where " + plan);
    }
  }

  @Test
  final void isRepeatable() {
    Kpi kpi = plugin();
    Settings settings = settings();
    assertRepeatable(() -> outcomes().stream().map(plan -> kpi.value(plan, settings)).toList());
  }

  @Test
  final void appearsInEveryResult() {
    Kpi kpi = plugin();
    for (Slot slot : scenario().slots()) {
      Result result = fixture(kpi).in(slot).optimize(new Budget.Moves(100), 1);
      assertTrue(
          result.kpis().containsKey(kpi.id()) && result.conventionalKpis().containsKey(kpi.id()),
          () -> "in slot " + slot.name() + ": " + String.join("; ", result.warnings()));
    }
  }

  private List<Outcome> outcomes() {
    List<Outcome> outcomes = new ArrayList<>();
    for (Slot slot : scenario().slots()) {
      for (double[] offered : SampleScenarios.capacities(slot)) {
        outcomes.add(new Outcome(new Demand(scenario(), slot, 100), offered));
      }
    }
    return outcomes;
  }

  /** A made-up plan that gives the beams these capacities. A beam without any holds no chunk. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  private record Outcome(Demand demand, double[] offeredMbps) implements PlanOutcome {

    /** The terminals of a beam share its demand and its capacity equally. */
    @Override
    public List<TerminalOutcome> terminals() {
      return IntStream.range(0, scenario().terminals().size()).mapToObj(this::terminal).toList();
    }

    private TerminalOutcome terminal(int index) {
      int beam = scenario().terminals().get(index).beam();
      long peers = scenario().terminals().stream().filter(other -> other.beam() == beam).count();
      double requested = demand.requestedMbps(beam) / peers;
      double offered = offeredMbps[beam] / peers;
      return new TerminalOutcome(
          index,
          requested,
          offered,
          Math.min(requested, offered),
          offered > 0 ? 1 + index : 0,
          requested > 0 ? 5 : 0);
    }

    @Override
    public double offeredMbps(int beam) {
      return offeredMbps[beam];
    }

    @Override
    public double eirpDensityDbwMhz(int beam) {
      return chunkCount(beam) == 0 ? Double.NEGATIVE_INFINITY : 45;
    }

    @Override
    public double conventionalMbps(int beam) {
      return demand.betaMbps();
    }

    @Override
    public double floorMbps(int beam) {
      return beam % 2 == 0 ? 0 : demand.requestedMbps(beam) / 2;
    }

    @Override
    public int chunkCount(int beam) {
      return offeredMbps[beam] > 0 ? 1 : 0;
    }

    @Override
    public double dcPowerW() {
      return 300;
    }

    @Override
    public String toString() {
      return SampleScenarios.describe(slot(), offeredMbps);
    }
  }
}
