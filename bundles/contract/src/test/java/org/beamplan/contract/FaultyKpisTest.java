package org.beamplan.contract;

import static org.beamplan.contract.FaultyContracts.assertFails;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ToDoubleFunction;
import org.beamplan.api.Option;
import org.beamplan.api.Settings;
import org.beamplan.api.kpi.Kpi;
import org.beamplan.api.kpi.PlanOutcome;
import org.beamplan.engine.StandardKpi;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Sound KPIs pass every check, and each check fails for the fault that it is there to find. */
class FaultyKpisTest {
  private record Sample(
      String id, int decimals, List<Option<?>> options, ToDoubleFunction<PlanOutcome> formula)
      implements Kpi, SamplePlugins.Sample {
    @Override
    public String label() {
      return "Sample";
    }

    @Override
    public String unit() {
      return "";
    }

    @Override
    public Direction direction() {
      return Direction.NEUTRAL;
    }

    @Override
    public double value(PlanOutcome plan, Settings settings) {
      return formula.applyAsDouble(plan);
    }
  }

  @ParameterizedTest
  @EnumSource
  void builtInKpisPassOnAPlainClassPath(StandardKpi kpi) {
    assertPasses(of(kpi));
  }

  @Test
  void aSoundKpiPasses() {
    assertPasses(of(PlanOutcome::dcPowerW));
  }

  @Test
  void declarations() {
    assertFails(of(new Sample("x", 10, List.of(), plan -> 0))::canBeShownInATable, "decimals");
    assertFails(of(new Sample("sgm", 1, List.of(), plan -> 0))::canBeShownInATable, "built-in");
    assertFails(of(new Sample("seed", 1, List.of(), plan -> 0))::canBeShownInATable, "is taken");
    List<Option<?>> required = List.of(Option.number("share", "A share"));
    assertFails(of(new Sample("x", 1, required, plan -> 0))::needsNoSetting, "needs a default");
  }

  @Test
  void values() {
    KpiContract ratio = of(plan -> plan.offeredMbps(0) / plan.demand().requestedMbps(0));
    assertFails(ratio::isFiniteWithoutDemandOrCapacity, "the value is");
    assertFails(ratio::appearsInEveryResult, "in slot idle");
    AtomicInteger calls = new AtomicInteger();
    assertFails(of(plan -> calls.incrementAndGet())::isRepeatable, "different answers");
  }

  private static void assertPasses(KpiContract contract) {
    contract.hasAnIdAndADescription();
    contract.declaresItsOptionsSoundly();
    contract.canBeShownInATable();
    contract.needsNoSetting();
    contract.isFiniteWithoutDemandOrCapacity();
    contract.isRepeatable();
    contract.appearsInEveryResult();
  }

  private static KpiContract of(ToDoubleFunction<PlanOutcome> formula) {
    return of(new Sample("sample", 1, List.of(), formula));
  }

  private static KpiContract of(Kpi kpi) {
    return new KpiContract() {
      @Override
      protected Kpi plugin() {
        return kpi;
      }
    };
  }
}
