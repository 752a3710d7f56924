package org.beamplan.antenna.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.beamplan.api.DeclaredPlugin;
import org.beamplan.api.InputException;
import org.beamplan.api.Problem;
import org.beamplan.api.Settings;
import org.beamplan.api.model.Antenna;
import org.beamplan.api.scenario.Beam;
import org.beamplan.api.scenario.Link;
import org.beamplan.api.scenario.Position;
import org.beamplan.api.scenario.Scenario;
import org.osgi.service.component.annotations.Component;

/** Gains from a file for each beam with lines of latitude, longitude and gain, as SNS3 has them. */
@Component
public final class GainGridAntenna extends DeclaredPlugin implements Antenna {
  public GainGridAntenna() {
    super(
        "gain-grid",
        "A latitude and longitude grid of gains for each beam, interpolated",
        GridFiles.FILES,
        Uncovered.OPTION,
        FillValues.OPTION);
  }

  @Override
  public Gains gains(Scenario scenario, Settings settings) {
    Link link = scenario.link();
    List<Path> files =
        GridFiles.of(scenario.beams().stream().map(Beam::id).toList(), GridFiles.FILES, settings);
    GainGrid[] grids = read(files, link, settings);
    List<Position> places = Uncovered.places(scenario);
    double[] latitudesDeg = new double[places.size()];
    double[] eastDeg = new double[latitudesDeg.length];
    for (int index = 0; index < latitudesDeg.length; index++) {
      Position position = places.get(index);
      GainGrid.Site site = GainGrid.Site.of(position.latitudeDeg(), position.longitudeDeg(), link);
      latitudesDeg[index] = site.latitudeDeg();
      eastDeg[index] = site.eastDeg();
    }
    return Uncovered.handled(
        (beam, terminal) ->
            Dbi.linear(
                grids[beam].gainDbi(new GainGrid.Site(latitudesDeg[terminal], eastDeg[terminal]))),
        scenario,
        files,
        settings);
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
}
