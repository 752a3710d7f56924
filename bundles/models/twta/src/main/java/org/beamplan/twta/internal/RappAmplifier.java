package org.beamplan.twta.internal;

import org.beamplan.api.Option;
import org.beamplan.api.Settings;
import org.beamplan.api.model.Amplifier;
import org.osgi.service.component.annotations.Component;

/**
 * Rapp's soft limiter, A = r / (1 + r^2p)^(1/2p) with no phase shift. It never quite saturates, so
 * a drive of 0 dB is the input at which its small-signal gain would reach the saturated output.
 */
@Component
public final class RappAmplifier extends CurveAmplifier implements Amplifier {
  private static final Option<Double> SMOOTHNESS =
      Option.number("smoothness", "Rapp's p: the higher, the sharper the knee")
          .between(0.5, 100)
          .byDefault(2.0);

  public RappAmplifier() {
    super("rapp", "Linearised tube after Rapp's soft limiter", SMOOTHNESS);
  }

  @Override
  TransferCurve curve(Settings settings) {
    double exponent = 2 * settings.get(SMOOTHNESS);
    return input ->
        new TransferCurve.Output(
            input / StrictMath.pow(1 + StrictMath.pow(input, exponent), 1 / exponent), 0);
  }
}
