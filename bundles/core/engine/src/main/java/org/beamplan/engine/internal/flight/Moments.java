package org.beamplan.engine.internal.flight;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ObjIntConsumer;
import java.util.random.RandomGenerator;
import org.beamplan.api.model.Fade;
import org.beamplan.api.model.Sky;
import org.beamplan.api.scenario.Terminal;
import org.beamplan.engine.PluginFault;
import org.beamplan.engine.PluginSettings;
import org.beamplan.engine.internal.link.Decibels;
import org.beamplan.engine.internal.link.ModelAnswers;

/** The source of the fades and of the demand's errors, which all payloads of a run meet. */
final class Moments {
  /** A beam's error in the forecast fades to 1/e in this time. */
  private static final double ERROR_MEMORY_MILLIS = 3_600_000;

  private static final int MOST_STEPS = 256;
  private static final int MOST_CELLS = 1 << 21;

  private final ModelAnswers models;
  private final PluginSettings weather;
  private final Sky.Steps fades;
  private final RandomGenerator random;
  private final double spread;
  private final double stays;
  private final int[] beamOf;

  /** By beam, a standard Gaussian number. */
  private final double[] errors;

  /** Consecutive steps. Its arrays are by step, and are filled again for later ones. */
  final class Block {
    long first;
    int length;

    /** By terminal, the multiple of the noise that its fade amounts to; 0 if it has none. */
    final double[][] noise;

    /** By beam, whether one of its terminals has a fade. */
    final boolean[][] faded;

    /** By beam, its demand over the forecast. */
    final double[][] demand;

    Block() {
      int terminals = models.scenario().terminals().size();
      noise = new double[Math.min(MOST_STEPS, MOST_CELLS / Math.max(1, terminals))][terminals];
      faded = new boolean[noise.length][errors.length];
      demand = new double[noise.length][errors.length];
    }

    /** Draws the fades of the next steps, as many as fit before the given end. */
    void drawFades(long from, long end) {
      first = from;
      length = (int) Math.min(noise.length, end - from);
      for (int step = 0; step < length; step++) {
        double[] byTerminal = noise[step];
        boolean[] byBeam = faded[step];
        Arrays.fill(byTerminal, 0);
        Arrays.fill(byBeam, false);
        ObjIntConsumer<Fade> note =
            (fade, terminal) -> {
              double lossDb = fade.attenuationDb() + fade.noiseRiseDb();
              if (!(lossDb >= 0) || terminal < 0 || terminal >= byTerminal.length) {
                throw new PluginFault(
                    weather.plugin(),
                    "gave "
                        + fade
                        + " for terminal "
                        + terminal
                        + "; a fade is 0 or more, and a terminal is an index in the scenario");
              }
              byTerminal[terminal] =
                  lossDb > 0 ? Math.exp(Math.min(700, lossDb * (Math.log(10) / 10))) : 0;
              byBeam[beamOf[terminal]] = true;
            };
        weather.ask(
            () -> {
              fades.next(note);
              return true;
            });
      }
    }

    /** Draws the demand of the same steps. */
    void drawDemand() {
      double fresh = Math.sqrt(1 - stays * stays);
      for (int step = 0; step < length; step++) {
        for (int beam = 0; beam < errors.length; beam++) {
          demand[step][beam] = Math.exp(spread * (errors[beam] - spread / 2));
          errors[beam] = stays * errors[beam] + fresh * random.nextGaussian();
        }
      }
    }

    /** The fades of a step, on top of the propagation model's. */
    List<Fade> fades(int step) {
      List<Fade> all = new ArrayList<>(models.fades());
      for (int terminal = 0; terminal < all.size(); terminal++) {
        if (noise[step][terminal] > 0) {
          Fade steady = all.get(terminal);
          all.set(
              terminal,
              new Fade(
                  steady.attenuationDb() + Decibels.of(noise[step][terminal]),
                  steady.noiseRiseDb()));
        }
      }
      return all;
    }
  }

  Moments(ModelAnswers models, Timetable times, double spread, long seed) {
    this.models = models;
    this.spread = spread;
    weather = models.outlook().from();
    // The searches take their own numbers from the seed itself.
    SplittableRandom source = new SplittableRandom(~seed);
    random = source.split();
    fades =
        weather.ask(
            () ->
                models
                    .outlook()
                    .sky()
                    .steps(times.start, Duration.ofMillis(times.stepMillis), source.split()));
    stays = Math.exp(-times.stepMillis / ERROR_MEMORY_MILLIS);
    errors = new double[models.scenario().beams().size()];
    Arrays.setAll(errors, beam -> random.nextGaussian());
    beamOf = models.scenario().terminals().stream().mapToInt(Terminal::beam).toArray();
  }
}
