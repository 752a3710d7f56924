package org.beamplan.propagation.internal;

import org.beamplan.api.Option;
import org.beamplan.api.Settings;
import org.beamplan.api.model.Fade;

/**
 * The noise that rain adds, since it radiates as much as it absorbs.
 *
 * @param atFullFade the added noise over the clear sky's, when the rain absorbs everything
 */
record SkyNoise(double atFullFade) {
  static final Option<Double> SYSTEM_TEMPERATURE =
      Option.number("systemTemperatureK", "The terminals' noise temperature under a clear sky")
          .unit("K")
          .atLeast(1)
          .byDefault(200.0);
  static final Option<Double> RAIN_TEMPERATURE =
      Option.number("rainTemperatureK", "Radiating temperature of the rain; 0 for no rise in noise")
          .unit("K")
          .between(0, 400)
          .byDefault(275.0);

  private static final double NEPERS_PER_DB = Math.log(10) / 10;

  static SkyNoise of(Settings settings) {
    return new SkyNoise(settings.get(RAIN_TEMPERATURE) / settings.get(SYSTEM_TEMPERATURE));
  }

  Fade fade(double attenuationDb) {
    double emissivity = 1 - Math.exp(-NEPERS_PER_DB * attenuationDb);
    return new Fade(attenuationDb, Math.log(1 + atFullFade * emissivity) / NEPERS_PER_DB);
  }

  /** The attenuation that costs so much together with its rise in noise. */
  double attenuationDb(double lossDb) {
    return Math.log1p(Math.expm1(NEPERS_PER_DB * lossDb) / (1 + atFullFade)) / NEPERS_PER_DB;
  }
}
