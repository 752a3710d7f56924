package org.beamplan.antenna.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.beamplan.api.InputException;
import org.beamplan.api.Option;
import org.beamplan.api.Problem;
import org.beamplan.api.Settings;
import org.beamplan.api.model.Antenna;
import org.beamplan.api.scenario.Link;
import org.beamplan.api.scenario.Scenario;
import org.beamplan.api.scenario.Terminal;
import org.osgi.service.component.annotations.Component;

/** Gains from a file for each beam with lines of latitude, longitude and gain, as SNS3 has them. */
@Component
public final class GainGridAntenna implements Antenna {
  private static final Option<String> UNCOVERED =
      Option.choice(
              "uncovered",
              "What becomes of a terminal outside its own beam's coverage",
              "refuse",
              "no-service")
          .byDefault("refuse");

  @Override
  public String id() {
    return "gain-grid";
  }

  @Override
  public String description() {
    return "A latitude and longitude grid of gains for each beam, interpolated";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(GridFiles.FILES, UNCOVERED);
  }

  @Override
  public Gains gains(Scenario scenario, Settings settings) {
    Link link = scenario.link();
    List<Path> files = GridFiles.of(scenario.beams(), settings);
    GainGrid[] grids = new GainGrid[files.size()];
    List<Problem> problems = new ArrayList<>();
    for (int beam = 0; beam < grids.length; beam++) {
      Path file = files.get(beam);
      try {
        grids[beam] = new GainGrid(GridLines.read(file, settings.inputs()), link, file);
      } catch (InputException e) {
        problems.addAll(e.problems());
      }
    }
    GainGrid.Site[] sites =
        scenario.terminals().stream()
            .map(Terminal::position)
            .map(at -> GainGrid.Site.of(at.latitudeDeg(), at.longitudeDeg(), link))
            .toArray(GainGrid.Site[]::new);
    if (settings.get(UNCOVERED).equals("refuse")) {
      for (int index = 0; index < sites.length; index++) {
        Terminal terminal = scenario.terminals().get(index);
        GainGrid own = grids[terminal.beam()];
        if (own != null && Double.isNaN(own.gainDbi(sites[index]))) {
          problems.add(uncovered(scenario, terminal, files.get(terminal.beam())));
        }
      }
    }
    if (!problems.isEmpty()) {
      throw new InputException(problems);
    }
    return (beam, terminal) -> {
      double gainDbi = grids[beam].gainDbi(sites[terminal]);
      return Double.isNaN(gainDbi) ? 0 : Dbi.linear(gainDbi);
    };
  }

  private static Problem uncovered(Scenario scenario, Terminal terminal, Path file) {
    return new Problem(
        file.toString(),
        "terminal '"
            + terminal.id()
            + "' at latitude "
            + terminal.position().latitudeDeg()
            + ", longitude "
            + terminal.position().longitudeDeg()
            + " is outside the coverage of its beam '"
            + scenario.beams().get(terminal.beam()).id()
            + "'; give it another beam, or set antenna.uncovered=no-service");
  }
}
