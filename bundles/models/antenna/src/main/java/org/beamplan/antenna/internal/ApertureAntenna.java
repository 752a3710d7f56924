package org.beamplan.antenna.internal;

import java.util.Arrays;
import java.util.List;
import org.beamplan.api.Column;
import org.beamplan.api.DeclaredPlugin;
import org.beamplan.api.Option;
import org.beamplan.api.Settings;
import org.beamplan.api.model.Antenna;
import org.beamplan.api.scenario.Beam;
import org.beamplan.api.scenario.Link;
import org.beamplan.api.scenario.Scenario;
import org.beamplan.api.scenario.Terminal;
import org.osgi.service.component.annotations.Component;

/** A circular reflector. Beams of the same diameter have the same pattern around their centres. */
@Component
public final class ApertureAntenna extends DeclaredPlugin implements Antenna {
  private static final double MOST_DIAMETER_M = 1000;
  private static final Column DIAMETER_COLUMN = Column.optional("diameter_m");
  private static final Option<Double> DIAMETER =
      Option.number("diameterM", "Diameter of the reflector")
          .unit("m")
          .above(0)
          .atMost(MOST_DIAMETER_M);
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

  public ApertureAntenna() {
    super(
        "aperture",
        "Circular reflector with a parabolic taper on a pedestal",
        DIAMETER,
        EDGE_TAPER,
        EFFICIENCY);
  }

  @Override
  public Gains gains(Scenario scenario, Settings settings) {
    Link link = scenario.link();
    Directions beams = new Directions(link, scenario.beams(), Beam::centre);
    Directions terminals = new Directions(link, scenario.terminals(), Terminal::position);
    // The size of an aperture is π D / λ.
    double[] sizes =
        Arrays.stream(diametersM(scenario, settings))
            .map(diameterM -> Math.PI * diameterM / link.wavelengthM())
            .toArray();
    double efficiency = settings.get(EFFICIENCY);
    // By the triangle inequality, this bounds the angle between any beam and any terminal.
    int middle = sizes.length / 2;
    double widestSine = beams.widestSine(middle, beams) + beams.widestSine(middle, terminals);
    TaperedField pattern =
        new TaperedField(
            settings.get(EDGE_TAPER), Arrays.stream(sizes).max().orElseThrow() * widestSine);
    return new Gains() {
      @Override
      public double linear(int beam, int terminal) {
        double size = sizes[beam];
        double field = pattern.at(size * beams.sine(beam, terminals, terminal));
        return efficiency * size * size * field * field;
      }

      @Override
      public double atCentre(int beam) {
        return efficiency * sizes[beam] * sizes[beam];
      }

      @Override
      public boolean peaksAtCentre() {
        return true;
      }
    };
  }

  /** A cell in the beam list wins over the option. */
  private static double[] diametersM(Scenario scenario, Settings settings) {
    double[] diametersM = new double[scenario.beams().size()];
    Arrays.fill(diametersM, settings.get(DIAMETER));
    settings
        .inputs()
        .beams(
            List.of(DIAMETER_COLUMN),
            (row, beam) -> {
              if (row.has(DIAMETER_COLUMN)) {
                diametersM[beam] = row.number(DIAMETER_COLUMN);
                if (diametersM[beam] <= 0 || diametersM[beam] > MOST_DIAMETER_M) {
                  row.reject(
                      DIAMETER_COLUMN,
                      "the diameter of the reflector must be above 0 and at most 1000 m, but is "
                          + diametersM[beam]);
                }
              }
            });
    return diametersM;
  }
}
