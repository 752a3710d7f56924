package org.beamplan.twta.internal;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.beamplan.api.InputException;
import org.beamplan.api.Option;
import org.beamplan.api.Settings;
import org.beamplan.api.model.Amplifier;
import org.osgi.service.component.annotations.Component;

/**
 * A tube from its single-carrier AM/AM and AM/PM curve. It is linear below the first sample, and
 * keeps the last sample's output and phase above it.
 */
@Component
public final class MeasuredAmplifier extends CurveAmplifier implements Amplifier {
  private static final Option<Path> FILE =
      Option.path("file", "CSV with input_db, output_db and, if known, phase_deg");
  private static final Option<Double> SATURATION_INPUT =
      Option.number(
              "saturationInputDb",
              "The file's input level that counts as a drive of 0 dB; by default that of its highest output")
          .unit("dB")
          .between(-200, 200)
          .optional();
  private static final double LEAST_BACK_OFF_DB = 3;

  public MeasuredAmplifier() {
    super("measured", "A measured AM/AM and AM/PM curve from a CSV file", FILE, SATURATION_INPUT);
  }

  @Override
  TransferCurve curve(Settings settings) {
    Path file = settings.get(FILE);
    List<CurveFile.Sample> samples = CurveFile.read(file, settings.inputs());
    double[] inputsDb = samples.stream().mapToDouble(CurveFile.Sample::inputDb).toArray();
    double[] outputsDb = samples.stream().mapToDouble(CurveFile.Sample::outputDb).toArray();
    double peakDb = Arrays.stream(outputsDb).max().orElseThrow();
    if (outputsDb[0] == peakDb) {
      throw new InputException(
          file.toString(),
          "the output is highest at the weakest input; give output levels, not gains,"
              + " and call back-offs ibo_db and obo_db");
    }
    double saturationDb =
        settings.find(SATURATION_INPUT).orElseGet(() -> saturationDb(samples, peakDb, file));
    if (saturationDb - inputsDb[0] < LEAST_BACK_OFF_DB) {
      throw new InputException(
          file.toString(),
          "the curve must start at least 3 dB below saturation, which is at an input of "
              + saturationDb
              + ", but starts at "
              + inputsDb[0]
              + "; give levels in dB, not amplitudes");
    }
    MonotoneCubic output = new MonotoneCubic(inputsDb, outputsDb);
    MonotoneCubic phase = new MonotoneCubic(inputsDb, unwrappedDeg(samples));
    return input -> {
      double inputDb = saturationDb + 20 * StrictMath.log10(input);
      double outputDb = output.at(inputDb) + Math.min(0, inputDb - inputsDb[0]) - peakDb;
      return new TransferCurve.Output(
          StrictMath.pow(10, outputDb / 20), Math.toRadians(phase.at(inputDb)));
    };
  }

  private static double saturationDb(List<CurveFile.Sample> samples, double peakDb, Path file) {
    double[] peakInputsDb =
        samples.stream()
            .filter(each -> each.outputDb() == peakDb)
            .mapToDouble(CurveFile.Sample::inputDb)
            .toArray();
    double firstDb = peakInputsDb[0];
    double lastDb = peakInputsDb[peakInputsDb.length - 1];
    if (lastDb < samples.get(samples.size() - 1).inputDb()) {
      // Rounded outputs can be equal in several rows around the peak. The peak is in their middle.
      return (firstDb + lastDb) / 2;
    }
    if (firstDb == lastDb && lastDb != 0) {
      throw new InputException(
          file.toString(),
          "the output still rises at the strongest input, "
              + lastDb
              + " dB, so saturation is not in the file; add rows beyond it, or set"
              + " amplifier.saturationInputDb");
    }
    return firstDb;
  }

  /** A network analyser jumps by 360° where the phase passes ±180°. */
  private static double[] unwrappedDeg(List<CurveFile.Sample> samples) {
    double[] phasesDeg = samples.stream().mapToDouble(CurveFile.Sample::phaseDeg).toArray();
    for (int i = 1; i < phasesDeg.length; i++) {
      phasesDeg[i] = phasesDeg[i - 1] + Math.IEEEremainder(phasesDeg[i] - phasesDeg[i - 1], 360);
    }
    return phasesDeg;
  }
}
