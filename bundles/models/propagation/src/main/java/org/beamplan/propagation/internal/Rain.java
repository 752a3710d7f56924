package org.beamplan.propagation.internal;

import java.util.ArrayList;
import java.util.List;
import org.beamplan.api.DeclaredPlugin;
import org.beamplan.api.InputException;
import org.beamplan.api.Option;
import org.beamplan.api.Settings;
import org.beamplan.api.model.Fade;
import org.beamplan.api.model.Propagation;
import org.beamplan.api.scenario.Link;
import org.beamplan.api.scenario.Position;
import org.beamplan.api.scenario.Scenario;
import org.osgi.service.component.annotations.Component;

/** Gives each terminal the worst rain fade that it meets within the chosen availability. */
@Component
public final class Rain extends DeclaredPlugin implements Propagation {
  private static final Option<Double> AVAILABILITY =
      Option.number("availabilityPercent", "Part of an average year in which the fade is no worse")
          .unit("%")
          .between(95, 99.999)
          .byDefault(99.5);
  private static final Option<Double> TILT =
      Option.number("polarisationTiltDeg", "0 for horizontal, 90 for vertical, 45 for circular")
          .unit("deg")
          .between(-180, 180)
          .byDefault(45.0);
  private static final Option<Double> SYSTEM_TEMPERATURE =
      Option.number("systemTemperatureK", "The terminals' noise temperature under a clear sky")
          .unit("K")
          .atLeast(1)
          .byDefault(200.0);
  private static final Option<Double> RAIN_TEMPERATURE =
      Option.number("rainTemperatureK", "Radiating temperature of the rain; 0 for no rise in noise")
          .unit("K")
          .between(0, 400)
          .byDefault(275.0);

  public Rain() {
    super(
        "rain",
        "Rain fade after ITU-R P.618-13 and P.838-3, with the rise in sky noise",
        AVAILABILITY,
        Climate.RAIN_RATE,
        Climate.RAIN_HEIGHT,
        Climate.ALTITUDE,
        TILT,
        SYSTEM_TEMPERATURE,
        RAIN_TEMPERATURE);
  }

  @Override
  public List<Fade> fades(Scenario scenario, Settings settings) {
    Link link = scenario.link();
    if (link.frequencyGHz() < 1 || link.frequencyGHz() > 55) {
      throw new InputException(
          scenario.name() + ", link.frequencyGHz",
          "the rain model holds from 1 to 55 GHz, but the frequency is " + link.frequencyGHz());
    }
    double percent = 100 - settings.get(AVAILABILITY);
    double tiltDeg = settings.get(TILT);
    double noiseAtFullFade = settings.get(RAIN_TEMPERATURE) / settings.get(SYSTEM_TEMPERATURE);
    List<Climate> climates = Climate.of(scenario, settings);
    SpecificAttenuation.AtFrequency rain = SpecificAttenuation.at(link.frequencyGHz());
    List<Fade> fades = new ArrayList<>(climates.size());
    for (int terminal = 0; terminal < climates.size(); terminal++) {
      Position position = scenario.terminals().get(terminal).position();
      Climate climate = climates.get(terminal);
      double attenuationDb =
          new RainPath(
                  rain,
                  tiltDeg,
                  position.latitudeDeg(),
                  Math.max(0, link.sight(position).elevationDeg()),
                  climate.rainHeightKm() - climate.altitudeKm(),
                  climate.rainRateMmH())
              .attenuationDb(percent);
      // Rain radiates as much as it absorbs.
      double emissivity = 1 - Math.pow(10, -attenuationDb / 10);
      fades.add(new Fade(attenuationDb, 10 * Math.log10(1 + noiseAtFullFade * emissivity)));
    }
    return fades;
  }
}
