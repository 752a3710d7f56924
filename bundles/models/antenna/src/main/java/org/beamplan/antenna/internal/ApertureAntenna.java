package org.beamplan.antenna.internal;

import java.util.List;
import org.beamplan.api.Option;
import org.beamplan.api.Settings;
import org.beamplan.api.model.Antenna;
import org.beamplan.api.scenario.Link;
import org.beamplan.api.scenario.Scenario;
import org.beamplan.api.scenario.Sight;
import org.osgi.service.component.annotations.Component;

/** One circular reflector whose beams all have the same pattern, each around its own centre. */
@Component
public final class ApertureAntenna implements Antenna {
  private static final Option<Double> DIAMETER =
      Option.number("diameterM", "Diameter of the reflector").unit("m").above(0).atMost(1000);
  private static final Option<Double> EDGE_TAPER =
      Option.number("edgeTaperDb", "How much weaker the rim is lit than the centre")
          .unit("dB")
          .atLeast(0)
          .byDefault(10.0);
  private static final Option<Double> EFFICIENCY =
      Option.number("efficiency", "Aperture efficiency, the taper's loss included")
          .above(0)
          .atMost(1)
          .byDefault(0.6);

  @Override
  public String id() {
    return "aperture";
  }

  @Override
  public String description() {
    return "Circular reflector with a parabolic taper on a pedestal";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(DIAMETER, EDGE_TAPER, EFFICIENCY);
  }

  @Override
  public Gains gains(Scenario scenario, Settings settings) {
    Link link = scenario.link();
    Sight[] beams =
        scenario.beams().stream().map(beam -> link.sight(beam.centre())).toArray(Sight[]::new);
    Sight[] terminals =
        scenario.terminals().stream()
            .map(terminal -> link.sight(terminal.position()))
            .toArray(Sight[]::new);
    double size = Math.PI * settings.get(DIAMETER) / link.wavelengthM();
    double peak = settings.get(EFFICIENCY) * size * size;
    // No beam is further from a terminal than the two are from a third direction.
    Sight middle = beams[beams.length / 2];
    double widestSine = widestSine(middle, beams) + widestSine(middle, terminals);
    TaperedField pattern = new TaperedField(settings.get(EDGE_TAPER), size * widestSine);
    return (beam, terminal) -> {
      double field = pattern.at(size * beams[beam].sineTo(terminals[terminal]));
      return peak * field * field;
    };
  }

  private static double widestSine(Sight from, Sight[] others) {
    double widest = 0;
    for (Sight other : others) {
      widest = Math.max(widest, from.sineTo(other));
    }
    return widest;
  }
}
