package org.beamplan.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.beamplan.api.model.OperatingPoint;
import org.beamplan.api.model.SingleCarrierModel;
import org.beamplan.api.scenario.Band;
import org.beamplan.api.scenario.Beam;
import org.beamplan.api.scenario.Scenario;
import org.beamplan.api.search.Budget;
import org.beamplan.api.search.Evaluator;
import org.beamplan.api.search.Payload;
import org.beamplan.api.search.PayloadDesign;
import org.beamplan.api.search.Plan;
import org.beamplan.api.search.PlanView;
import org.beamplan.api.search.Resources;
import org.beamplan.api.search.Wiring;
import org.beamplan.run.Result;
import org.junit.jupiter.api.Test;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * The tests for a {@link Payload}.
 *
 * <pre>{@code
 * class FilterPayloadTest extends PayloadContract {
 *   protected Payload plugin() { return new FilterPayload(); }
 *   protected Map<String, String> options() { return Map.of("filters", "2"); }
 * }
 * }</pre>
 */
@ConsumerType
public abstract class PayloadContract extends PluginContract<Payload> {
  private static final double ROUNDING = 1 + 1e-9;

  /** For subclasses. */
  protected PayloadContract() {}

  @Test
  final void startsFromAPlanThatItCanFly() {
    Scenario scenario = scenario();
    PayloadDesign design = design(plugin());
    Plan start = design.start();
    List<Integer> twtaOfBeam =
        design
            .wiring()
            .map(Wiring::feedOfBeam)
            .orElse(scenario.beams().stream().map(Beam::twta).toList());
    int twtas = design.wiring().map(Wiring::feeds).orElse(scenario.twtas()).size();
    assertEquals(scenario.beams().size(), twtaOfBeam.size(), "the wiring's number of beams");
    assertEquals(twtas, start.twtas(), "the start's number of TWTAs");
    assertEquals(design.resources().count(), start.chunks(), "the start's number of chunks");
    for (int twta = 0; twta < start.twtas(); twta++) {
      assertNull(design.objection(start, twta), "the payload objects to its own start");
      assertWithin(0, design.operatingPoints().size() - 1.0, start.point(twta), "a point's index");
      for (int chunk = 0; chunk < start.chunks(); chunk++) {
        int beam = start.holder(twta, chunk);
        assertTrue(
            beam == PlanView.NONE || twtaOfBeam.get(beam) == twta,
            "TWTA " + twta + " does not feed beam " + beam);
      }
    }
  }

  @Test
  final void staysWithinTheBand() {
    Band band = scenario().band();
    Resources resources = design(plugin()).resources();
    assertFalse(resources.name().isBlank(), "the resource unit needs a name");
    assertWithin(Double.MIN_NORMAL, 1, resources.timeShare(), "timeShare");
    assertWithin(
        Double.MIN_NORMAL,
        band.chunks() * band.chunkMHz() * ROUNDING,
        resources.count() * resources.symbolRateMBaud() * resources.timeShare(),
        "the symbol rate of all units together, in MBaud,");
  }

  @Test
  final void radiatesNoMoreThanTheTubeGives() {
    Payload payload = plugin();
    PayloadDesign design = design(payload);
    Resources resources = design.resources();
    // Where tubes share their power, one feed may exceed a tube, and only the sum is limited.
    boolean shared = design.wiring().isPresent() || !design.groupLimits().isEmpty();
    double mostW = shared ? Double.MAX_VALUE : SamplePlugins.TUBE.saturationW() * ROUNDING;
    for (int twta = 0; twta < design.start().twtas(); twta++) {
      for (OperatingPoint point : design.operatingPoints()) {
        for (int inUse = 1; inUse <= resources.count(); inUse++) {
          assertWithin(
              Double.MIN_NORMAL,
              mostW,
              design.carrierPowerW(twta, point, inUse) * inUse * resources.timeShare(),
              "the mean power in W of " + inUse + " carriers at " + point);
        }
      }
    }
    // The engine checks the sum, and refuses the payload if it can be too high.
    fixture(payload).evaluate();
  }

  @Test
  final void isRepeatable() {
    EngineFixture fixture = fixture(plugin());
    assertRepeatable(
        () -> {
          Result result = fixture.optimize(new Budget.Moves(300), 1);
          return List.of(result.plan(), result.kpis());
        });
  }

  /** A search asks only about the TWTAs that changed, so it can miss a rule that ties several. */
  @Test
  final void acceptsEveryPlanThatASearchReaches() {
    Payload payload = plugin();
    PayloadDesign design = design(payload);
    List<String> objections = new ArrayList<>();
    SamplePlugins.FunctionOptimizer walker =
        new SamplePlugins.FunctionOptimizer(
            search -> {
              while (search.nextMove()) {
                SamplePlugins.move(search, Evaluator.INFEASIBLE);
                IntStream.range(0, search.space().twtas())
                    .mapToObj(twta -> design.objection(search.evaluator(), twta))
                    .filter(Objects::nonNull)
                    .forEach(objections::add);
              }
              return search.best();
            });
    EngineFixture fixture = fixture(payload).with(walker);
    Result result = fixture.optimize(new Budget.Moves(2000), 1);
    assertEquals(
        Optional.empty(),
        objections.stream().findFirst(),
        "a rule that ties TWTAs together must object for each of them");
    assertEquals(
        result.kpis(), fixture.from(result.plan()).evaluate().kpis(), "the KPIs of the saved plan");
  }

  @Test
  final void carriesTraffic() {
    assertCarriesTraffic();
  }

  private PayloadDesign design(Payload payload) {
    return payload.design(scenario(), SamplePlugins.TUBE, SingleCarrierModel.NONE, settings());
  }
}
