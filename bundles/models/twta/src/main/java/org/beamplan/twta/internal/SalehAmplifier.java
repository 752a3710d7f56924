package org.beamplan.twta.internal;

import org.beamplan.api.Option;
import org.beamplan.api.Settings;
import org.beamplan.api.model.Amplifier;
import org.osgi.service.component.annotations.Component;

/**
 * The TWT model of A. Saleh, IEEE Trans. Commun. 29(11), 1981: A = αa r / (1 + βa r²) and Φ = αφ r²
 * / (1 + βφ r²). Scaling the output to 1 at saturation removes αa.
 */
@Component
public final class SalehAmplifier extends CurveAmplifier implements Amplifier {
  private static final Option<Double> BETA_A =
      Option.number("betaA", "Saleh's AM/AM coefficient; saturation is at r = 1/sqrt(betaA)")
          .between(1e-6, 1e6)
          .byDefault(1.1517);
  private static final Option<Double> ALPHA_PHI =
      Option.number("alphaPhi", "Numerator of Saleh's AM/PM curve; 0 for no phase shift")
          .unit("rad")
          .between(-1e6, 1e6)
          .byDefault(4.0033);
  private static final Option<Double> BETA_PHI =
      Option.number("betaPhi", "Denominator of Saleh's AM/PM curve")
          .between(0, 1e6)
          .byDefault(9.1040);

  public SalehAmplifier() {
    super(
        "saleh",
        "Travelling-wave tube after Saleh's AM/AM and AM/PM curves",
        BETA_A,
        ALPHA_PHI,
        BETA_PHI);
  }

  @Override
  TransferCurve curve(Settings settings) {
    double betaA = settings.get(BETA_A);
    double alphaPhi = settings.get(ALPHA_PHI);
    double betaPhi = settings.get(BETA_PHI);
    return input -> {
      double power = input * input;
      return new TransferCurve.Output(
          2 * input / (1 + power), alphaPhi * power / (betaA + betaPhi * power));
    };
  }
}
