package org.beamplan.twta.internal;

import java.util.List;
import org.beamplan.api.Option;
import org.beamplan.api.Settings;
import org.beamplan.api.model.Amplifier;
import org.beamplan.api.model.SingleCarrierModel;
import org.beamplan.api.model.Tube;
import org.osgi.service.component.annotations.Component;

/**
 * The TWT model of A. Saleh, IEEE Trans. Commun. 29(11), 1981: A = αa r / (1 + βa r²) and Φ = αφ r²
 * / (1 + βφ r²). Scaling the output to 1 at saturation removes αa.
 */
@Component
public final class SalehAmplifier implements Amplifier {
  private static final Option<Double> BETA_A =
      Option.number("betaA", "Saleh's AM/AM coefficient; saturation is at r = 1/sqrt(betaA)")
          .atLeast(1e-6)
          .atMost(1e6)
          .byDefault(1.1517);
  private static final Option<Double> ALPHA_PHI =
      Option.number("alphaPhi", "Numerator of Saleh's AM/PM curve; 0 for no phase shift")
          .unit("rad")
          .atLeast(-1e6)
          .atMost(1e6)
          .byDefault(4.0033);
  private static final Option<Double> BETA_PHI =
      Option.number("betaPhi", "Denominator of Saleh's AM/PM curve")
          .atLeast(0)
          .atMost(1e6)
          .byDefault(9.1040);

  @Override
  public String id() {
    return "saleh";
  }

  @Override
  public String description() {
    return "Travelling-wave tube after Saleh's AM/AM and AM/PM curves";
  }

  @Override
  public List<Option<?>> options() {
    return CurveTube.options(BETA_A, ALPHA_PHI, BETA_PHI);
  }

  @Override
  public Tube tube(Settings settings) {
    return CurveTube.of(curve(settings), settings);
  }

  @Override
  public SingleCarrierModel singleCarrier(Settings settings) {
    return CurveTube.singleCarrier(curve(settings), settings);
  }

  private static TransferCurve curve(Settings settings) {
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
