package org.beamplan.generator;

import java.nio.file.Path;
import org.beamplan.api.InputException;
import org.beamplan.engine.Catalog;
import org.beamplan.engine.ScenarioInput;
import org.beamplan.engine.Simulation;
import org.beamplan.generator.internal.Blueprint;
import org.beamplan.generator.internal.Generation;
import picocli.CommandLine;

/** Seeded scenarios in memory, for benchmarks and tests: what {@code init} would write. */
public final class Generator {
  private Generator() {}

  /**
   * A new scenario, ready for {@link Simulation#open}.
   *
   * @param catalog holds the traffic model, the engine's default plug-ins, {@code aperture} and
   *     {@code saleh}
   * @param options those of {@code init}, word by word, without its folder
   * @throws InputException if they are wrong
   */
  public static ScenarioInput generate(Catalog catalog, String... options) {
    Blueprint blueprint = new Blueprint();
    try {
      new CommandLine(blueprint).setExpandAtFiles(false).parseArgs(options);
    } catch (CommandLine.ParameterException e) {
      throw new InputException("init", String.valueOf(e.getMessage()));
    }
    return new Generation(blueprint, catalog, Path.of("").toAbsolutePath())
        .generate("generated", step -> {})
        .input();
  }
}
