package org.beamplan.generator;

import java.nio.file.Path;
import org.beamplan.api.InputException;
import org.beamplan.engine.PluginCatalog;
import org.beamplan.engine.ScenarioInput;
import org.beamplan.engine.Simulator;
import org.beamplan.generator.internal.ScenarioGeneration;
import org.beamplan.generator.internal.command.SpecParser;

/**
 * Seeded scenarios in memory, for benchmarks and tests: what {@code init} would write, but with the
 * default objective.
 */
public final class Generator {
  private Generator() {}

  /**
   * A new scenario, ready for {@link Simulator}.
   *
   * @param catalog holds the traffic model, the engine's default plug-ins, {@code aperture} and
   *     {@code saleh}
   * @param options those of {@code init}, word by word, without its folder
   * @throws InputException if they are wrong
   */
  public static ScenarioInput generate(PluginCatalog catalog, String... options) {
    return new ScenarioGeneration(SpecParser.parse(options), catalog, Path.of("").toAbsolutePath())
        .generate("generated", step -> {})
        .input();
  }
}
