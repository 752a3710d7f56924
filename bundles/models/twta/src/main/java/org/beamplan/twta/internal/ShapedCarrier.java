package org.beamplan.twta.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.beamplan.api.model.Waveform;

/**
 * A periodic run of random symbols behind a root-raised-cosine filter, with a mean power of 1.
 *
 * <p>It is the same on every JVM: the seed is fixed, the algorithm of {@link Random} is part of its
 * specification, and all functions come from {@link StrictMath}.
 */
final class ShapedCarrier {
  private static final int SYMBOLS = 16_384;
  private static final int SAMPLES_PER_SYMBOL = 8;
  private static final int SAMPLES = SYMBOLS * SAMPLES_PER_SYMBOL;
  private static final int FILTER_SYMBOLS = 32;
  private static final long SEED = 1;

  private final double[] taps = new double[FILTER_SYMBOLS * SAMPLES_PER_SYMBOL + 1];
  private final Signal samples = new Signal(SAMPLES);

  /** Complex samples. */
  static final class Signal {
    final double[] real;
    final double[] imaginary;

    Signal(int length) {
      real = new double[length];
      imaginary = new double[length];
    }

    int length() {
      return real.length;
    }

    double power(int index) {
      return real[index] * real[index] + imaginary[index] * imaginary[index];
    }

    double meanPower() {
      double sum = 0;
      for (int index = 0; index < length(); index++) {
        sum += power(index);
      }
      return sum / length();
    }
  }

  private record Symbol(double real, double imaginary) {}

  ShapedCarrier(Waveform waveform) {
    for (int tap = 0; tap < taps.length; tap++) {
      double symbols = (double) tap / SAMPLES_PER_SYMBOL - FILTER_SYMBOLS / 2.0;
      taps[tap] = rootRaisedCosine(symbols, waveform.rollOff());
    }
    List<Symbol> alphabet = alphabet(waveform);
    Random random = new Random(SEED);
    for (int first = 0; first < SAMPLES; first += SAMPLES_PER_SYMBOL) {
      Symbol symbol = alphabet.get(random.nextInt(alphabet.size()));
      for (int tap = 0; tap < taps.length; tap++) {
        int sample = wrapped(first + tap);
        samples.real[sample] += taps[tap] * symbol.real();
        samples.imaginary[sample] += taps[tap] * symbol.imaginary();
      }
    }
    double amplitude = Math.sqrt(samples.meanPower());
    for (int sample = 0; sample < SAMPLES; sample++) {
      samples.real[sample] /= amplitude;
      samples.imaginary[sample] /= amplitude;
    }
  }

  private static List<Symbol> alphabet(Waveform waveform) {
    List<Symbol> alphabet = new ArrayList<>();
    for (Waveform.Ring ring : waveform.constellation()) {
      for (int index = 0; index < ring.symbols(); index++) {
        double phaseRad = Math.PI / 180 * (ring.phaseDeg() + 360.0 * index / ring.symbols());
        alphabet.add(
            new Symbol(
                ring.radius() * StrictMath.cos(phaseRad),
                ring.radius() * StrictMath.sin(phaseRad)));
      }
    }
    return alphabet;
  }

  /** The filter's impulse response at a time in symbols. Two of its points are limits of 0/0. */
  private static double rootRaisedCosine(double time, double rollOff) {
    double scaled = 4 * rollOff * time;
    if (time == 0) {
      return 1 - rollOff + 4 * rollOff / Math.PI;
    } else if (Math.abs(Math.abs(scaled) - 1) < 1e-8) {
      double angle = Math.PI / (4 * rollOff);
      return rollOff
          / Math.sqrt(2)
          * ((1 + 2 / Math.PI) * StrictMath.sin(angle) + (1 - 2 / Math.PI) * StrictMath.cos(angle));
    }
    return (StrictMath.sin(Math.PI * time * (1 - rollOff))
            + scaled * StrictMath.cos(Math.PI * time * (1 + rollOff)))
        / (Math.PI * time * (1 - scaled * scaled));
  }

  /** The run has no ends: a filter that passes its last sample goes on at its first. */
  private static int wrapped(int sample) {
    // SAMPLES is a power of two.
    return sample & (SAMPLES - 1);
  }

  /** The transmitted samples. The caller must not change them. */
  Signal samples() {
    return samples;
  }

  /** What a receiver makes of such samples: one value for each symbol, from its matched filter. */
  Signal received(Signal signal) {
    Signal symbols = new Signal(SYMBOLS);
    for (int symbol = 0; symbol < SYMBOLS; symbol++) {
      double real = 0;
      double imaginary = 0;
      for (int tap = 0; tap < taps.length; tap++) {
        int sample = wrapped(symbol * SAMPLES_PER_SYMBOL + tap);
        real += taps[tap] * signal.real[sample];
        imaginary += taps[tap] * signal.imaginary[sample];
      }
      symbols.real[symbol] = real;
      symbols.imaginary[symbol] = imaginary;
    }
    return symbols;
  }
}
