package org.beamplan.antenna.internal;

import java.util.List;
import org.beamplan.api.DeclaredPlugin;
import org.beamplan.api.InputException;
import org.beamplan.api.Settings;
import org.beamplan.api.model.Antenna;
import org.beamplan.api.scenario.Beam;
import org.beamplan.api.scenario.Link;
import org.beamplan.api.scenario.Position;
import org.beamplan.api.scenario.Scenario;
import org.osgi.service.component.annotations.Component;

/** Gains from far fields in the antenna's own coordinates, as TICRA's GRASP writes them. */
@Component
public final class GraspAntenna extends DeclaredPlugin implements Antenna {
  /** Peaks within this part of a beam's width are in the same place. */
  private static final double SAME_PLACE = 0.2;

  public GraspAntenna() {
    super(
        "grasp",
        "Far fields from GRASP grid files (.grd), interpolated",
        GraspBeams.FILES,
        Aim.LATITUDE,
        Aim.LONGITUDE,
        Aim.ROTATION,
        Aim.MIRRORED,
        GraspBeams.SET,
        GraspBeams.OFFSET,
        AimCheck.TOLERANCE,
        Uncovered.OPTION);
  }

  @Override
  public Gains gains(Scenario scenario, Settings settings) {
    Aim aim = Aim.of(scenario.link(), settings);
    GraspBeams beams = GraspBeams.read(scenario.beams().stream().map(Beam::id).toList(), settings);
    beams.checkLevels(settings);
    new AimCheck(scenario.beams(), beams, aim, settings).run();
    beams.checkSampling(scenario.link().frequencyGHz(), settings);
    Frame frame = aim.frame();
    Directions terminals =
        new Directions(scenario.link(), Uncovered.places(scenario), place -> place);
    double scale = Dbi.linear(settings.find(GraspBeams.OFFSET).orElse(0.0));
    return Uncovered.handled(
        (beam, terminal) ->
            scale
                * beams
                    .patterns()
                    .get(beam)
                    .field()
                    .power(frame.toAntenna(terminals.vector(terminal))),
        scenario,
        beams.paths(),
        settings);
  }

  @Override
  public List<Peak> peaks(List<String> beamIds, Link link, Settings settings) {
    Aim aim = Aim.of(link, settings);
    GraspBeams beams = GraspBeams.read(beamIds, settings);
    GraspPattern first = beams.patterns().get(0);
    if (beams.read().size() < beams.patterns().size()
        && beams.patterns().stream()
            .allMatch(
                each -> each.peak().degreesTo(first.peak()) < SAME_PLACE * first.widthDeg())) {
      throw new InputException(
          beams.paths().get(0).toString(),
          "all its sets peak in one place, so they look like frequencies and not like beams; choose one with antenna.set");
    }
    return beams.patterns().stream()
        .map(
            pattern ->
                new Peak(ground(pattern, beams, aim), pattern.widthDeg(), pattern.frequencyGHz()))
        .toList();
  }

  private static Position ground(GraspPattern pattern, GraspBeams beams, Aim aim) {
    return aim.ground(aim.frame().toSatellite(pattern.peak()))
        .orElseThrow(
            () ->
                new InputException(
                    beams.place(pattern),
                    "the peak lies beside the Earth; check antenna.aimLatitudeDeg, antenna.aimLongitudeDeg and antenna.rotationDeg"));
  }
}
