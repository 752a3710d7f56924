package org.beamplan.antenna.internal;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beamplan.api.InputException;
import org.beamplan.api.Option;
import org.beamplan.api.Settings;
import org.beamplan.api.model.Antenna;
import org.beamplan.api.scenario.Beam;
import org.beamplan.api.scenario.Position;
import org.beamplan.api.scenario.Scenario;
import org.beamplan.api.scenario.Terminal;

/** What becomes of the terminals that a grid does not cover. */
final class Uncovered {
  static final Option<String> OPTION =
      Option.choice(
              "uncovered",
              "What becomes of a terminal outside its own beam's coverage",
              "refuse",
              "no-service")
          .byDefault("refuse");

  private Uncovered() {}

  /** Turns gains that are NaN outside a grid into gains that are 0 there. Each beam has a file. */
  static Antenna.Gains handled(
      Antenna.Gains gains, Scenario scenario, List<Path> files, Settings settings) {
    if (settings.get(OPTION).equals("refuse")) {
      List<Terminal> terminals = scenario.terminals();
      requireNone(
          IntStream.range(0, terminals.size())
              .filter(each -> Double.isNaN(gains.linear(terminals.get(each).beam(), each)))
              .toArray(),
          scenario,
          files);
    }
    return new Antenna.Gains() {
      @Override
      public double linear(int beam, int place) {
        double gain = gains.linear(beam, place);
        return Double.isNaN(gain) ? 0 : gain;
      }

      @Override
      public double atCentre(int beam) {
        return linear(beam, scenario.terminals().size() + beam);
      }
    };
  }

  /**
   * The places at which {@link #handled} needs gains: the terminals, and then the beams' centres.
   */
  static List<Position> places(Scenario scenario) {
    return Stream.concat(
            scenario.terminals().stream().map(Terminal::position),
            scenario.beams().stream().map(Beam::centre))
        .toList();
  }

  private static void requireNone(int[] uncovered, Scenario scenario, List<Path> files) {
    if (uncovered.length == 0) {
      return;
    }
    Terminal first = scenario.terminals().get(uncovered[0]);
    int[] others = Arrays.copyOfRange(uncovered, 1, uncovered.length);
    throw new InputException(
        files.get(first.beam()).toString(),
        "terminal '"
            + first.id()
            + "' at latitude "
            + first.position().latitudeDeg()
            + ", longitude "
            + first.position().longitudeDeg()
            + " is outside the coverage of its beam '"
            + scenario.beams().get(first.beam()).id()
            + (others.length == 0 ? "'" : "' (likewise " + TerminalIds.of(scenario, others) + ")")
            + "; give it another beam, or set antenna.uncovered=no-service");
  }
}
