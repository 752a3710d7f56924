package org.beamplan.contract;

import static org.beamplan.contract.FaultyContracts.amplifier;
import static org.beamplan.contract.FaultyContracts.antenna;
import static org.beamplan.contract.FaultyContracts.assertFails;
import static org.beamplan.contract.FaultyContracts.modCods;
import static org.beamplan.contract.FaultyContracts.propagation;
import static org.beamplan.contract.FaultyContracts.traffic;

import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.beamplan.api.Option;
import org.beamplan.api.Settings;
import org.beamplan.api.model.Fade;
import org.beamplan.api.model.ModCod;
import org.beamplan.api.model.OperatingPoint;
import org.beamplan.api.search.Optimizer;
import org.beamplan.api.search.Plan;
import org.beamplan.api.search.Search;
import org.junit.jupiter.api.Test;

/** Every check on a model fails for the fault that it is there to find. */
class FaultyModelsTest {
  private static final String STATE = "different answers";
  private static final OperatingPoint SOUND = new OperatingPoint(-3, 2, 4, 15, 100);

  private final AtomicInteger calls = new AtomicInteger();

  @Test
  void antennas() {
    assertFails(antenna((beam, terminal) -> Double.NaN)::gainsArePowerRatios, "NaN");
    assertFails(antenna((beam, terminal) -> -20)::gainsArePowerRatios, "not dB");
    assertFails(antenna((beam, terminal) -> 1e5)::beamsFavourTheirOwnTerminals, "must point at");
    assertFails(antenna((beam, terminal) -> calls.incrementAndGet())::isRepeatable, STATE);
    assertFails(antenna((beam, terminal) -> 1e-3)::carriesTraffic, "carry something");
  }

  @Test
  void amplifiers() {
    assertFails(amplifier(List::of)::hasDistinctPoints, "needs a multicarrier");
    assertFails(amplifier(() -> List.of(SOUND, SOUND))::hasDistinctPoints, "two share");
    assertFails(
        with(new OperatingPoint(0, 2, -1, 10, 200))::deliversNoMoreThanItDrawsOrSaturatesAt,
        "back-off");
    assertFails(
        with(new OperatingPoint(0, 2, 1, 10, 20))::deliversNoMoreThanItDrawsOrSaturatesAt,
        "DC power");
    assertFails(
        with(new OperatingPoint(0, 2, 1, Double.NaN, 200))::deliversNoMoreThanItDrawsOrSaturatesAt,
        "C/IM");
    assertFails(
        with(new OperatingPoint(0, 2, 1, 30, 200))::isNoCleanerAtFullDriveThanAtTheLeast,
        "distortion");
    assertFails(
        amplifier(() -> List.of(new OperatingPoint(-3, 2, 4, 15, 100 + calls.incrementAndGet())))
            ::isRepeatable,
        STATE);
    assertFails(
        amplifier(() -> List.of(new OperatingPoint(0, 0, 4, 15, 100)))::carriesTraffic,
        "no operating point");
  }

  private static AmplifierContract with(OperatingPoint point) {
    return amplifier(() -> List.of(SOUND, point));
  }

  @Test
  void modCodSets() {
    ModCod sound = new ModCod("A", 1, 1);
    assertFails(modCods(List::of)::hasDistinctNames, "needs a ModCod");
    assertFails(modCods(() -> List.of(sound, sound))::hasDistinctNames, "name of its own");
    assertFails(
        modCods(() -> List.of(new ModCod("A", 1.1, 0)))::staysWithinShannonsLimit, "Shannon");
    assertFails(
        modCods(() -> List.of(new ModCod("A", 1, calls.incrementAndGet())))::isRepeatable, STATE);
    assertFails(modCods(() -> List.of(new ModCod("A", 1, 90)))::carriesTraffic, "carry something");
  }

  @Test
  void propagationModels() {
    assertFails(
        propagation(n -> List.of(Fade.NONE))::fadesEveryTerminalAndAmplifiesNone, "each terminal");
    assertFails(fading(() -> new Fade(-1, 0))::fadesEveryTerminalAndAmplifiesNone, "attenuationDb");
    assertFails(
        fading(() -> new Fade(0, Double.NaN))::fadesEveryTerminalAndAmplifiesNone, "noiseRiseDb");
    assertFails(fading(() -> new Fade(calls.incrementAndGet(), 0))::isRepeatable, STATE);
    assertFails(fading(() -> new Fade(200, 0))::carriesTraffic, "carry something");
  }

  private static PropagationContract fading(Supplier<Fade> fade) {
    return propagation(terminals -> Collections.nCopies(terminals, fade.get()));
  }

  @Test
  void trafficModels() {
    assertFails(
        traffic(n -> (site, hour) -> Math.sin(hour))::asksForSomethingAndNeverForLessThanNothing,
        "a weight");
    assertFails(
        traffic(n -> (site, hour) -> 0)::asksForSomethingAndNeverForLessThanNothing, "no site");
    assertFails(traffic(n -> (site, hour) -> site / (n - 1.0))::servesASingleSite, "NaN");
    assertFails(traffic(n -> (site, hour) -> calls.incrementAndGet())::isRepeatable, STATE);
  }

  @Test
  void namesAndOptions() {
    Option<Double> sound = Option.number("gain", "Help").byDefault(1.0);
    assertFails(named("a.b", "Line", List.of())::hasAnIdAndADescription, "the id");
    assertFails(named("a", "Two\nlines", List.of())::hasAnIdAndADescription, "one line");
    assertFails(named("a", "Line", List.of(sound, sound))::declaresItsOptionsSoundly, "is taken");
    assertFails(
        named("a", "Line", List.of(sound.atLeast(2)))::declaresItsOptionsSoundly, "the default");
    assertFails(
        named("a", "Line", List.of(Option.flag("on", " ")))::declaresItsOptionsSoundly,
        "needs help");
  }

  private static OptimizerContract named(String id, String description, List<Option<?>> options) {
    record Named(String id, String description, List<Option<?>> options) implements Optimizer {
      @Override
      public Plan optimize(Search search, Settings settings) {
        return search.best();
      }
    }
    return FaultyContracts.optimizer(new Named(id, description, options));
  }
}
