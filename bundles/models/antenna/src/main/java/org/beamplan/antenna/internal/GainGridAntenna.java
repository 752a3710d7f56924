package org.beamplan.antenna.internal;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.beamplan.api.DeclaredPlugin;
import org.beamplan.api.InputException;
import org.beamplan.api.Option;
import org.beamplan.api.Problem;
import org.beamplan.api.Settings;
import org.beamplan.api.model.Antenna;
import org.beamplan.api.scenario.Link;
import org.beamplan.api.scenario.Position;
import org.beamplan.api.scenario.Scenario;
import org.beamplan.api.scenario.Terminal;
import org.osgi.service.component.annotations.Component;

/** Gains from a file for each beam with lines of latitude, longitude and gain, as SNS3 has them. */
@Component
public final class GainGridAntenna extends DeclaredPlugin implements Antenna {
  private static final Option<String> UNCOVERED =
      Option.choice(
              "uncovered",
              "What becomes of a terminal outside its own beam's coverage",
              "refuse",
              "no-service")
          .byDefault("refuse");

  public GainGridAntenna() {
    super(
        "gain-grid",
        "A latitude and longitude grid of gains for each beam, interpolated",
        GridFiles.FILES,
        UNCOVERED,
        FillValues.OPTION);
  }

  @Override
  public Gains gains(Scenario scenario, Settings settings) {
    Link link = scenario.link();
    List<Path> files = GridFiles.of(scenario.beams(), settings);
    GainGrid[] grids = read(files, link, settings);
    double[] latitudesDeg = new double[scenario.terminals().size()];
    double[] eastDeg = new double[latitudesDeg.length];
    boolean refuse = settings.get(UNCOVERED).equals("refuse");
    IntStream.Builder uncovered = IntStream.builder();
    for (int index = 0; index < latitudesDeg.length; index++) {
      Terminal terminal = scenario.terminals().get(index);
      Position position = terminal.position();
      GainGrid.Site site = GainGrid.Site.of(position.latitudeDeg(), position.longitudeDeg(), link);
      latitudesDeg[index] = site.latitudeDeg();
      eastDeg[index] = site.eastDeg();
      if (refuse && Double.isNaN(grids[terminal.beam()].gainDbi(site))) {
        uncovered.add(index);
      }
    }
    requireNone(uncovered.build().toArray(), scenario, files);
    return (beam, terminal) -> {
      double gainDbi =
          grids[beam].gainDbi(new GainGrid.Site(latitudesDeg[terminal], eastDeg[terminal]));
      return Double.isNaN(gainDbi) ? 0 : Dbi.linear(gainDbi);
    };
  }

  /** The files usually come from one program, so what is wrong with all of them is said once. */
  private static GainGrid[] read(List<Path> files, Link link, Settings settings) {
    GainGrid[] grids = new GainGrid[files.size()];
    CountedProblems errors = new CountedProblems();
    CountedProblems warnings = new CountedProblems();
    for (int beam = 0; beam < grids.length; beam++) {
      Path file = files.get(beam);
      Consumer<String> warn = text -> warnings.add(new Problem(file.toString(), text));
      try {
        grids[beam] = new GainGrid(GridNodes.read(file, settings, warn), link, file);
      } catch (InputException e) {
        e.problems().forEach(errors::add);
      }
    }
    errors.throwIfAny();
    warnings.problems().forEach(each -> settings.inputs().warn(each.place(), each.cause()));
    return grids;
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
