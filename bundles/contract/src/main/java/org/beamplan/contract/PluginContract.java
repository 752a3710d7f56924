package org.beamplan.contract;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.beamplan.api.Option;
import org.beamplan.api.Plugin;
import org.beamplan.api.Settings;
import org.beamplan.api.scenario.Scenario;
import org.beamplan.api.scenario.Slot;
import org.beamplan.engine.InstalledPlugin;
import org.beamplan.engine.PluginCheck;
import org.beamplan.run.Result;
import org.junit.jupiter.api.Test;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * The tests that every kind of plug-in must pass. Extend the contract of a kind, not this class.
 *
 * <pre>{@code
 * class TableAntennaTest extends AntennaContract {
 *   protected Antenna plugin() { return new TableAntenna(); }
 *   protected Map<String, String> options() { return Map.of("file", "src/test/gains.csv"); }
 *   protected Scenario scenario() { return MyScenarios.twelveBeams(); }
 * }
 * }</pre>
 *
 * @param <P> the kind of plug-in
 */
@ConsumerType
public abstract class PluginContract<P extends Plugin> {
  PluginContract() {}

  /** The plug-in under test. */
  protected abstract P plugin();

  /**
   * Values for its options, by name and as users write them. A path is relative to the working
   * directory, and a CSV file must be UTF-8 with commas, a header and no quotes.
   */
  protected Map<String, String> options() {
    return Map.of();
  }

  /**
   * The scenario of the tests. By default it has nine beams on three unequal TWTAs, with unequal
   * numbers of terminals, eight chunks, and a busy, a quiet and an idle slot.
   */
  protected Scenario scenario() {
    return SampleScenarios.regional();
  }

  /**
   * Further columns of the beam list, for a plug-in that reads them. Each has its exact header and
   * a cell for each beam of the {@link #scenario}; missing cells at the end are blank.
   *
   * <pre>{@code
   * return Map.of("pool", List.of("a", "a", "a", "a", "b", "b", "b", "b", "b"));
   * }</pre>
   *
   * @since 1.1
   */
  protected Map<String, List<String>> beamColumns() {
    return Map.of();
  }

  /** A simulation of the scenario in which the plug-in takes the place of its kind's sample. */
  final EngineFixture fixture(P plugin) {
    return EngineFixture.of(scenario(), beamColumns()).with(plugin, options());
  }

  final Settings settings() {
    P plugin = plugin();
    return fixture(plugin).settings(plugin);
  }

  @Test
  final void hasAnIdAndADescription() {
    P plugin = plugin();
    assertTrue(
        PluginCheck.isId(plugin.id()),
        "the id '"
            + plugin.id()
            + "' needs 1 to 64 letters, digits, '_' and, after the first, '-'");
    assertFalse(
        plugin.description().isBlank() || plugin.description().lines().count() > 1,
        "the description must be one line");
  }

  @Test
  final void declaresItsOptionsSoundly() {
    Set<String> names = new HashSet<>();
    for (Option<?> option : InstalledPlugin.of(plugin()).allOptions()) {
      assertTrue(names.add(option.name()), "the option name " + option + " is taken");
      assertFalse(option.help().isBlank(), "option " + option + " needs help");
      // This throws if the default is out of the option's own bounds.
      option.defaultValue().ifPresent(value -> option.parse(value.toString(), "the default"));
    }
    for (String name : options().keySet()) {
      assertTrue(names.contains(name), "the test sets " + name + ", which is no option");
    }
  }

  /** One instance serves all runs, so its answer must not depend on earlier or concurrent calls. */
  static void assertRepeatable(Supplier<?> answer) {
    Object first = answer.get();
    CompletableFuture<?> elsewhere =
        CompletableFuture.supplyAsync(answer, task -> new Thread(task).start());
    Object second = answer.get();
    Object concurrent = elsewhere.join();
    assertTrue(
        first.equals(second) && first.equals(concurrent),
        "the same question got different answers; keep no state, and use only the generator that is passed in");
  }

  static void assertWithin(double least, double most, double value, String what) {
    assertTrue(
        value >= least && value <= most,
        () -> what + " must be from " + least + " to " + most + ", but is " + value);
  }

  /** Asserts that the payload's start has a valid SGM and some capacity in every slot. */
  final void assertCarriesTraffic() {
    EngineFixture fixture = fixture(plugin());
    for (Slot slot : scenario().slots()) {
      Result result = fixture.in(slot).evaluate();
      assertWithin(0, 1, result.kpi("sgm"), "the SGM in slot " + slot.name());
      assertTrue(
          result.kpi("offeredMbps") > 0 && Double.isFinite(result.kpi("offeredMbps")),
          "the link must carry something, but carries " + result.kpi("offeredMbps") + " Mbit/s");
    }
  }
}
