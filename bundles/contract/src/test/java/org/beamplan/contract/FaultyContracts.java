package org.beamplan.contract;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.beamplan.api.Settings;
import org.beamplan.api.model.Amplifier;
import org.beamplan.api.model.Antenna;
import org.beamplan.api.model.Fade;
import org.beamplan.api.model.ModCod;
import org.beamplan.api.model.ModCodSet;
import org.beamplan.api.model.OperatingPoint;
import org.beamplan.api.model.PowerSharing;
import org.beamplan.api.model.Propagation;
import org.beamplan.api.model.Traffic;
import org.beamplan.api.model.Tube;
import org.beamplan.api.scenario.Position;
import org.beamplan.api.scenario.Scenario;
import org.beamplan.api.search.Demand;
import org.beamplan.api.search.Objective;
import org.beamplan.api.search.Optimizer;
import org.beamplan.api.search.Payload;
import org.beamplan.api.search.PayloadDesign;
import org.beamplan.api.search.Scorer;

/**
 * Contracts around deliberately faulty plug-ins. They are anonymous, so JUnit does not run them.
 */
final class FaultyContracts {
  private FaultyContracts() {}

  /** Asserts that the check fails, with these words in its message. */
  static void assertFails(Runnable check, String words) {
    Throwable failure = assertThrows(Throwable.class, check::run);
    assertTrue(String.valueOf(failure.getMessage()).contains(words), failure::toString);
  }

  static AntennaContract antenna(Antenna.Gains gains) {
    record Faulty(Gains gains) implements Antenna, SamplePlugins.Sample {
      @Override
      public Gains gains(Scenario scenario, Settings settings) {
        return gains;
      }
    }
    return new AntennaContract() {
      @Override
      protected Antenna plugin() {
        return new Faulty(gains);
      }
    };
  }

  static AmplifierContract amplifier(Supplier<List<OperatingPoint>> points) {
    record Faulty(Supplier<List<OperatingPoint>> points)
        implements Amplifier, SamplePlugins.Sample {
      @Override
      public Tube tube(Settings settings) {
        return new Tube(100, PowerSharing.ACTIVE_CHUNKS, points.get(), List.of());
      }
    }
    return new AmplifierContract() {
      @Override
      protected Amplifier plugin() {
        return new Faulty(points);
      }
    };
  }

  static ModCodContract modCods(Supplier<List<ModCod>> list) {
    record Faulty(Supplier<List<ModCod>> list) implements ModCodSet, SamplePlugins.Sample {
      @Override
      public List<ModCod> modCods(Settings settings) {
        return list.get();
      }
    }
    return new ModCodContract() {
      @Override
      protected ModCodSet plugin() {
        return new Faulty(list);
      }
    };
  }

  static PropagationContract propagation(IntFunction<List<Fade>> forTerminals) {
    record Faulty(IntFunction<List<Fade>> forTerminals)
        implements Propagation, SamplePlugins.Sample {
      @Override
      public List<Fade> fades(Scenario scenario, Settings settings) {
        return forTerminals.apply(scenario.terminals().size());
      }
    }
    return new PropagationContract() {
      @Override
      protected Propagation plugin() {
        return new Faulty(forTerminals);
      }
    };
  }

  static TrafficContract traffic(IntFunction<Traffic.Profile> forSites) {
    record Faulty(IntFunction<Profile> forSites) implements Traffic, SamplePlugins.Sample {
      @Override
      public Profile profile(List<Position> sites, Settings settings, RandomGenerator random) {
        return forSites.apply(sites.size());
      }
    }
    return new TrafficContract() {
      @Override
      protected Traffic plugin() {
        return new Faulty(forSites);
      }
    };
  }

  static ObjectiveContract objective(Function<Demand, Scorer> method) {
    record Faulty(Function<Demand, Scorer> method) implements Objective, SamplePlugins.Sample {
      @Override
      public Scorer scorer(Demand demand, Settings settings) {
        return method.apply(demand);
      }
    }
    return new ObjectiveContract() {
      @Override
      protected Objective plugin() {
        return new Faulty(method);
      }
    };
  }

  static PayloadContract payload(Supplier<PayloadDesign> method) {
    record Faulty(Supplier<PayloadDesign> method) implements Payload, SamplePlugins.Sample {
      @Override
      public PayloadDesign design(Scenario scenario, Tube tube, Settings settings) {
        return method.get();
      }
    }
    return new PayloadContract() {
      @Override
      protected Payload plugin() {
        return new Faulty(method);
      }
    };
  }

  static OptimizerContract optimizer(Optimizer optimizer) {
    return new OptimizerContract() {
      @Override
      protected Optimizer plugin() {
        return optimizer;
      }
    };
  }
}
