package org.beamplan.twta.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.beamplan.api.Option;
import org.beamplan.api.Settings;
import org.beamplan.api.model.OperatingPoint;
import org.beamplan.api.model.PowerSharing;
import org.beamplan.api.model.Tube;

/**
 * Derives a tube's operating points from its transfer curve, for the paper's drives and profiles.
 */
final class CurveTube {
  static final Option<Double> SATURATION =
      Option.number("saturationW", "RF output at saturation").unit("W").above(0).atMost(1e9);

  private static final Option<Double> EFFICIENCY =
      Option.number("efficiency", "RF output over DC power at saturation")
          .atLeast(0.001)
          .atMost(1)
          .byDefault(0.65);
  private static final Option<Double> IDLE_FRACTION =
      Option.number("idleFraction", "DC power without drive over that at saturation")
          .atLeast(0)
          .atMost(1)
          .byDefault(0.3);
  private static final Option<Double> CIM_GAIN =
      Option.number("cimGainPerProfileDb", "What each step of the power profile adds to C/IM")
          .unit("dB")
          .atLeast(-10)
          .atMost(10)
          .byDefault(1.0);

  private static final int LEAST_DRIVE_DB = -20;
  private static final int MOST_DRIVE_DB = 6;
  private static final int PROFILES = 5;

  /** A curve that is straight wherever the signal goes would have no finite C/IM. */
  private static final double MOST_CIM_DB = 100;

  private CurveTube() {}

  /** The options of every amplifier with a curve, followed by its own. */
  static List<Option<?>> options(Option<?>... own) {
    List<Option<?>> options =
        new ArrayList<>(
            List.of(SATURATION, PowerSharing.OPTION, EFFICIENCY, IDLE_FRACTION, CIM_GAIN));
    Collections.addAll(options, own);
    return List.copyOf(options);
  }

  static Tube of(TransferCurve transfer, Settings settings) {
    double saturationW = settings.get(SATURATION);
    double cimGainDb = settings.get(CIM_GAIN);
    Supply supply = new Supply(saturationW / settings.get(EFFICIENCY), settings.get(IDLE_FRACTION));
    Bussgang bussgang = new Bussgang(transfer, LEAST_DRIVE_DB, MOST_DRIVE_DB);
    List<OperatingPoint> multicarrier = new ArrayList<>();
    List<OperatingPoint> singleCarrier = new ArrayList<>();
    for (int driveDb = LEAST_DRIVE_DB; driveDb <= MOST_DRIVE_DB; driveDb++) {
      Bussgang.Powers powers = bussgang.at(driveDb);
      double cimDb = Math.min(MOST_CIM_DB, db(powers.useful() / powers.distortion()));
      double amplitude = transfer.at(StrictMath.pow(10, driveDb / 20.0)).amplitude();
      double envelope = amplitude * amplitude;
      for (int profile = 0; profile < PROFILES; profile++) {
        multicarrier.add(
            new OperatingPoint(
                driveDb,
                profile,
                profile - db(powers.useful()),
                cimDb + profile * cimGainDb,
                supply.dcW(powers.total(), profile)));
        singleCarrier.add(
            new OperatingPoint(
                driveDb,
                profile,
                profile - db(envelope),
                Double.POSITIVE_INFINITY,
                supply.dcW(envelope, profile)));
      }
    }
    return new Tube(saturationW, PowerSharing.of(settings), multicarrier, singleCarrier);
  }

  private static double db(double ratio) {
    return 10 * StrictMath.log10(ratio);
  }

  /** DC power grows in a straight line with the RF output, from the idle draw. */
  private record Supply(double saturatedW, double idleFraction) {
    double dcW(double output, int profile) {
      double load = output * StrictMath.pow(10, -profile / 10.0);
      return saturatedW * (idleFraction + (1 - idleFraction) * load);
    }
  }
}
