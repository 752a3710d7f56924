package org.beamplan.twta.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.beamplan.api.DeclaredPlugin;
import org.beamplan.api.Option;
import org.beamplan.api.Settings;
import org.beamplan.api.model.Amplifier;
import org.beamplan.api.model.OperatingPoint;
import org.beamplan.api.model.PowerSharing;
import org.beamplan.api.model.SingleCarrierModel;
import org.beamplan.api.model.Tube;

/**
 * Derives a tube's operating points from its transfer curve, for the paper's drives and profiles.
 */
public abstract class CurveAmplifier extends DeclaredPlugin implements Amplifier {
  static final Option<Double> SATURATION =
      Option.number("saturationW", "RF output at saturation").unit("W").above(0).atMost(1e9);

  private static final Option<Double> EFFICIENCY =
      Option.number("efficiency", "RF output over DC power at saturation")
          .between(0.001, 1)
          .byDefault(0.65);
  private static final Option<Double> IDLE_FRACTION =
      Option.number("idleFraction", "DC power without drive over that at saturation")
          .between(0, 1)
          .byDefault(0.3);
  private static final Option<Double> CIM_GAIN =
      Option.number("cimGainPerProfileDb", "What each step of the power profile adds to C/IM")
          .unit("dB")
          .between(-10, 10)
          .byDefault(1.0);

  private static final int LEAST_DRIVE_DB = -20;
  private static final int MOST_DRIVE_DB = 6;
  private static final int PROFILES = 5;

  /** Keeps C/IM finite where the signal stays in the linear part of the curve. */
  private static final double MOST_CIM_DB = 100;

  /** An amplifier that has the options of every tube with a curve, followed by its own. */
  CurveAmplifier(String id, String description, Option<?>... own) {
    super(
        id,
        description,
        Stream.concat(
                Stream.of(SATURATION, PowerSharing.OPTION, EFFICIENCY, IDLE_FRACTION, CIM_GAIN),
                Stream.of(own))
            .toList());
  }

  abstract TransferCurve curve(Settings settings);

  @Override
  public Tube tube(Settings settings) {
    TransferCurve curve = curve(settings);
    Profiles profiles = Profiles.of(settings);
    return new Tube(
        settings.get(SATURATION),
        PowerSharing.of(settings),
        profiles.points(new Bussgang(curve, LEAST_DRIVE_DB, MOST_DRIVE_DB)::at, MOST_CIM_DB),
        profiles.points(driveDb -> constantEnvelope(curve, driveDb), Double.POSITIVE_INFINITY));
  }

  /** A model that simulates nothing until it is asked for points. */
  @Override
  public SingleCarrierModel singleCarrier(Settings settings) {
    TransferCurve curve = curve(settings);
    Profiles profiles = Profiles.of(settings);
    return waveform ->
        profiles.points(
            new SingleCarrierSimulation(curve, waveform, LEAST_DRIVE_DB, MOST_DRIVE_DB)::at,
            MOST_CIM_DB);
  }

  private static TubeOutput constantEnvelope(TransferCurve curve, int driveDb) {
    double amplitude = curve.at(StrictMath.pow(10, driveDb / 20.0)).amplitude();
    return new TubeOutput(amplitude * amplitude, 0, amplitude * amplitude);
  }

  private static double db(double ratio) {
    return 10 * StrictMath.log10(ratio);
  }

  /** The power profiles. Each step lowers the output by 1 dB, which saves DC power. */
  private record Profiles(double saturatedDcW, double idleFraction, double cimGainDb) {
    static Profiles of(Settings settings) {
      return new Profiles(
          settings.get(SATURATION) / settings.get(EFFICIENCY),
          settings.get(IDLE_FRACTION),
          settings.get(CIM_GAIN));
    }

    /** A point for each drive and profile, given the output in profile 0 for a drive in dB. */
    List<OperatingPoint> points(IntFunction<TubeOutput> outputAt, double mostCimDb) {
      List<OperatingPoint> points = new ArrayList<>();
      for (int driveDb = LEAST_DRIVE_DB; driveDb <= MOST_DRIVE_DB; driveDb++) {
        TubeOutput output = outputAt.apply(driveDb);
        double cimDb = Math.min(mostCimDb, db(output.useful() / output.distortion()));
        for (int profile = 0; profile < PROFILES; profile++) {
          points.add(
              new OperatingPoint(
                  driveDb,
                  profile,
                  profile - db(output.useful()),
                  cimDb + profile * cimGainDb,
                  dcW(output.total(), profile)));
        }
      }
      return points;
    }

    /** DC power grows linearly with the RF output, from that of an idle tube. */
    private double dcW(double output, int profile) {
      double load = output * StrictMath.pow(10, -profile / 10.0);
      return saturatedDcW * (idleFraction + (1 - idleFraction) * load);
    }
  }
}
