package org.beamplan.engine.internal.link;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.beamplan.api.InputException;
import org.beamplan.api.model.Antenna;
import org.beamplan.api.model.Fade;
import org.beamplan.api.scenario.Link;
import org.beamplan.api.scenario.Scenario;
import org.beamplan.api.scenario.Sight;
import org.beamplan.engine.InstalledPlugin;
import org.beamplan.engine.PluginFault;
import org.jspecify.annotations.Nullable;

/**
 * How strongly each beam reaches each terminal. A link's strength is its signal-to-noise ratio for
 * a carrier of 1 W and 1 MBaud, so it holds for every payload.
 */
public final class LinkTables {
  /** Boltzmann's constant in J/K. */
  private static final double BOLTZMANN = 1.380649e-23;

  /** Up to this many pairs of beam and terminal are kept (32 MB); more are asked for anew. */
  private static final long MOST_KEPT = 4_000_000;

  private final Scenario scenario;
  private final BeamWiring wiring;
  private final Antenna.Gains gains;
  private final InstalledPlugin antenna;
  private final List<Fade> fades;
  private final double[] perGain;
  private final double @Nullable [][] kept;

  /** The links through the antenna's gains and the fades, which are by terminal. */
  public LinkTables(
      Scenario scenario, Antenna.Gains gains, InstalledPlugin antenna, List<Fade> fades) {
    this.scenario = scenario;
    this.wiring = new BeamWiring(scenario);
    this.gains = gains;
    this.antenna = antenna;
    this.fades = List.copyOf(fades);
    Link link = scenario.link();
    perGain = new double[scenario.terminals().size()];
    for (int terminal = 0; terminal < perGain.length; terminal++) {
      Fade fade = fades.get(terminal);
      double lossDb =
          pathLossDb(terminal) + link.lossDb() + fade.attenuationDb() + fade.noiseRiseDb();
      perGain[terminal] = Decibels.ratio(link.terminalGOverTDbK() - lossDb) / (BOLTZMANN * 1e6);
    }
    kept = (long) perGain.length * wiring.beams() <= MOST_KEPT ? askAll() : null;
  }

  private double[][] askAll() {
    double[][] rows = new double[perGain.length][];
    Arrays.setAll(rows, terminal -> ask(terminal, new double[wiring.beams()]));
    return rows;
  }

  private double[] ask(int terminal, double[] row) {
    for (int beam = 0; beam < row.length; beam++) {
      row[beam] = gain(beam, terminal) * perGain[terminal];
    }
    return row;
  }

  /** The scenario. */
  public Scenario scenario() {
    return scenario;
  }

  /** Its wiring. */
  public BeamWiring wiring() {
    return wiring;
  }

  /** What the atmosphere does to the terminal. */
  public Fade fade(int terminal) {
    return fades.get(terminal);
  }

  /** The line from the satellite to the terminal. */
  public Sight sight(int terminal) {
    return scenario.link().sight(scenario.terminals().get(terminal).position());
  }

  /** The free-space loss, (4πd/λ)². */
  public double pathLossDb(int terminal) {
    return 2 * Decibels.of(4 * Math.PI * sight(terminal).rangeM() / scenario.link().wavelengthM());
  }

  /** The antenna's gain as a ratio. */
  public double gain(int beam, int terminal) {
    double gain;
    try {
      gain = gains.linear(beam, terminal);
    } catch (InputException e) {
      throw e;
    } catch (Throwable e) {
      throw new PluginFault(antenna, e);
    }
    if (!(gain >= 0 && gain < Double.POSITIVE_INFINITY)) {
      throw unsound(gain, beam, terminal);
    }
    return gain;
  }

  private PluginFault unsound(double gain, int beam, int terminal) {
    return new PluginFault(
        antenna,
        "gave the gain %s from beam '%s' to terminal '%s'; a gain is a finite ratio of 0 or more"
            .formatted(
                gain, scenario.beams().get(beam).id(), scenario.terminals().get(terminal).id()));
  }

  /** The strength of one link. */
  public double strength(int beam, int terminal) {
    return kept != null ? kept[terminal][beam] : gain(beam, terminal) * perGain[terminal];
  }

  /** The strengths at a terminal, by beam: a shared array or the filled {@code scratch}. */
  public double[] strengths(int terminal, double[] scratch) {
    return kept != null ? kept[terminal] : ask(terminal, scratch);
  }

  /** Runs a task for each beam, on all cores if the scenario is large. */
  public void forEachBeam(IntConsumer task) {
    IntStream beams = IntStream.range(0, wiring.beams());
    (kept != null ? beams : beams.parallel()).forEach(task);
  }
}
