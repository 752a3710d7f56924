package org.beamplan.contract;

import static org.beamplan.contract.FaultyContracts.assertFails;
import static org.beamplan.contract.FaultyContracts.objective;
import static org.beamplan.contract.FaultyContracts.payload;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import org.beamplan.api.model.OperatingPoint;
import org.beamplan.api.search.BeamSum;
import org.beamplan.api.search.Freedom;
import org.beamplan.api.search.MulticarrierDesign;
import org.beamplan.api.search.PlanView;
import org.beamplan.api.search.Resources;
import org.beamplan.api.search.Wiring;
import org.junit.jupiter.api.Test;

/** Every check on an objective or a payload fails for the fault that it is there to find. */
class FaultyGoalsTest {
  private final AtomicInteger calls = new AtomicInteger();

  @Test
  void objectives() {
    assertFails(
        objective(demand -> (BeamSum) (beam, mbps) -> mbps / demand.requestedMbps(beam))
            ::isFiniteWithoutDemandOrCapacity,
        "NaN");
    assertFails(
        objective(demand -> (BeamSum) (beam, mbps) -> demand.distance(beam, mbps))
            ::prefersServiceToNone,
        "negate");
    assertFails(
        objective(
                demand ->
                    (mbps, dcW) -> {
                      Arrays.sort(mbps);
                      return mbps[0];
                    })
            ::leavesItsArgumentAlone,
        "must not change");
    assertFails(objective(demand -> new Inconsistent())::agreesWithItsOwnTerms, "must equal");
    assertFails(
        objective(demand -> (mbps, dcW) -> calls.incrementAndGet())::isRepeatable,
        "different answers");
    assertFails(objective(demand -> (mbps, dcW) -> 0)::guidesASearch, "found no plan");
  }

  private static final class Inconsistent implements BeamSum {
    @Override
    public double term(int beam, double offeredMbps) {
      return offeredMbps;
    }

    @Override
    public double score(double[] offeredMbps, double dcPowerW) {
      return offeredMbps[0];
    }
  }

  @Test
  void payloadRules() {
    assertFails(ruled((plan, twta) -> "never")::startsFromAPlanThatItCanFly, "its own start");
    assertFails(
        ruled((plan, twta) -> twta == 0 && plan.point(0) != plan.point(1) ? "tied" : null)
            ::acceptsEveryPlanThatASearchReaches,
        "ties TWTAs");
    assertFails(
        payload(
                () ->
                    new Design() {
                      private final double carrierW = 1.0 / calls.incrementAndGet();

                      @Override
                      public double carrierPowerW(OperatingPoint point, int chunksInUse) {
                        return carrierW;
                      }
                    })
            ::isRepeatable,
        "different answers");
  }

  @Test
  void payloadPhysics() {
    assertFails(
        payload(
                () ->
                    new Design() {
                      @Override
                      public Resources resources() {
                        return new Resources("slot", 8, 200, 1);
                      }
                    })
            ::staysWithinTheBand,
        "symbol rate");
    assertFails(powered(40)::radiatesNoMoreThanTheTubeGives, "mean power");
    assertFails(
        payload(
                () ->
                    new Design() {
                      @Override
                      public Optional<Wiring> wiring() {
                        return Optional.of(
                            Wiring.of(List.of("a", "a", "a", "a", "b", "b", "b", "c", "c")));
                      }

                      @Override
                      public double carrierPowerW(OperatingPoint point, int chunksInUse) {
                        return 40;
                      }
                    })
            ::radiatesNoMoreThanTheTubeGives,
        "radiate");
    assertFails(powered(1e-9)::carriesTraffic, "carry something");
  }

  private static PayloadContract ruled(BiFunction<PlanView, Integer, String> rule) {
    return payload(
        () ->
            new Design() {
              @Override
              public String objection(PlanView plan, int twta) {
                return rule.apply(plan, twta);
              }
            });
  }

  private static PayloadContract powered(double carrierW) {
    return payload(
        () ->
            new Design() {
              @Override
              public double carrierPowerW(OperatingPoint point, int chunksInUse) {
                return carrierW;
              }
            });
  }

  private static class Design extends MulticarrierDesign {
    Design() {
      super(SampleScenarios.regional(), SamplePlugins.TUBE, Freedom.FULL);
    }
  }
}
