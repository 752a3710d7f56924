package org.beamplan.contract;

import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.beamplan.api.Plugin;
import org.beamplan.api.Settings;
import org.beamplan.api.model.Amplifier;
import org.beamplan.api.model.Antenna;
import org.beamplan.api.model.Fade;
import org.beamplan.api.model.ModCod;
import org.beamplan.api.model.ModCodSet;
import org.beamplan.api.model.OperatingPoint;
import org.beamplan.api.model.PowerSharing;
import org.beamplan.api.model.Propagation;
import org.beamplan.api.model.Sky;
import org.beamplan.api.model.Tube;
import org.beamplan.api.model.Weather;
import org.beamplan.api.scenario.Scenario;
import org.beamplan.api.scenario.Sight;
import org.beamplan.api.search.Demand;
import org.beamplan.api.search.Evaluator;
import org.beamplan.api.search.Freedom;
import org.beamplan.api.search.MulticarrierDesign;
import org.beamplan.api.search.Objective;
import org.beamplan.api.search.Optimizer;
import org.beamplan.api.search.Payload;
import org.beamplan.api.search.PayloadDesign;
import org.beamplan.api.search.Plan;
import org.beamplan.api.search.PlanView;
import org.beamplan.api.search.Scorer;
import org.beamplan.api.search.Search;
import org.beamplan.api.search.SearchSpace;
import org.jspecify.annotations.Nullable;

/** Plain plug-ins that surround the one under test. Their figures are made up, but plausible. */
final class SamplePlugins {
  static final Tube TUBE =
      new Tube(
          50,
          PowerSharing.ACTIVE_CHUNKS,
          List.of(
              new OperatingPoint(-10, 0, 6, 18, 48), new OperatingPoint(-10, 2, 8, 20, 40),
              new OperatingPoint(-3, 0, 2, 13, 70), new OperatingPoint(-3, 2, 4, 15, 60)),
          List.of(
              new OperatingPoint(-10, 0, 5, 30, 50), new OperatingPoint(-10, 2, 7, 32, 41),
              new OperatingPoint(-3, 0, 0.5, 22, 75), new OperatingPoint(-3, 2, 2.5, 24, 63)));

  private SamplePlugins() {}

  static List<Plugin> all() {
    return List.of(
        new GaussianAntenna(),
        new TableAmplifier(),
        new ShannonModCods(),
        new ClearSky(),
        new ClearWeather(),
        new FlexiblePayload(Freedom.FULL, false),
        new SgmFunction(sgm -> sgm),
        new FunctionOptimizer(SamplePlugins::climb));
  }

  private static Plan climb(Search search) {
    while (search.nextMove()) {
      move(search, search.evaluator().score());
    }
    return search.best();
  }

  /** Makes a random change, and keeps it if it scores above the threshold. */
  static void move(Search search, double threshold) {
    SearchSpace space = search.space();
    Evaluator evaluator = search.evaluator();
    RandomGenerator random = search.random();
    int beam = random.nextInt(space.beams());
    int twta = space.twtaOf(beam);
    if (space.freedom().points() && (!space.freedom().chunks() || random.nextInt(4) == 0)) {
      evaluator.setPoint(twta, random.nextInt(space.operatingPoints().size()));
    } else {
      int chunk = random.nextInt(space.chunks());
      evaluator.assign(twta, chunk, evaluator.holder(twta, chunk) == beam ? PlanView.NONE : beam);
    }
    if (evaluator.score() > threshold) {
      evaluator.keep();
    } else {
      evaluator.undo();
    }
  }

  /** Gives all samples the same id and description. */
  interface Sample extends Plugin {
    @Override
    default String id() {
      return "sample";
    }

    @Override
    default String description() {
      return "A part of the contract tests";
    }
  }

  /** A Gaussian beam of 50 dBi and 0.4° across, over a floor of 20 dBi. */
  record GaussianAntenna() implements Antenna, Sample {
    @Override
    public Gains gains(Scenario scenario, Settings settings) {
      return (beam, terminal) -> {
        Sight centre = scenario.link().sight(scenario.beams().get(beam).centre());
        Sight target = scenario.link().sight(scenario.terminals().get(terminal).position());
        double widths = centre.sineTo(target) / Math.toRadians(0.4);
        return 100 + 1e5 * Math.pow(2, -4 * widths * widths);
      };
    }
  }

  record TableAmplifier() implements Amplifier, Sample {
    @Override
    public Tube tube(Settings settings) {
      return TUBE;
    }
  }

  /** A ModCod every half decibel, at three quarters of Shannon's limit. */
  record ShannonModCods() implements ModCodSet, Sample {
    @Override
    public List<ModCod> modCods(Settings settings) {
      return IntStream.rangeClosed(-16, 36)
          .mapToObj(
              step ->
                  new ModCod(
                      "M" + step,
                      0.75 * Math.log1p(Math.pow(10, step / 20.0)) / Math.log(2),
                      step / 2.0))
          .toList();
    }
  }

  record ClearSky() implements Propagation, Sample {
    @Override
    public List<Fade> fades(Scenario scenario, Settings settings) {
      return Collections.nCopies(scenario.terminals().size(), Fade.NONE);
    }
  }

  record ClearWeather() implements Weather, Sample {
    @Override
    public String id() {
      return "clear";
    }

    @Override
    public Sky sky(Scenario scenario, Settings settings) {
      return Sky.CLEAR;
    }
  }

  /** The paper's payload; if strict, with the rule that a TWTA's first chunk keeps its holder. */
  record FlexiblePayload(Freedom freedom, boolean strict) implements Payload, Sample {
    @Override
    public PayloadDesign design(Scenario scenario, Tube tube, Settings settings) {
      return new MulticarrierDesign(scenario, tube, freedom) {
        @Override
        public @Nullable String objection(PlanView plan, int twta) {
          return strict && plan.holder(twta, 0) != start().holder(twta, 0)
              ? "the first chunk must keep its holder"
              : null;
        }
      };
    }
  }

  /** A function of the SGM. */
  record SgmFunction(DoubleUnaryOperator ofSgm) implements Objective, Sample {
    @Override
    public Scorer scorer(Demand demand, Settings settings) {
      return (offeredMbps, dcPowerW) -> {
        double sum = 0;
        for (int beam = 0; beam < offeredMbps.length; beam++) {
          sum += Math.pow(demand.distance(beam, offeredMbps[beam]), 3);
        }
        return ofSgm.applyAsDouble(1 - sum / offeredMbps.length);
      };
    }
  }

  record FunctionOptimizer(Function<Search, Plan> method) implements Optimizer, Sample {
    @Override
    public Plan optimize(Search search, Settings settings) {
      return method.apply(search);
    }
  }
}
